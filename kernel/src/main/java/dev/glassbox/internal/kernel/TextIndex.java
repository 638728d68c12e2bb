package dev.glassbox.internal.kernel;

import dev.glassbox.internal.runtime.text.Text;
import java.util.Arrays;

/** Finds a text's position among constants, through a {@link NumberIndex} of their hashes. */
@SuppressWarnings("ArrayRecordComponent")
record TextIndex(Text[] keys, int[] slots) {
  /** Up to this many comparisons cost less than a hash. */
  private static final int FEW = 3;

  static TextIndex of(Text[] keys) {
    long[] hashes = Arrays.stream(keys).mapToLong(Text::hashCode).toArray();
    return new TextIndex(keys, NumberIndex.of(hashes).slots());
  }

  int positionOf(Text key) {
    if (keys.length <= FEW) {
      int position = keys.length - 1;
      while (position >= 0 && !key.isEqualTo(keys[position])) {
        position--;
      }
      return position;
    }
    int slot = NumberIndex.firstSlot(key.hashCode(), slots);
    while (slots[slot] != 0 && !key.isEqualTo(keys[slots[slot] - 1])) {
      slot = NumberIndex.nextSlot(slot, slots);
    }
    return slots[slot] - 1;
  }
}
