package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.text.Tens;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The operators on decimals. */
public final class DecimalArithmetic {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, cause or other state.
  private static final PyError DIVISION_BY_ZERO =
      new PyError(
          "decimal.DivisionByZero",
          "decimal.DecimalException",
          "ZeroDivisionError",
          "ArithmeticError");

  private static final int PRECISION = PyDecimal.CONTEXT.getPrecision();
  private static final BigDecimal MAX_POWER = BigDecimal.valueOf(10_000);

  private DecimalArithmetic() {}

  @Model("operator.add(a, b, /)")
  public static PyDecimal add(PyDecimal a, PyDecimal b) {
    return PyDecimal.rounded(a.value.add(b.value), a.negative && b.negative);
  }

  @Model("operator.sub(a, b, /)")
  public static PyDecimal subtract(PyDecimal a, PyDecimal b) {
    return PyDecimal.rounded(a.value.subtract(b.value), a.negative && !b.negative);
  }

  @Model("operator.mul(a, b, /)")
  public static PyDecimal multiply(PyDecimal a, PyDecimal b) {
    return PyDecimal.rounded(a.value.multiply(b.value), a.negative != b.negative);
  }

  @Model("operator.truediv(a, b, /)")
  public static PyDecimal divide(PyDecimal a, PyDecimal b) {
    return new PyDecimal(
        fraction(a.value, divisor(a, b), PyDecimal.CONTEXT), a.negative != b.negative);
  }

  static PyDecimal binary(Operator operator, PyDecimal a, PyDecimal b) {
    return switch (operator) {
      case ADD -> add(a, b);
      case SUB -> subtract(a, b);
      case MUL -> multiply(a, b);
      case TRUEDIV -> divide(a, b);
      case FLOORDIV -> new PyDecimal(quotient(a.value, divisor(a, b)), a.negative != b.negative);
      case MOD -> remainder(a, b);
      case POW -> power(a, b);
      default -> throw PyError.TYPE;
    };
  }

  private static BigDecimal divisor(PyDecimal a, PyDecimal b) {
    if (!b.isTrue()) {
      throw a.isTrue() ? DIVISION_BY_ZERO : PyDecimal.INVALID;
    }
    return b.value;
  }

  /** An inexact quotient keeps all its digits, even zeros at the end. */
  private static BigDecimal fraction(BigDecimal a, BigDecimal b, MathContext context) {
    BigDecimal quotient = a.divide(b, context);
    int missing = context.getPrecision() - quotient.precision();
    return missing > 0 && quotient.multiply(b).compareTo(a) != 0
        ? quotient.setScale(quotient.scale() + missing, RoundingMode.UNNECESSARY)
        : quotient;
  }

  private static BigDecimal quotient(BigDecimal a, BigDecimal b) {
    BigDecimal whole = a.divide(b, 0, RoundingMode.DOWN);
    if (whole.precision() > PRECISION) {
      throw PyDecimal.INVALID;
    }
    return whole;
  }

  private static PyDecimal remainder(PyDecimal a, PyDecimal b) {
    if (!b.isTrue()) {
      throw PyDecimal.INVALID;
    }
    BigDecimal taken = quotient(a.value, b.value).multiply(b.value);
    return PyDecimal.rounded(a.value.subtract(taken), a.negative);
  }

  /** Only whole powers, which Python finds by squaring, with a few spare digits. */
  private static PyDecimal power(PyDecimal base, PyDecimal exponent) {
    BigDecimal size = exponent.value.abs();
    if (size.compareTo(MAX_POWER) > 0 || size.stripTrailingZeros().scale() > 0) {
      throw GiveUp.onRow();
    }
    int count = size.intValue();
    if (count == 0) {
      if (!base.isTrue()) {
        throw PyDecimal.INVALID;
      }
      return PyDecimal.of(BigDecimal.ONE);
    } else if (!base.isTrue()) {
      if (exponent.negative) {
        throw GiveUp.onRow();
      }
      return new PyDecimal(BigDecimal.ZERO, base.negative && count % 2 == 1);
    }
    int spare = Tens.digitsIn(count) + (exponent.negative ? 3 : 2);
    MathContext working = new MathContext(PRECISION + spare, RoundingMode.HALF_EVEN);
    BigDecimal factor =
        exponent.negative ? fraction(BigDecimal.ONE, base.value, working) : base.value;
    BigDecimal result = factor;
    for (int bit = Integer.highestOneBit(count) >> 1; bit != 0; bit >>= 1) {
      result = result.multiply(result).round(working);
      result = (count & bit) == 0 ? result : result.multiply(factor).round(working);
    }
    return PyDecimal.rounded(result, false);
  }
}
