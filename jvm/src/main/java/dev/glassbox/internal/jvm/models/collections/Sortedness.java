package dev.glassbox.internal.jvm.models.collections;

/** Whether the JDK flags a stream as in natural order, and so skips a later sort. */
final class Sortedness {
  static final int UNFLAGGED = 0;
  static final int FLAGGED = 1;

  /** The stream comes from a set whose class is known only at run time. */
  static final int UNKNOWN = 2;

  private Sortedness() {}

  /** That of a stream of these keys. */
  static int of(Lookup contents) {
    if (contents instanceof KeysOf keys) {
      return of(keys.map());
    }
    if (contents instanceof MutableTable own) {
      return own.table().equality().isSorted() ? FLAGGED : UNFLAGGED;
    }
    return contents instanceof Listed || contents instanceof Grouping ? UNFLAGGED : UNKNOWN;
  }
}
