package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A {@code DecimalFormat} for one task, whose settings never change: a setter gives another. */
@Helper(value = Kind.AMBIENT, mayThrow = true)
public final class DecimalPrinter {
  public static final int NUMBER = 0;
  public static final int INTEGER = 1;
  public static final int PERCENT = 2;
  public static final int CURRENCY = 3;

  public static final int LEAST_WHOLE_DIGITS = 0;
  public static final int MOST_WHOLE_DIGITS = 1;
  public static final int LEAST_DECIMALS = 2;
  public static final int MOST_DECIMALS = 3;
  public static final int GROUP_SIZE = 4;
  public static final int GROUPING = 5;

  /** One that is made for a single row is not worth studying. */
  private static final int USES_BEFORE_LAYOUT = 4;

  private final DecimalFormat format;
  private int usesLeft = USES_BEFORE_LAYOUT;
  private @Nullable DecimalLayout layout;

  private DecimalPrinter(DecimalFormat format) {
    this.format = format;
  }

  public static DecimalFormatSymbols symbols(Locale locale) {
    return DecimalFormatSymbols.getInstance(locale);
  }

  public static DecimalFormatSymbols withSeparator(
      DecimalFormatSymbols symbols, boolean ofGroups, char separator) {
    DecimalFormatSymbols copy = (DecimalFormatSymbols) symbols.clone();
    if (ofGroups) {
      copy.setGroupingSeparator(separator);
    } else {
      copy.setDecimalSeparator(separator);
    }
    return copy;
  }

  public static DecimalPrinter of(Text pattern, DecimalFormatSymbols symbols) {
    if (symbols.getClass() != DecimalFormatSymbols.class) {
      throw GiveUp.onRow();
    }
    return new DecimalPrinter(new DecimalFormat(pattern.toString(), symbols));
  }

  public static DecimalPrinter standard(int style, Locale locale) {
    return new DecimalPrinter(
        checked(
            switch (style) {
              case INTEGER -> NumberFormat.getIntegerInstance(locale);
              case PERCENT -> NumberFormat.getPercentInstance(locale);
              case CURRENCY -> NumberFormat.getCurrencyInstance(locale);
              default -> NumberFormat.getNumberInstance(locale);
            }));
  }

  static DecimalPrinter copyOf(NumberFormat format) {
    return new DecimalPrinter((DecimalFormat) checked(format).clone());
  }

  boolean hasSettingsOf(NumberFormat other) {
    return format.equals(other);
  }

  private static DecimalFormat checked(NumberFormat format) {
    if (format.getClass() != DecimalFormat.class) {
      throw GiveUp.onRow();
    }
    return (DecimalFormat) format;
  }

  public DecimalPrinter with(int setting, int value) {
    DecimalPrinter copy = copyOf(format);
    switch (setting) {
      case LEAST_WHOLE_DIGITS -> copy.format.setMinimumIntegerDigits(value);
      case MOST_WHOLE_DIGITS -> copy.format.setMaximumIntegerDigits(value);
      case LEAST_DECIMALS -> copy.format.setMinimumFractionDigits(value);
      case MOST_DECIMALS -> copy.format.setMaximumFractionDigits(value);
      case GROUP_SIZE -> copy.format.setGroupingSize(value);
      default -> copy.format.setGroupingUsed(value != 0);
    }
    return copy;
  }

  public DecimalPrinter withRounding(RoundingMode mode) {
    DecimalPrinter copy = copyOf(format);
    copy.format.setRoundingMode(mode);
    return copy;
  }

  public DecimalPrinter withPattern(Text pattern) {
    DecimalPrinter copy = copyOf(format);
    copy.format.applyPattern(pattern.toString());
    return copy;
  }

  public Text printDouble(double value) {
    DecimalLayout quick = layout();
    Text text = quick == null ? null : quick.print(value);
    return text != null ? text : Text.of(format.format(value));
  }

  public Text printLong(long value) {
    DecimalLayout quick = layout();
    Text text = quick == null || value != (int) value ? null : quick.print((double) value);
    return text != null ? text : Text.of(format.format(value));
  }

  public Text printNumber(@Nullable Object number) {
    if (number != null && !number.getClass().getName().startsWith("java.")) {
      throw GiveUp.onRow();
    }
    return Text.of(format.format(number));
  }

  /** A Long or a Double, or null if the text does not start with a number. */
  public @Nullable Number parse(Text text) {
    if (format.isParseBigDecimal()) {
      throw GiveUp.onRow();
    }
    ParsePosition position = new ParsePosition(0);
    Number number = format.parse(text.toString(), position);
    return position.getIndex() == 0 ? null : number;
  }

  private @Nullable DecimalLayout layout() {
    if (usesLeft > 0 && --usesLeft == 0) {
      layout = DecimalLayout.of(format);
    }
    return layout;
  }
}
