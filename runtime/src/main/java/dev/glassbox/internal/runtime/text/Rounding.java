package dev.glassbox.internal.runtime.text;

/** Rounds doubles to a few decimals, where the answer does not depend on how it is found. */
final class Rounding {
  static final long UNSURE = -1;
  static final int MAX_DECIMALS = 12;

  /** Below this, a product is off by much less than {@link #MARGIN}. */
  private static final double LIMIT = 1e13;

  private static final double MARGIN = 0.01;

  private Rounding() {}

  /** A magnitude in units of its last decimal, if it is nowhere near a tie. */
  static long nearest(double magnitude, int decimals) {
    double scaled = decimals > MAX_DECIMALS ? LIMIT : magnitude * Tens.asDouble(decimals);
    long whole = (long) scaled;
    double excess = scaled - (double) whole - 0.5;
    if (scaled < LIMIT && Math.abs(excess) > MARGIN * (scaled < LIMIT / 1e4 ? 1e-4 : 1)) {
      return excess > 0 ? whole + 1 : whole;
    }
    return UNSURE;
  }

  /** Like {@link #nearest}, but a number whose printed form is a tie goes up, as in a Formatter. */
  static long halfUpAsPrinted(double magnitude, int decimals) {
    long nearest = nearest(magnitude, decimals);
    if (nearest != UNSURE || decimals > 6 || !(magnitude >= 1e-3 && magnitude < 1e7)) {
      return nearest;
    }
    double scale = Tens.asDouble(decimals);
    long whole = (long) (magnitude * scale);
    return ((double) whole + 0.5) / scale == magnitude ? whole + 1 : UNSURE;
  }
}
