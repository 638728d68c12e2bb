package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The constructors and methods of {@code Decimal}. */
public final class DecimalMethods {
  private DecimalMethods() {}

  @Model("decimal.Decimal(value)")
  public static PyDecimal of(@Nullable Object value) {
    if (value instanceof Text text) {
      return PyDecimal.parse(text);
    } else if (value instanceof Double real) {
      return ofFloat(real);
    } else if (value == null) {
      throw PyError.TYPE;
    }
    PyDecimal decimal = PyDecimal.operand(value);
    if (decimal == null) {
      throw GiveUp.onRow();
    }
    return decimal;
  }

  @Model("decimal.Decimal.from_float(f, /)")
  public static PyDecimal ofFloat(double value) {
    if (!Double.isFinite(value)) {
      throw GiveUp.onRow();
    }
    return new PyDecimal(new BigDecimal(value), 1 / value < 0);
  }

  @Model("decimal.Decimal.quantize(self, /, exp, rounding=None)")
  public static PyDecimal quantize(PyDecimal self, @Nullable Object like, @Nullable Text rounding) {
    PyDecimal pattern = PyDecimal.operand(like);
    if (pattern == null) {
      throw Numbers.wrongType(like);
    }
    return withScale(self, pattern.value.scale(), mode(rounding));
  }

  static PyDecimal withScale(PyDecimal self, long scale, RoundingMode mode) {
    if (scale > PyDecimal.MAX_SCALE || scale < -PyDecimal.MAX_SCALE) {
      throw GiveUp.onRow();
    }
    BigDecimal result = self.value.setScale((int) scale, mode);
    if (result.precision() > PyDecimal.CONTEXT.getPrecision()) {
      throw PyDecimal.INVALID;
    }
    return new PyDecimal(result, self.negative);
  }

  @Model({
    "decimal.Decimal.to_integral_value(self, /, rounding=None)",
    "decimal.Decimal.to_integral_exact(self, /, rounding=None)",
    "decimal.Decimal.to_integral(self, /, rounding=None)"
  })
  public static PyDecimal toIntegral(PyDecimal self, @Nullable Text rounding) {
    int scale = Math.min(self.value.scale(), 0);
    return new PyDecimal(self.value.setScale(scale, mode(rounding)), self.negative);
  }

  private static RoundingMode mode(@Nullable Text name) {
    return switch (name == null ? "ROUND_HALF_EVEN" : name.toString()) {
      case "ROUND_HALF_EVEN" -> RoundingMode.HALF_EVEN;
      case "ROUND_HALF_UP" -> RoundingMode.HALF_UP;
      case "ROUND_HALF_DOWN" -> RoundingMode.HALF_DOWN;
      case "ROUND_UP" -> RoundingMode.UP;
      case "ROUND_DOWN" -> RoundingMode.DOWN;
      case "ROUND_CEILING" -> RoundingMode.CEILING;
      case "ROUND_FLOOR" -> RoundingMode.FLOOR;
      default -> throw GiveUp.onRow();
    };
  }

  @Model("decimal.Decimal.normalize(self, /)")
  public static PyDecimal normalize(PyDecimal self) {
    return new PyDecimal(self.value.round(PyDecimal.CONTEXT).stripTrailingZeros(), self.negative);
  }

  @Model("decimal.Decimal.scaleb(self, /, other)")
  public static PyDecimal scaled(PyDecimal self, long power) {
    if (power > PyDecimal.MAX_SCALE || power < -PyDecimal.MAX_SCALE) {
      throw GiveUp.onRow();
    }
    return PyDecimal.rounded(self.value.scaleByPowerOfTen((int) power), self.negative);
  }

  @Model("operator.pos(a, /)")
  public static PyDecimal plus(PyDecimal self) {
    return PyDecimal.rounded(self.value, false);
  }

  @Model("decimal.Decimal.copy_abs(self, /)")
  public static PyDecimal magnitude(PyDecimal self) {
    return PyDecimal.of(self.value.abs());
  }

  @Model(value = "decimal.Decimal.adjusted(self, /)", mayFail = false)
  public static long adjusted(PyDecimal self) {
    return self.value.precision() - 1L - self.value.scale();
  }

  @Model(value = "decimal.Decimal.is_zero(self, /)", mayFail = false)
  public static boolean isZero(PyDecimal self) {
    return !self.isTrue();
  }

  @Model(value = "decimal.Decimal.is_signed(self, /)", mayFail = false)
  public static boolean isSigned(PyDecimal self) {
    return self.negative;
  }

  /** The others gave up when they were made. */
  @Model(value = "decimal.Decimal.is_finite(self, /)", mayFail = false)
  public static boolean isFinite(PyDecimal self) {
    return true;
  }

  @Model(
      value = {"decimal.Decimal.is_nan(self, /)", "decimal.Decimal.is_infinite(self, /)"},
      mayFail = false)
  public static boolean isSpecial(PyDecimal self) {
    return false;
  }
}
