package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.boundary.NumpyFloat;
import dev.glassbox.internal.runtime.text.Tens;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** {@code round}, and its kin in {@code math}. */
public final class Rounding {
  /** With more decimals than this no float changes, and with as many fewer each is zero. */
  private static final int FAR = 400;

  private Rounding() {}

  @Model(
      value = {"round(number)", "math.floor(x, /)", "math.ceil(x, /)", "math.trunc(x, /)"},
      mayFail = false)
  public static long ofInt(long number) {
    return number;
  }

  @Model("round(number)")
  public static long round(double number) {
    return Casts.intOfFloat(Math.rint(number));
  }

  @Model("math.floor(x, /)")
  public static long floor(double x) {
    return Casts.intOfFloat(Math.floor(x));
  }

  @Model("math.ceil(x, /)")
  public static long ceil(double x) {
    return Casts.intOfFloat(Math.ceil(x));
  }

  @Model(value = "round(number)", returns = "int")
  public static Object roundValue(@Nullable Object number) {
    return number instanceof Double real
        ? Casts.truncated(Math.rint(real))
        : whole(number, RoundingMode.HALF_EVEN);
  }

  @Model(value = "math.floor(x, /)", returns = "int")
  public static Object floorValue(@Nullable Object x) {
    return x instanceof Double real
        ? Casts.truncated(Math.floor(real))
        : whole(x, RoundingMode.FLOOR);
  }

  @Model(value = "math.ceil(x, /)", returns = "int")
  public static Object ceilValue(@Nullable Object x) {
    return x instanceof Double real
        ? Casts.truncated(Math.ceil(real))
        : whole(x, RoundingMode.CEILING);
  }

  @Model(value = "math.trunc(x, /)", returns = "int")
  public static Object truncValue(@Nullable Object x) {
    return x instanceof Double real ? Casts.truncated(real) : whole(x, RoundingMode.DOWN);
  }

  private static Object whole(@Nullable Object number, RoundingMode mode) {
    if (number instanceof PyDecimal decimal) {
      return Numbers.normalised(decimal.value.setScale(0, mode).toBigInteger());
    } else if (number instanceof NumpyFloat scalar && mode != RoundingMode.DOWN) {
      double real = scalar.toFloat();
      return switch (mode) {
        case FLOOR -> floor(real);
        case CEILING -> ceil(real);
        default -> round(real);
      };
    } else if (number == null || !Numbers.isInteger(number)) {
      throw Numbers.wrongType(number);
    }
    return Numbers.plain(number);
  }

  @Model("round(number, ndigits)")
  public static double roundFloatTo(double number, long decimals) {
    long scaled = Tens.scaled(Math.abs(number), decimals);
    return scaled == Tens.TOO_LARGE
        ? slowly(number, decimals)
        : Math.copySign((double) scaled / Tens.asDouble((int) decimals), number);
  }

  private static double slowly(double number, long decimals) {
    if (!Double.isFinite(number) || decimals > FAR) {
      return number;
    }
    BigDecimal exact = new BigDecimal(number);
    BigDecimal rounded = exact.setScale((int) Math.max(decimals, -FAR), RoundingMode.HALF_EVEN);
    double result = Double.parseDouble(rounded.toString());
    if (Double.isInfinite(result)) {
      throw PyError.OVERFLOW;
    }
    return Math.copySign(result, number);
  }

  @Model("round(number, ndigits)")
  public static long roundIntTo(long number, long decimals) {
    if (decimals >= 0) {
      return number;
    } else if (decimals < -18 || number >> 62 != number >> 63) {
      return Numbers.small(roundBigTo(BigInteger.valueOf(number), decimals));
    }
    long unit = Tens.asLong((int) -decimals);
    long units = Math.floorDiv(number, unit);
    long twiceRest = 2 * (number - units * unit);
    return (twiceRest + (units & 1) > unit ? units + 1 : units) * unit;
  }

  private static Object roundBigTo(BigInteger number, long decimals) {
    if (decimals < -FAR) {
      throw GiveUp.onRow();
    }
    int scale = (int) Math.min(decimals, 0);
    return Numbers.normalised(
        new BigDecimal(number).setScale(scale, RoundingMode.HALF_EVEN).toBigInteger());
  }

  @Model("round(number, ndigits)")
  public static PyDecimal roundDecimalTo(PyDecimal number, long decimals) {
    return DecimalMethods.withScale(number, decimals, RoundingMode.HALF_EVEN);
  }

  @Model(value = "round(number, ndigits)", returns = "$0")
  public static Object roundValueTo(@Nullable Object number, @Nullable Object decimals) {
    if (decimals == null) {
      return roundValue(number);
    } else if (!Numbers.isInteger(decimals)) {
      throw GiveUp.onRow();
    }
    long count = Numbers.small(decimals);
    if (number instanceof Double real) {
      return roundFloatTo(real, count);
    } else if (number instanceof PyDecimal decimal) {
      return roundDecimalTo(decimal, count);
    } else if (number instanceof NumpyFloat scalar) {
      return scalar.rounded(count);
    }
    return number instanceof Long && count >= 0
        ? number
        : roundBigTo(Numbers.toInteger(number), count);
  }
}
