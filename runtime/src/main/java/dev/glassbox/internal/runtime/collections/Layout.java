package dev.glassbox.internal.runtime.collections;

/** How the library lays out a set or a map, which decides the order of its elements. */
public final class Layout {
  /** Not known: a row that shows the order of two or more elements is replayed. */
  public static final int UNKNOWN = 0;

  public static final int INSERTION = 1;

  /** Scala's immutable default: in order of insertion, until a fifth key makes it a trie. */
  public static final int SMALL = 2;

  /** Scala's immutable {@code HashMap} or {@code HashSet}, of any size. */
  public static final int TRIE = 3;

  /** One of {@link #SMALL} and {@link #TRIE}: the order is known if they agree. */
  public static final int SMALL_OR_TRIE = 4;

  /** A {@link #SMALL} that Scala 2.13 fills from a mutable hash map of the same keys. */
  public static final int REGROUPED = 5;

  public static final int SCALA_HASH_MAP = 6;
  public static final int SCALA_HASH_SET = 7;

  /** {@code java.util.HashMap}, and the {@code HashSet} that is built on it. */
  public static final int JAVA_HASH = 8;

  /** The most keys that Scala keeps in order of insertion. */
  public static final int SMALL_LIMIT = 4;

  private Layout() {}

  /** Whether the order depends on how the table grew, and not on its keys alone. */
  static boolean hasHistory(int layout) {
    return layout >= SCALA_HASH_MAP;
  }
}
