package dev.glassbox.internal.kernel;

/**
 * Finds a number's position among constants, by open addressing. It is a record because the JIT
 * takes the fields of a constant record as constants.
 *
 * @param slots one more than the position of the key in each slot, or 0 if it is free
 */
@SuppressWarnings("ArrayRecordComponent")
record NumberIndex(long[] keys, int[] slots) {
  static NumberIndex of(long[] keys) {
    int[] slots = new int[Integer.highestOneBit(keys.length + 1) * 8];
    for (int i = 0; i < keys.length; i++) {
      int slot = firstSlot(keys[i], slots);
      while (slots[slot] != 0) {
        slot = nextSlot(slot, slots);
      }
      slots[slot] = i + 1;
    }
    return new NumberIndex(keys, slots);
  }

  int positionOf(long key) {
    for (int slot = firstSlot(key, slots); ; slot = nextSlot(slot, slots)) {
      int position = slots[slot] - 1;
      if (position < 0 || keys[position] == key) {
        return position;
      }
    }
  }

  /** Multiplying by the golden ratio spreads keys that are evenly spaced. */
  static int firstSlot(long key, int[] slots) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(slots.length - 1L));
  }

  static int nextSlot(int slot, int[] slots) {
    return (slot + 1) & (slots.length - 1);
  }
}
