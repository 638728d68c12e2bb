package dev.glassbox.internal.jvm.value;

import dev.glassbox.internal.jvm.classfile.Field;

/** How a task reaches an object that it did not make. Each step reads something that is final. */
public sealed interface Access {
  /** The object that the last step reads from; for a root or a static, this one. */
  default Access holder() {
    return this;
  }

  /** The root or the static at which this begins. */
  default Access start() {
    return holder().equals(this) ? this : holder().start();
  }

  /** The function object itself. */
  record Root() implements Access {}

  /** A static field. */
  record Static(Field field) implements Access {}

  /** A field of another object. */
  record Member(Access holder, Field field) implements Access {}

  /** A value that a lambda captured. */
  record Capture(Access holder, int index) implements Access {}

  /** An element of an array, taken as final because captures are frozen. */
  record Element(Access holder, int index) implements Access {}
}
