package dev.glassbox.internal.runtime.text;

/** Lays out the digits of a number, with separators that are ASCII. */
record Digits(byte point, byte comma) {
  /** Room for a long with its commas, a point, and decimals. */
  static final int ROOM = 48;

  /**
   * Writes a number so that it ends where the array does, and returns where it starts.
   *
   * @param scaled the magnitude, in units of its last decimal
   * @param leastWhole the fewest digits before the point
   * @param group the number of digits between commas, or 0 for none
   */
  int put(byte[] bytes, long scaled, int decimals, int leastWhole, int group) {
    int at = bytes.length;
    long rest = scaled;
    for (int i = 0; i < decimals; i++, rest /= 10) {
      bytes[--at] = (byte) ('0' + rest % 10);
    }
    if (decimals > 0) {
      bytes[--at] = point;
    }
    for (int i = 0, inGroup = 0; rest != 0 || i < leastWhole; i++, inGroup++, rest /= 10) {
      if (inGroup == group && group > 0) {
        bytes[--at] = comma;
        inGroup = 0;
      }
      bytes[--at] = (byte) ('0' + rest % 10);
    }
    return at;
  }
}
