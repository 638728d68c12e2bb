package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.text.Tens;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Floats and decimals under a standard specification. */
final class FloatFormats {
  private static final int DEFAULT_PRECISION = 6;

  private FloatFormats() {}

  static Text format(double number, FormatSpec spec) {
    char type = spec.type();
    double value = type == '%' ? number * 100 : number;
    boolean negative = value < 0 || (value == 0 && 1 / value < 0);
    int precision = spec.precision() < 0 ? DEFAULT_PRECISION : spec.precision();
    if ((type == 'f' || type == '%') && !spec.alternate()) {
      long units = Tens.scaled(Math.abs(value), precision);
      if (units != Tens.TOO_LARGE) {
        return Layout.scaled(spec, negative, units, precision);
      }
    }
    if ("bcdosxX".indexOf(type) >= 0) {
      throw PyError.VALUE;
    } else if (spec.alternate()) {
      throw GiveUp.onRow();
    }
    String magnitude = magnitude(Math.abs(value), spec, precision) + (type == '%' ? "%" : "");
    boolean isUpper = type == 'E' || type == 'F' || type == 'G';
    return Layout.number(spec, negative, isUpper ? magnitude.toUpperCase(Locale.ROOT) : magnitude);
  }

  private static String magnitude(double value, FormatSpec spec, int precision) {
    if (!Double.isFinite(value) || (spec.type() == FormatSpec.NONE && spec.precision() < 0)) {
      return Reprs.ofFloat(value).toString();
    }
    BigDecimal exact = new BigDecimal(value);
    return switch (spec.type()) {
      case 'f', 'F', '%' -> exact.setScale(precision, RoundingMode.HALF_EVEN).toPlainString();
      case 'e', 'E' -> scientific(significant(exact, precision + 1), precision);
      default -> general(exact, Math.max(precision, 1), spec.type() == FormatSpec.NONE);
    };
  }

  private static String general(BigDecimal exact, int digits, boolean keepsPoint) {
    BigDecimal rounded = significant(exact, digits).stripTrailingZeros();
    int power = leadingPower(rounded);
    if (power < -4 || power >= (keepsPoint ? digits - 1 : digits)) {
      return scientific(rounded, rounded.precision() - 1);
    }
    return rounded.toPlainString() + (keepsPoint && rounded.scale() <= 0 ? ".0" : "");
  }

  private static String scientific(BigDecimal rounded, int decimals) {
    int power = leadingPower(rounded);
    BigDecimal mantissa =
        rounded.scaleByPowerOfTen(-power).setScale(decimals, RoundingMode.UNNECESSARY);
    return mantissa.toPlainString()
        + (power < 0 ? "e-" : "e+")
        + (Math.abs(power) < 10 ? "0" : "")
        + Math.abs(power);
  }

  private static BigDecimal significant(BigDecimal exact, int digits) {
    return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int leadingPower(BigDecimal value) {
    return value.precision() - 1 - value.scale();
  }

  /** Decimals have their own parser of specifications, which is stricter in some versions. */
  static Text format(PyDecimal number, FormatSpec spec) {
    char type = spec.type();
    boolean isFixed = type == 'f' || type == 'F' || type == '%';
    if (spec.alternate()
        || spec.grouping() == '_'
        || (spec.zero() && spec.width() == 0)
        || (spec.align() != FormatSpec.NONE && spec.zero())
        || (spec.align() == '=' && spec.fill() == '0')
        || !(isFixed || (type == FormatSpec.NONE && spec.precision() < 0))) {
      throw GiveUp.onRow();
    }
    BigDecimal value = number.value.abs().scaleByPowerOfTen(type == '%' ? 2 : 0);
    if (!isFixed) {
      return Layout.number(spec, number.negative, value.toString());
    }
    int decimals = spec.precision() < 0 ? Math.max(value.scale(), 0) : spec.precision();
    String magnitude = value.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    return Layout.number(spec, number.negative, type == '%' ? magnitude + "%" : magnitude);
  }
}
