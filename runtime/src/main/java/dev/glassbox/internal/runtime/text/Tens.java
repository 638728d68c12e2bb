package dev.glassbox.internal.runtime.text;

/** Powers of ten, and exact scaling by them. */
public final class Tens {
  public static final long TOO_LARGE = -1;

  private static final long[] LONGS = new long[19];
  private static final double[] DOUBLES = new double[23];

  static {
    LONGS[0] = 1;
    DOUBLES[0] = 1;
    for (int i = 1; i < LONGS.length; i++) {
      LONGS[i] = 10 * LONGS[i - 1];
    }
    for (int i = 1; i < DOUBLES.length; i++) {
      DOUBLES[i] = 10 * DOUBLES[i - 1];
    }
  }

  private Tens() {}

  public static long asLong(int power) {
    return LONGS[power];
  }

  public static double asDouble(int power) {
    return DOUBLES[power];
  }

  /** Whether a double holds this power exactly, as {@link #asDouble} needs. */
  public static boolean isExact(long power) {
    return power >= 0 && power < DOUBLES.length;
  }

  /** Takes a number that is not negative. */
  public static int digitsIn(long value) {
    // 1233 / 4096 is just under the decimal logarithm of two.
    int estimate = ((64 - Long.numberOfLeadingZeros(value | 1)) * 1233) >> 12;
    return (value | 1) >= LONGS[estimate] ? estimate + 1 : estimate;
  }

  /** A magnitude in units of its last decimal, with ties to even; or {@link #TOO_LARGE}. */
  public static long scaled(double magnitude, long decimals) {
    if (!isExact(decimals)) {
      return TOO_LARGE;
    }
    double scale = DOUBLES[(int) decimals];
    double product = magnitude * scale;
    if (!(product < 0x1p52)) {
      return TOO_LARGE;
    }
    double nearest = Math.rint(product);
    // Rounding the product can bring it onto a tie, but never across one.
    if (Math.abs(product - nearest) == 0.5) {
      double error = Math.fma(magnitude, scale, -product);
      nearest = error == 0 ? nearest : product + Math.copySign(0.5, error);
    }
    return (long) nearest;
  }
}
