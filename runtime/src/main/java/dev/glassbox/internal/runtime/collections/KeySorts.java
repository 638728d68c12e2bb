package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.util.function.IntBinaryOperator;

/** Stable sorts by keys whose order is total, for which every stable sort gives the same. */
@Helper(Helper.Kind.READS)
public final class KeySorts {
  private static final int INSERTION_LIMIT = 12;

  private KeySorts() {}

  /** The positions of the keys, smallest first. */
  public static int[] byLongs(long[] keys) {
    return sorted(keys.length, (a, b) -> Long.compare(keys[a], keys[b]));
  }

  /** The positions of the keys, none of which is null, in the order of their strings. */
  public static int[] byTexts(Text[] keys) {
    return sorted(keys.length, (a, b) -> keys[a].compareTo(keys[b]));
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

  private static int[] sorted(int size, IntBinaryOperator comparator) {
    int[] order = identity(size);
    sort(size <= INSERTION_LIMIT ? order : order.clone(), order, 0, size, comparator);
    return order;
  }

  /** Sorts a range that both arrays hold into the second, and spoils it in the first. */
  private static void sort(int[] spare, int[] into, int from, int to, IntBinaryOperator order) {
    if (to - from <= INSERTION_LIMIT) {
      insert(into, from, to, order);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(into, spare, from, middle, order);
    sort(into, spare, middle, to, order);
    for (int at = from, left = from, right = middle; at < to; at++) {
      boolean takesLeft =
          right == to || (left < middle && order.applyAsInt(spare[left], spare[right]) <= 0);
      into[at] = takesLeft ? spare[left++] : spare[right++];
    }
  }

  private static void insert(int[] positions, int from, int to, IntBinaryOperator order) {
    for (int i = from + 1; i < to; i++) {
      int moved = positions[i];
      int at = i;
      for (; at > from && order.applyAsInt(positions[at - 1], moved) > 0; at--) {
        positions[at] = positions[at - 1];
      }
      positions[at] = moved;
    }
  }
}
