package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Tens;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** Numbers as {@code str} and {@code repr} write them. */
public final class Reprs {
  private static final Text TRUE = Text.of("True");
  private static final Text FALSE = Text.of("False");
  private static final Text NAN = Text.of("nan");
  private static final Text INFINITY = Text.of("inf");
  private static final Text MINUS_INFINITY = Text.of("-inf");
  private static final Text ZERO = Text.of("0.0");
  private static final Text MINUS_ZERO = Text.of("-0.0");

  private static final int LONGEST = 24;

  private Reprs() {}

  @Model(
      value = {"str(object)", "repr(obj, /)", "ascii(obj, /)"},
      mayFail = false)
  public static Text ofBool(boolean value) {
    return value ? TRUE : FALSE;
  }

  @Model(
      value = {"str(object)", "repr(obj, /)", "ascii(obj, /)"},
      mayFail = false)
  public static Text ofInt(long value) {
    return Printing.ofLong(value);
  }

  @Model(
      value = {"str(object)", "repr(obj, /)", "ascii(obj, /)"},
      mayFail = false)
  public static Text ofFloat(double value) {
    if (!Double.isFinite(value)) {
      return value > 0 ? INFINITY : value < 0 ? MINUS_INFINITY : NAN;
    } else if (value == 0) {
      return 1 / value > 0 ? ZERO : MINUS_ZERO;
    }
    double magnitude = Math.abs(value);
    ShortestDecimal decimal = ShortestDecimal.of(magnitude);
    byte[] bytes = new byte[LONGEST];
    int start =
        magnitude >= 1e-4 && magnitude < 1e16
            ? putPlain(bytes, decimal.digits(), decimal.exponent())
            : putScientific(bytes, decimal.digits(), decimal.exponent());
    if (value < 0) {
      bytes[--start] = '-';
    }
    return Text.ofAscii(bytes, start, LONGEST - start);
  }

  private static int putPlain(byte[] bytes, long digits, int exponent) {
    int at = LONGEST;
    long rest = exponent < 0 ? digits : digits * Tens.asLong(exponent + 1);
    for (int i = Math.min(exponent, -1); i < 0; i++, rest /= 10) {
      bytes[--at] = (byte) ('0' + rest % 10);
    }
    bytes[--at] = '.';
    return putDigits(bytes, at, rest);
  }

  private static int putScientific(byte[] bytes, long digits, int exponent) {
    int decimals = Tens.digitsIn(digits) - 1;
    int power = exponent + decimals;
    int at = putDigits(bytes, LONGEST, power);
    if (Math.abs(power) < 10) {
      bytes[--at] = '0';
    }
    bytes[--at] = (byte) (power < 0 ? '-' : '+');
    bytes[--at] = 'e';
    at = putDigits(bytes, at, digits);
    if (decimals > 0) {
      bytes[at - 1] = bytes[at];
      bytes[at--] = '.';
    }
    return at;
  }

  /** Writes a magnitude backwards from an end, and returns where it starts. */
  private static int putDigits(byte[] bytes, int end, long value) {
    int at = end;
    long rest = value < 0 ? value : -value;
    do {
      bytes[--at] = (byte) ('0' - rest % 10);
      rest /= 10;
    } while (rest != 0);
    return at;
  }

  @Model(value = "bin(number, /)", rejectsNone = true)
  public static Text binary(@Nullable Object number) {
    return inRadix(number, "0b", 2);
  }

  @Model(value = "oct(number, /)", rejectsNone = true)
  public static Text octal(@Nullable Object number) {
    return inRadix(number, "0o", 8);
  }

  @Model(value = "hex(number, /)", rejectsNone = true)
  public static Text hexadecimal(@Nullable Object number) {
    return inRadix(number, "0x", 16);
  }

  private static Text inRadix(@Nullable Object number, String prefix, int radix) {
    if (number == null || !Numbers.isInteger(number)) {
      throw Numbers.wrongType(number);
    }
    return Text.of(
        (Numbers.isBelow(number, 0L, false) ? "-" : "") + prefix + magnitude(number, radix));
  }

  /** The digits of a bool or an int. */
  static String magnitude(Object integer, int radix) {
    return integer instanceof Long value && value != Long.MIN_VALUE
        ? Long.toString(Math.abs(value), radix)
        : BigInts.of(integer).abs().toString(radix);
  }
}
