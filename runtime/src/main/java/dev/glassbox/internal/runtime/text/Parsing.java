package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;

/** Numbers from text, as the JDK reads them. A failure is a value, so it costs no exception. */
@Helper
public final class Parsing {
  /** What {@link #toLong} gives for a failure, but also for the number itself. */
  public static final long FAILED = Long.MIN_VALUE;

  private static final int SAFE_DIGITS = 18;

  private Parsing() {}

  public static long toLong(Text text, int radix) {
    if (radix != 10 || !text.isAscii() || text.size > SAFE_DIGITS || text.isEmpty()) {
      long negated = negatedMagnitude(text, radix);
      return negated > 0 ? FAILED : text.charAt(0) == '-' ? negated : -negated;
    }
    byte[] bytes = text.bytes;
    int first = bytes[text.offset];
    int at = text.size > 1 && (first == '-' || first == '+') ? text.offset + 1 : text.offset;
    long value = 0;
    for (int end = text.end(); at < end; at++) {
      char digit = (char) (bytes[at] - '0');
      if (digit > 9) {
        return FAILED;
      }
      value = value * 10 + digit;
    }
    return first == '-' ? -value : value;
  }

  public static boolean isLeastLong(Text text, int radix) {
    return negatedMagnitude(text, radix) == Long.MIN_VALUE && text.charAt(0) == '-';
  }

  /** Minus the number after any sign, since that has the wider range; or 1 for a failure. */
  private static long negatedMagnitude(Text text, int radix) {
    int length = text.length();
    if (length == 0 || radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      return 1;
    }
    char first = text.charAt(0);
    long least = Long.MIN_VALUE / radix;
    long negated = 0;
    for (int i = length > 1 && (first == '-' || first == '+') ? 1 : 0; i < length; i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0 || negated < least || negated * radix < Long.MIN_VALUE + digit) {
        return 1;
      }
      negated = negated * radix - digit;
    }
    return negated;
  }
}
