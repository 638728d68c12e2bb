package dev.glassbox.internal.spark.builtins;

/** Spark has no exact expression for some part of a graph. A kernel will run it instead. */
final class NoBuiltinException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoBuiltinException() {
    super(null, null, false, false);
  }
}
