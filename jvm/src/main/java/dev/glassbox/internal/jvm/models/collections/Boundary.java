package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** Where other areas make collections and read them. Like a model, it is inlined and never run. */
public final class Boundary {
  private Boundary() {}

  /** An array, sequence, set, iterator or stream of the class with this constant name. */
  public static Object sequence(String className, Source elements) {
    throw Eval.unsupported("uses a collection");
  }

  /** A map of the class with this constant name, as if its entries were added in order. */
  public static Object mapping(String className, Source keys, Source values) {
    throw Eval.unsupported("uses a map");
  }

  /** A row with a schema of these constant names. */
  public static Object row(Source fields, String[] names) {
    throw Eval.unsupported("uses a row");
  }

  /** The elements of any collection or array, or all that an iterator or a stream has left. */
  public static Source elements(Object collection) {
    throw Eval.unsupported("uses a collection");
  }

  /** The entries of any map as pairs, in the library's order. */
  public static Source entries(Object map) {
    throw Eval.unsupported("uses a map");
  }

  public static Source fields(Object row) {
    throw Eval.unsupported("uses a row");
  }
}
