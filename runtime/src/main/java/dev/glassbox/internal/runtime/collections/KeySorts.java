package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.util.function.IntBinaryOperator;

/** Stable sorts by keys whose order is total, for which every stable sort gives the same. */
@Helper(Helper.Kind.READS)
public final class KeySorts {
  private static final int INSERTION_LIMIT = 32;

  private KeySorts() {}

  /** The positions of the keys, smallest first. The keys may be left in any order. */
  @Helper(Helper.Kind.WRITES)
  public static int[] byLongs(long[] keys) {
    if (keys.length > INSERTION_LIMIT) {
      return merged(keys.length, (a, b) -> Long.compare(keys[a], keys[b]));
    }
    int[] order = new int[keys.length];
    for (int i = 1; i < keys.length; i++) {
      long key = keys[i];
      int at = i;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        order[at] = order[at - 1];
      }
      keys[at] = key;
      order[at] = i;
    }
    return order;
  }

  /** The positions of the keys, none of which is null, in the order of their strings. */
  public static int[] byTexts(Text[] keys) {
    if (keys.length > INSERTION_LIMIT) {
      return merged(keys.length, (a, b) -> keys[a].compareTo(keys[b]));
    }
    int[] order = new int[keys.length];
    for (int i = 1; i < keys.length; i++) {
      int at = i;
      for (; at > 0 && keys[order[at - 1]].compareTo(keys[i]) > 0; at--) {
        order[at] = order[at - 1];
      }
      order[at] = i;
    }
    return order;
  }

  /** A long that sorts as {@code Double.compare} does. */
  @Helper
  public static long sortable(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ ((bits >> 63) >>> 1);
  }

  static int[] identity(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    return order;
  }

  private static int[] merged(int size, IntBinaryOperator comparator) {
    int[] order = identity(size);
    int[] spare = new int[size];
    for (int width = 1; width < size; width *= 2) {
      for (int from = 0; from < size; from += 2 * width) {
        int middle = Math.min(from + width, size);
        int to = Math.min(middle + width, size);
        for (int at = from, left = from, right = middle; at < to; at++) {
          boolean takesLeft =
              right == to
                  || (left < middle && comparator.applyAsInt(order[left], order[right]) <= 0);
          spare[at] = takesLeft ? order[left++] : order[right++];
        }
      }
      int[] merged = spare;
      spare = order;
      order = merged;
    }
    return order;
  }
}
