package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.util.Arrays;

/** The ways to choose some elements of a sequence, in which equal elements count as one choice. */
@Helper(Helper.Kind.READS)
public final class Combinations {
  private static final int LIMIT = 1 << 16;

  private Combinations() {}

  /**
   * The positions of each combination in turn, in Scala's order.
   *
   * @param size how many are chosen, at least one
   */
  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public static int[] of(Groups equals, int size) {
    int groups = equals.count();
    int[] taken = new int[groups];
    int[] positions = {};
    int count = 0;
    for (boolean hasMore = take(equals, taken, 0, size);
        hasMore;
        hasMore = advance(equals, taken)) {
      if (count + size > positions.length) {
        if (count > LIMIT) {
          throw GiveUp.onRow(); // The original makes them one by one, and may stop early.
        }
        positions = Arrays.copyOf(positions, 2 * (count + size));
      }
      for (int group = 0; group < groups; group++) {
        for (int i = 0; i < taken[group]; i++) {
          positions[count++] = equals.position(group, i);
        }
      }
    }
    return Arrays.copyOf(positions, count);
  }

  /** Takes as many as it can from each group in turn, and says whether that was enough. */
  private static boolean take(Groups equals, int[] taken, int from, int wanted) {
    int missing = wanted;
    for (int group = from; group < taken.length; group++) {
      taken[group] = Math.min(missing, equals.sizeOf(group));
      missing -= taken[group];
    }
    return missing == 0;
  }

  /** Moves one choice on from the last group that has room after it. */
  private static boolean advance(Groups equals, int[] taken) {
    int later = 0;
    int room = 0;
    for (int group = taken.length - 1; group >= 0; group--) {
      if (taken[group] > 0 && room > later) {
        taken[group]--;
        return take(equals, taken, group + 1, later + 1);
      }
      later += taken[group];
      room += equals.sizeOf(group);
    }
    return false;
  }
}
