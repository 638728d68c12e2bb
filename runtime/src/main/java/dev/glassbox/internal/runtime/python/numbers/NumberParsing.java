package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.text.PyBytes;
import dev.glassbox.internal.runtime.python.text.Unicode;
import dev.glassbox.internal.runtime.text.DecimalParsing;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code int} and {@code float} of a string. */
public final class NumberParsing {
  /** Python's limit on the digits of an int cannot be set below this. */
  private static final int MAX_DIGITS = 640;

  private NumberParsing() {}

  /** A Long, or a BigInteger if it does not fit one. */
  public static Object toInt(Text text) {
    long quick = plainDigits(text);
    return quick != Long.MIN_VALUE ? (Object) quick : parseInt(text, 10);
  }

  @Model(value = "int(x, /)", rejectsNone = true)
  public static long toLong(Text text) {
    long quick = plainDigits(text);
    return quick != Long.MIN_VALUE ? quick : Numbers.small(parseInt(text, 10));
  }

  @Model(value = "int(x, /, base)", rejectsNone = true)
  public static Object toInt(Text text, long base) {
    if (base < 0 || base == 1 || base > 36) {
      throw PyError.VALUE;
    }
    return parseInt(text, (int) base);
  }

  @Model(value = "int(x, /, base)", rejectsNone = true)
  public static Object bytesToInt(PyBytes digits, long base) {
    byte[] bytes = digits.bytes();
    Text text = Text.ofUtf8(bytes, 0, bytes.length);
    if (!text.isAscii()) {
      throw PyError.VALUE;
    }
    return toInt(text, base);
  }

  /** Reads up to 18 digits, with or without a minus. Anything else gives the least long. */
  private static long plainDigits(Text text) {
    byte[] bytes = text.utf8Array();
    int at = text.utf8Offset();
    int end = text.end();
    boolean negative = at < end && bytes[at] == '-';
    at += negative ? 1 : 0;
    if (at == end || end - at > 18) {
      return Long.MIN_VALUE;
    }
    long value = 0;
    for (; at < end; at++) {
      if (!isDigit(bytes[at])) {
        return Long.MIN_VALUE;
      }
      value = value * 10 + (bytes[at] - '0');
    }
    return negative ? -value : value;
  }

  private static Object parseInt(Text written, int base) {
    Text text = trimmed(inAscii(written));
    byte[] bytes = text.utf8Array();
    int end = text.end();
    int at = afterSign(bytes, text.utf8Offset(), end);
    boolean startsWithZero = at < end && bytes[at] == '0';
    int named = startsWithZero && at + 1 < end ? radixNamed(bytes[at + 1]) : 0;
    boolean hasPrefix = named != 0 && (base == 0 || base == named);
    int radix = hasPrefix ? named : base == 0 ? 10 : base;
    if (hasPrefix) {
      at += at + 2 < end && bytes[at + 2] == '_' ? 3 : 2;
    }
    if (at == end) {
      throw PyError.VALUE;
    }
    for (int i = at; i < end; i++) {
      boolean separates = bytes[i] == '_' && i > at && i + 1 < end && bytes[i + 1] != '_';
      if (!separates && digitValue(bytes[i]) >= radix) {
        throw PyError.VALUE;
      }
    }
    if (end - at > MAX_DIGITS) {
      throw GiveUp.onRow();
    }
    Object magnitude = valueOf(bytes, at, end, radix);
    if (base == 0 && !hasPrefix && startsWithZero && !magnitude.equals(0L)) {
      throw PyError.VALUE;
    }
    return bytes[text.utf8Offset()] == '-' ? Numbers.negated(magnitude) : magnitude;
  }

