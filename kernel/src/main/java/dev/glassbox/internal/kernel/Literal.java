package dev.glassbox.internal.kernel;

import java.io.Serializable;

/** The recipe for a constant that a class file cannot hold. It is built once for each class. */
interface Literal extends Serializable {
  Object build();
}
