package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import java.util.Arrays;

/** The order of Scala's collections where it follows from the hashes alone. */
final class HashOrder {
  private static final int LEVELS = 7;
  private static final int BITS_PER_LEVEL = 5;
  private static final int ENTRY_BITS = 21;

  private HashOrder() {}

  /**
   * A trie branches on five bits of the hash at a time, from the low end. Scala 2.12 visits the
   * branches of a node in order; 2.13 visits those that hold a single key before the others.
   */
  static int[] ofTrie(int[] entries, Slots slots, boolean isScala213) {
    if (slots.count() > 1 << ENTRY_BITS) {
      throw GiveUp.onRow();
    }
    long[] paths = new long[entries.length];
    for (int i = 0; i < paths.length; i++) {
      paths[i] = path(scramble(slots.hashOf(entries[i]))) << ENTRY_BITS | entries[i];
    }
    Arrays.sort(paths);
    for (int i = 1; i < paths.length; i++) {
      if (paths[i] >>> ENTRY_BITS == paths[i - 1] >>> ENTRY_BITS) {
        throw GiveUp.onRow(); // Keys with one hash share a list, whose order has a history.
      }
    }
    int[] order = new int[paths.length];
    if (isScala213) {
      visit(paths, 0, paths.length, LEVELS - 1, order, 0);
    } else {
      Arrays.setAll(order, i -> entryOf(paths[i]));
    }
    return order;
  }

  /** A new mutable hash map of 2.13 has sixteen buckets, each sorted by hash. */
  static int[] ofSixteenBuckets(int[] entries, Slots slots) {
    long[] places = new long[entries.length];
    for (int i = 0; i < places.length; i++) {
      int hash = slots.hashOf(entries[i]);
      int spread = hash ^ (hash >>> 16);
      long place = ((long) (spread & 15) << 32) + ((long) spread - Integer.MIN_VALUE);
      places[i] = place << ENTRY_BITS | entries[i];
    }
    Arrays.sort(places);
    int[] order = new int[places.length];
    for (int i = 0; i < order.length; i++) {
      if (i > 0 && places[i] >>> ENTRY_BITS == places[i - 1] >>> ENTRY_BITS) {
        throw GiveUp.onRow();
      }
      order[i] = entryOf(places[i]);
    }
    return order;
  }

  /** Writes the keys of one node from {@code start}, and returns where they end. */
  private static int visit(long[] paths, int from, int to, int level, int[] order, int start) {
    int at = start;
    for (int i = from, end; i < to; i = end) {
      end = endOfBranch(paths, i, to, level);
      if (end == i + 1) {
        order[at++] = entryOf(paths[i]);
      }
    }
    for (int i = from, end; i < to; i = end) {
      end = endOfBranch(paths, i, to, level);
      if (end > i + 1) {
        at = visit(paths, i, end, level - 1, order, at);
      }
    }
    return at;
  }

  private static int endOfBranch(long[] paths, int from, int to, int level) {
    int shift = ENTRY_BITS + level * BITS_PER_LEVEL;
    int end = from + 1;
    while (end < to && paths[end] >>> shift == paths[from] >>> shift) {
      end++;
    }
    return end;
  }

  /** The branches that lead to a hash, the first in the highest bits. */
  private static long path(int hash) {
    long path = 0;
    for (int level = 0; level < LEVELS; level++) {
      path = path << BITS_PER_LEVEL | ((hash >>> (level * BITS_PER_LEVEL)) & 31);
    }
    return path;
  }

  private static int scramble(int hash) {
    int mixed = hash + ~(hash << 9);
    mixed ^= mixed >>> 14;
    mixed += mixed << 4;
    return mixed ^ (mixed >>> 10);
  }

  private static int entryOf(long place) {
    return (int) place & ((1 << ENTRY_BITS) - 1);
  }
}
