package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;

/** Primitives as text, as {@code String.valueOf} prints them. */
@Helper
public final class Printing {
  private static final Text TRUE = Text.of("true");
  private static final Text FALSE = Text.of("false");
  private static final byte[] ASCII = new byte[128];

  /** Below ten million, eight decimals make at most 15 digits, which a double always keeps. */
  private static final long SHORT_SCALE = 100_000_000L;

  private static final int SHORT_DECIMALS = 8;

  static {
    for (int i = 0; i < ASCII.length; i++) {
      ASCII[i] = (byte) i;
    }
  }

  private Printing() {}

  public static Text ofBoolean(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Text ofChar(char value) {
    if (value < ASCII.length) {
      return Text.ofAscii(ASCII, value, 1);
    }
    if (Character.isSurrogate(value)) {
      return Text.of(String.valueOf(value));
    }
    byte[] bytes = new byte[3];
    return new Text(bytes, 0, Utf8.put(bytes, 0, value), 1);
  }

  public static Text ofLong(long value) {
    byte[] bytes = new byte[width(value)];
    put(bytes, bytes.length, value);
    return Text.ofAscii(bytes, 0, bytes.length);
  }

  /** Some values print differently from JDK 19 on, so it is the executor that must print. */
  @Helper(Kind.AMBIENT)
  public static Text ofFloat(float value) {
    boolean isSmallWhole = value != 0 && Math.abs(value) < 1e7f && value == (float) (int) value;
    return isSmallWhole ? ofDouble(value) : Text.of(Float.toString(value));
  }

  /** Some values print differently from JDK 19 on, so it is the executor that must print. */
  @Helper(Kind.AMBIENT)
  public static Text ofDouble(double value) {
    double magnitude = Math.abs(value);
    if (magnitude >= 1e-3 && magnitude < 1e7) {
      long scaled = (long) (magnitude * SHORT_SCALE + 0.5);
      if ((double) scaled / SHORT_SCALE == magnitude) {
        return ofShortDecimal(value < 0, scaled);
      }
    }
    return Text.of(Double.toString(value));
  }

  private static Text ofShortDecimal(boolean negative, long scaled) {
    byte[] bytes = new byte[24];
    int point = bytes.length - SHORT_DECIMALS - 1;
    // The added digit keeps the leading zeros of the fraction, and the point overwrites it.
    put(bytes, bytes.length, SHORT_SCALE + scaled % SHORT_SCALE);
    bytes[point] = '.';
    int start = put(bytes, point, scaled / SHORT_SCALE);
    if (negative) {
      bytes[--start] = '-';
    }
    int end = bytes.length;
    while (end > point + 2 && bytes[end - 1] == '0') {
      end--;
    }
    return Text.ofAscii(bytes, start, end - start);
  }

  /** The unsigned value in lower-case digits of 1, 3 or 4 bits each. */
  public static Text ofBits(long value, int bitsPerDigit, int leastDigits) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(value | 1);
    byte[] bytes = new byte[Math.max(leastDigits, (bits + bitsPerDigit - 1) / bitsPerDigit)];
    long rest = value;
    for (int i = bytes.length - 1; i >= 0; i--) {
      int digit = (int) rest & ((1 << bitsPerDigit) - 1);
      bytes[i] = (byte) (digit < 10 ? '0' + digit : 'a' - 10 + digit);
      rest >>>= bitsPerDigit;
    }
    return Text.ofAscii(bytes, 0, bytes.length);
  }

  /** The number of chars in a number, with its sign. */
  static int width(long value) {
    return value == Long.MIN_VALUE ? 20 : Tens.digitsIn(Math.abs(value)) + (value < 0 ? 1 : 0);
  }

  /** Writes a number so that it ends before a position, and returns where it starts. */
  static int put(byte[] bytes, int end, long value) {
    int at = end;
    long negated = value < 0 ? value : -value;
    while (negated < Integer.MIN_VALUE) {
      long quotient = negated / 10;
      bytes[--at] = (byte) ('0' + quotient * 10 - negated);
      negated = quotient;
    }
    int rest = (int) negated;
    do {
      int quotient = rest / 10;
      bytes[--at] = (byte) ('0' + quotient * 10 - rest);
      rest = quotient;
    } while (rest != 0);
    if (value < 0) {
      bytes[--at] = '-';
    }
    return at;
  }
}
