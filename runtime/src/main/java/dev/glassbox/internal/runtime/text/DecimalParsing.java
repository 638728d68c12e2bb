package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import java.util.regex.Pattern;

/** Doubles and floats from text, as the JDK reads them. A failure gives NaN. */
@Helper
public final class DecimalParsing {
  private static final Pattern NOT_A_NUMBER = Pattern.compile("[+-]?NaN");
  private static final Pattern BY_LETTERS =
      Pattern.compile(
          "[+-]?(?:Infinity|0[xX](?:\\p{XDigit}+\\.?\\p{XDigit}*|\\.\\p{XDigit}+)[pP][+-]?\\d+[fFdD]?)");

  /** Far more than the relative error of two operations. */
  private static final double DOUBT = 0x1p-40;

  private static final int EXACT_FLOAT_POWER = 10;
  private static final int HUGE_EXPONENT = 100_000;

  private DecimalParsing() {}

  public static double toDouble(Text text) {
    return parse(text, false);
  }

  public static float toFloat(Text text) {
    return (float) parse(text, true);
  }

  /** Tells the text "NaN" from a failure. */
  public static boolean spellsNaN(Text text) {
    Text trimmed = Slices.trim(text);
    return trimmed.size >= 3
        && trimmed.bytes[trimmed.end() - 1] == 'N'
        && NOT_A_NUMBER.matcher(trimmed.toString()).matches();
  }

  private static double parse(Text untrimmed, boolean asFloat) {
    if (!untrimmed.isAscii()) {
      return Double.NaN;
    }
    Text text = Slices.trim(untrimmed);
    byte[] bytes = text.bytes;
    int end = text.end();
    int at = afterSign(bytes, text.offset, end);
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < end; at++) {
      char digit = (char) (bytes[at] - '0');
      if (digit <= 9) {
        mantissa = mantissa * 10 + digit;
        digits++;
      } else if (bytes[at] == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (at < end && (bytes[at] == 'I' || (bytes[at] | 0x20) == 'x')) {
      return BY_LETTERS.matcher(text.toString()).matches() ? byLibrary(text, asFloat) : Double.NaN;
    }
    int exponent = at == end ? 0 : exponent(bytes, at, end);
    if (digits == 0 || exponent == Integer.MIN_VALUE) {
      return Double.NaN;
    }
    double value =
        digits > 18
            ? Double.NaN
            : scale(mantissa, exponent + (point < 0 ? 0 : point - digits), asFloat);
    if (Double.isNaN(value)) {
      return byLibrary(text, asFloat);
    }
    return bytes[text.offset] == '-' ? -value : value;
  }

  /** One operation on exact operands is correctly rounded. NaN if they would not be exact. */
  private static double scale(long mantissa, int power, boolean asFloat) {
    int size = Math.abs(power);
    if (asFloat) {
      if (mantissa > 1 << 24 || size > EXACT_FLOAT_POWER) {
        return Double.NaN;
      }
      float factor = (float) Tens.asDouble(size);
      return power < 0 ? (float) mantissa / factor : (float) mantissa * factor;
    }
    if (!Tens.isExact(size)) {
      return Double.NaN;
    }
    double factor = Tens.asDouble(size);
    if (mantissa > 1L << 53) {
      return power > 0 ? Double.NaN : divideLong(mantissa, factor);
    }
    return power < 0 ? (double) mantissa / factor : (double) mantissa * factor;
  }

  /** Corrects a first quotient by its remainder. NaN if that leaves the rounding in doubt. */
  private static double divideLong(long mantissa, double divisor) {
    double high = (double) mantissa;
    double quotient = high / divisor;
    double remainder = Math.fma(-quotient, divisor, high) + (double) (mantissa - (long) high);
    double correction = remainder / divisor;
    double rounded = quotient + correction * (1 + DOUBT);
    return rounded == quotient + correction * (1 - DOUBT) ? rounded : Double.NaN;
  }

  /** Reads what may follow the digits. Gives the least int if it is malformed. */
  private static int exponent(byte[] bytes, int from, int to) {
    int suffix = bytes[to - 1] | 0x20;
    int end = suffix == 'f' || suffix == 'd' ? to - 1 : to;
    if (from == end) {
      return 0;
    }
    int at = afterSign(bytes, from + 1, end);
    if ((bytes[from] | 0x20) != 'e' || at == end) {
      return Integer.MIN_VALUE;
    }
    int exponent = 0;
    for (; at < end; at++) {
      char digit = (char) (bytes[at] - '0');
      if (digit > 9) {
        return Integer.MIN_VALUE;
      }
      exponent = Math.min(exponent * 10 + digit, HUGE_EXPONENT);
    }
    return bytes[from + 1] == '-' ? -exponent : exponent;
  }

  private static int afterSign(byte[] bytes, int at, int end) {
    return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private static double byLibrary(Text valid, boolean asFloat) {
    return asFloat ? Float.parseFloat(valid.toString()) : Double.parseDouble(valid.toString());
  }
}
