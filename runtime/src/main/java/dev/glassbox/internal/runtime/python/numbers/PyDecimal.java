package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.PyType;
import dev.glassbox.internal.runtime.text.DecimalParsing;
import dev.glassbox.internal.runtime.text.Tens;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A finite {@code Decimal}, under the default context. */
@PyType("decimal.Decimal")
public final class PyDecimal extends PyObject {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, cause or other state.
  static final PyError INVALID =
      new PyError("decimal.InvalidOperation", "decimal.DecimalException", "ArithmeticError");

  static final MathContext CONTEXT = new MathContext(28, RoundingMode.HALF_EVEN);

  /** Holds every float, keeps exact arithmetic cheap, and is far from the context's own limits. */
  static final int MAX_SCALE = 1100;

  final BigDecimal value;

  /** A zero has a sign too. */
  final boolean negative;

  PyDecimal(BigDecimal value, boolean negativeIfZero) {
    if (value.scale() > MAX_SCALE || value.scale() < -MAX_SCALE) {
      throw GiveUp.onRow();
    }
    this.value = value;
    this.negative = value.signum() == 0 ? negativeIfZero : value.signum() < 0;
  }

  public static PyDecimal of(BigDecimal value) {
    return new PyDecimal(value, false);
  }

  /** The result of an operation, cut to the context's precision. */
  static PyDecimal rounded(BigDecimal exact, boolean negativeIfZero) {
    return new PyDecimal(exact.round(CONTEXT), negativeIfZero);
  }

  /** An operand of arithmetic, or null if its type does not mix with decimals. */
  static @Nullable PyDecimal operand(@Nullable Object value) {
    if (value instanceof PyDecimal decimal) {
      return decimal;
    } else if (value instanceof BigInteger big) {
      return of(new BigDecimal(big));
    } else if (value instanceof Long || value instanceof Boolean) {
      return of(BigDecimal.valueOf(Numbers.small(value)));
    }
    return null;
  }

  @Model("decimal.Decimal(value='0')")
  public static PyDecimal parse(Text text) {
    return DecimalSyntax.parse(text);
  }

  /** It loses the sign of a zero. */
  public BigDecimal toBigDecimal() {
    return value;
  }

  @Override
  public boolean isTrue() {
    return value.signum() != 0;
  }

  @Override
  public Text repr() {
    return Text.of("Decimal('" + this + "')");
  }

  @Override
  public Text str() {
    return Text.of(toString());
  }

  @Override
  public String toString() {
    return negative && !isTrue() ? "-" + value : value.toString();
  }

  @Override
  public Text format(Text spec) {
    return Formats.format(this, spec);
  }

  @Override
  public boolean isEqualTo(@Nullable Object other) {
    if (other == null || other instanceof Text || (other instanceof Double real && real.isNaN())) {
      return false;
    }
    return compareTo(other) == 0;
  }

  @Override
  public int keyHash() {
    BigDecimal whole = value.setScale(0, RoundingMode.DOWN);
    return whole.compareTo(value) == 0
        ? Numbers.keyHash(Numbers.normalised(whole.toBigInteger()))
        : Double.hashCode(toFloat());
  }

  @Override
  public boolean isBelow(@Nullable Object other, boolean orEqual) {
    return compareTo(other) < (orEqual ? 1 : 0);
  }

  @Override
  public boolean isAbove(@Nullable Object other, boolean orEqual) {
    return compareTo(other) > (orEqual ? -1 : 0);
  }

  private int compareTo(@Nullable Object other) {
    if (other instanceof Double real) {
      if (real.isNaN()) {
        throw INVALID;
      }
      return real.isInfinite() ? (real > 0 ? -1 : 1) : value.compareTo(new BigDecimal(real));
    }
    PyDecimal decimal = operand(other);
    if (decimal == null) {
      if (other instanceof PyObject) {
        throw GiveUp.onRow();
      }
      throw PyError.TYPE;
    }
    return value.compareTo(decimal.value);
  }

  @Override
  public Object binary(Operator operator, @Nullable Object other, boolean reflected) {
    PyDecimal decimal = operand(other);
    if (decimal == null) {
      return NOT_IMPLEMENTED;
    }
    return reflected
        ? DecimalArithmetic.binary(operator, decimal, this)
        : DecimalArithmetic.binary(operator, this, decimal);
  }

  @Override
  @Model("operator.neg(a, /)")
  public PyDecimal negated() {
    return rounded(value.negate(), false);
  }

  @Override
  @Model("abs(x, /)")
  public PyDecimal absolute() {
    return rounded(value.abs(), false);
  }

  @Override
  public Object toInt() {
    return Numbers.normalised(value.toBigInteger());
  }

  @Override
  @Model(value = "float(x, /)", mayFail = false)
  public double toFloat() {
    if (value.precision() <= 15 && Tens.isExact(value.scale())) {
      double digits = (double) value.scaleByPowerOfTen(value.scale()).longValue();
      return Math.copySign(digits / Tens.asDouble(value.scale()), negative ? -1 : 1);
    }
    return DecimalParsing.toDouble(str());
  }
}
