package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Tens;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Makes a {@code BigDecimal} from a double or a text without going through a String. */
@Helper
public final class Decimals {
  private static final int MAX_QUICK_SCALE = 15;
  private static final int LONG_DIGITS = 18;

  /** With these many decimals, a number below 1e7 has at most 15 digits. */
  private static final int SHORT_SCALE = 8;

  private Decimals() {}

  /**
   * As {@code BigDecimal.valueOf} of a finite number. No two decimals of 15 digits round to one
   * double, so one that rounds to this is what {@code Double.toString} prints.
   */
  public static BigDecimal ofDouble(double value) {
    double size = Math.abs(value);
    boolean printedPlainly = size >= 1e-3 && size < 1e7;
    if (printedPlainly && hasScale(value, SHORT_SCALE)) {
      for (int scale = 1; scale <= SHORT_SCALE; scale++) {
        if (hasScale(value, scale)) {
          return BigDecimal.valueOf((long) Math.rint(value * Tens.asDouble(scale)), scale);
        }
      }
    }
    return value == 0 ? BigDecimal.valueOf(0, 1) : BigDecimal.valueOf(value);
  }

  /**
   * As {@code BigDecimal.valueOf(value).setScale(scale, mode)} of a finite number. The printed
   * digits matter only when the value is all but on the line between two results.
   */
  @Helper(mayThrow = true)
  public static BigDecimal round(double value, int scale, RoundingMode mode) {
    if (scale >= 0 && scale <= MAX_QUICK_SCALE) {
      double scaled = Math.abs(value) * Tens.asDouble(scale);
      long whole = (long) scaled;
      double rest = scaled - (double) whole;
      if (scaled < 1e14 && distanceToLine(rest, mode) > scaled * 1e-15 + Double.MIN_NORMAL) {
        long size = roundsAway(rest, value < 0, mode) ? whole + 1 : whole;
        return BigDecimal.valueOf(value < 0 ? -size : size, scale);
      }
    }
    return ofDouble(value).setScale(scale, mode);
  }

  /** As {@code new BigDecimal(text)}, or null for a {@code NumberFormatException}. */
  public static @Nullable BigDecimal parse(Text text) {
    byte[] bytes = text.utf8Array();
    int start = text.utf8Offset();
    int end = text.end();
    boolean negative = start < end && bytes[start] == '-';
    long unscaled = 0;
    int digits = 0;
    int point = -1;
    for (int i = negative ? start + 1 : start; i < end; i++) {
      byte b = bytes[i];
      if (b >= '0' && b <= '9') {
        unscaled = unscaled * 10 + b - '0';
        digits++;
      } else if (b == '.' && point < 0) {
        point = i;
      } else {
        // Beyond ASCII there are other digits.
        return b < 0 || b == '+' || b == 'e' || b == 'E' ? parseUnusual(text) : null;
      }
    }
    if (digits > LONG_DIGITS) {
      return parseUnusual(text);
    }
    int scale = point < 0 ? 0 : end - point - 1;
    return digits == 0 ? null : BigDecimal.valueOf(negative ? -unscaled : unscaled, scale);
  }

  private static @Nullable BigDecimal parseUnusual(Text text) {
    String chars = text.toString();
    try {
      return chars.chars().anyMatch(Character::isDigit) ? new BigDecimal(chars) : null;
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private static boolean hasScale(double value, int scale) {
    return Math.rint(value * Tens.asDouble(scale)) / Tens.asDouble(scale) == value;
  }

  private static double distanceToLine(double rest, RoundingMode mode) {
    return switch (mode) {
      case HALF_UP, HALF_DOWN, HALF_EVEN -> Math.abs(rest - 0.5);
      case UP, DOWN, CEILING, FLOOR -> Math.min(rest, 1 - rest);
      case UNNECESSARY -> 0;
    };
  }

  private static boolean roundsAway(double rest, boolean negative, RoundingMode mode) {
    return switch (mode) {
      case HALF_UP, HALF_DOWN, HALF_EVEN -> rest > 0.5;
      case UP -> true;
      case DOWN, UNNECESSARY -> false;
      case CEILING -> !negative;
      case FLOOR -> negative;
    };
  }
}