  /** Gathers valid digits a long at a time. */
  private static Object valueOf(byte[] bytes, int from, int end, int radix) {
    BigInteger leading = null;
    long chunk = 0;
    long weight = 1;
    for (int at = from; at < end; at++) {
      if (weight >= 1L << 57) {
        leading = extended(leading, weight, chunk);
        chunk = 0;
        weight = 1;
      }
      if (bytes[at] != '_') {
        chunk = chunk * radix + digitValue(bytes[at]);
        weight *= radix;
      }
    }
    return leading == null ? (Object) chunk : Numbers.normalised(extended(leading, weight, chunk));
  }

  private static BigInteger extended(@Nullable BigInteger leading, long weight, long chunk) {
    BigInteger last = BigInteger.valueOf(chunk);
    return leading == null ? last : leading.multiply(BigInteger.valueOf(weight)).add(last);
  }

  private static int radixNamed(byte letter) {
    return switch (letter) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 0;
    };
  }

  private static int digitValue(byte character) {
    int letter = (character | 0x20) - 'a';
    return isDigit(character) ? character - '0' : letter >= 0 && letter < 26 ? letter + 10 : 36;
  }

  @Model(value = "float(x, /)", rejectsNone = true)
  public static double toFloat(Text written) {
    Text text = trimmed(inAscii(written));
    double value = decimal(text);
    return Double.isNaN(value) ? unusualFloat(text) : value;
  }

  /** NaN unless it is a plain or scientific decimal. */
  private static double decimal(Text text) {
    byte[] bytes = text.utf8Array();
    int end = text.end();
    int at = afterSign(bytes, text.utf8Offset(), end);
    // Java's syntax also has suffixes, hexadecimal numbers and more kinds of blank.
    boolean isPlain =
        at < end
            && (isDigit(bytes[at]) || bytes[at] == '.')
            && (isDigit(bytes[end - 1]) || bytes[end - 1] == '.')
            && (at + 1 == end || (bytes[at + 1] | 0x20) != 'x');
    return isPlain ? DecimalParsing.toDouble(text) : Double.NaN;
  }

  private static double unusualFloat(Text text) {
    String chars = text.toString();
    if (chars.indexOf('_') >= 0) {
      for (int at = chars.indexOf('_'); at >= 0; at = chars.indexOf('_', at + 1)) {
        if (at == 0
            || at + 1 == chars.length()
            || !isDigit(chars.charAt(at - 1))
            || !isDigit(chars.charAt(at + 1))) {
          throw PyError.VALUE;
        }
      }
      return toFloat(Text.of(chars.replace("_", "")));
    }
    return switch (chars.toLowerCase(Locale.ROOT)) {
      case "nan", "+nan", "-nan" -> Double.NaN;
      case "inf", "+inf", "infinity", "+infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> throw PyError.VALUE;
    };
  }

  /**
   * Turns the digits and spaces of other scripts into ASCII, and the first other letter into '?'.
   */
  static Text inAscii(Text text) {
    return text.isAscii() ? text : transliterated(text.toString());
  }

  private static Text transliterated(String chars) {
    byte[] ascii = new byte[chars.length()];
    int size = 0;
    for (int at = 0; at < chars.length(); at = chars.offsetByCodePoints(at, 1)) {
      int point = chars.codePointAt(at);
      if (point >= 0x80) {
        int digit = Unicode.decimalValue(point);
        point = digit >= 0 ? '0' + digit : Unicode.isSpace(point) ? ' ' : '?';
      }
      ascii[size++] = (byte) point;
      if (point == '?') {
        break;
      }
    }
    return Text.ofAscii(ascii, 0, size);
  }

  private static Text trimmed(Text ascii) {
    byte[] bytes = ascii.utf8Array();
    int from = ascii.utf8Offset();
    int to = ascii.end();
    while (from < to && isBlank(bytes[from])) {
      from++;
    }
    while (from < to && isBlank(bytes[to - 1])) {
      to--;
    }
    return Text.ofAscii(bytes, from, to - from);
  }

  private static int afterSign(byte[] bytes, int at, int end) {
    return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
  }

  private static boolean isBlank(byte character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  static boolean isDigit(int character) {
    return character >= '0' && character <= '9';
  }
}
