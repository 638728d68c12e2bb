package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.ADAPTER;
import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.DecimalPrinter;
import dev.glassbox.internal.runtime.text.SharedNumberFormat;
import dev.glassbox.internal.runtime.text.Text;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import scala.math.ScalaNumber;

/** A {@code DecimalFormat}. Its settings are a value, so a format is built once per task. */
@ModelsOf({NumberFormats.GENERAL, NumberFormats.DECIMAL})
final class NumberFormats implements StandIn {
  static final String GENERAL = "java.text.NumberFormat";
  static final String DECIMAL = "java.text.DecimalFormat";

  /** Whether it is a copy of a capture or a static, which a change would have to reach. */
  private final boolean isCopy;

  private DecimalPrinter printer;

  private NumberFormats(DecimalPrinter printer, boolean isCopy) {
    this.printer = printer;
    this.isCopy = isCopy;
  }

  @Model(value = CONSTRUCTOR, owner = DECIMAL)
  static NumberFormats of(Text pattern) {
    return of(pattern, DecimalPrinter.symbols(Formatting.defaultLocale()));
  }

  @Model(value = CONSTRUCTOR, owner = DECIMAL)
  static NumberFormats of(Text pattern, DecimalFormatSymbols symbols) {
    return new NumberFormats(
        DecimalPrinter.of(notNull(pattern), NumberSymbols.current(symbols)), false);
  }

  @Model(ADAPTER)
  static NumberFormats adapt(Object real) {
    return new NumberFormats(SharedNumberFormat.of((NumberFormat) real).current(), true);
  }

  @Model(
      value = STATIC,
      name = {"getInstance", "getNumberInstance"})
  static NumberFormats getInstance() {
    return getInstance(Formatting.defaultLocale());
  }

  @Model(
      value = STATIC,
      name = {"getInstance", "getNumberInstance"})
  static NumberFormats getInstance(Locale locale) {
    return standard(DecimalPrinter.NUMBER, locale);
  }

  @Model(STATIC)
  static NumberFormats getIntegerInstance() {
    return getIntegerInstance(Formatting.defaultLocale());
  }

  @Model(STATIC)
  static NumberFormats getIntegerInstance(Locale locale) {
    return standard(DecimalPrinter.INTEGER, locale);
  }

  @Model(STATIC)
  static NumberFormats getPercentInstance() {
    return getPercentInstance(Formatting.defaultLocale());
  }

  @Model(STATIC)
  static NumberFormats getPercentInstance(Locale locale) {
    return standard(DecimalPrinter.PERCENT, locale);
  }

  @Model(STATIC)
  static NumberFormats getCurrencyInstance() {
    return getCurrencyInstance(Formatting.defaultLocale());
  }

  @Model(STATIC)
  static NumberFormats getCurrencyInstance(Locale locale) {
    return standard(DecimalPrinter.CURRENCY, locale);
  }

  private static NumberFormats standard(int style, Locale locale) {
    return new NumberFormats(DecimalPrinter.standard(style, notNull(locale)), false);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(DECIMAL, className);
  }

  public Text format(double value) {
    return printer.printDouble(value);
  }

  public Text format(long value) {
    return printer.printLong(value);
  }

  public Text format(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      return format(((Number) value).doubleValue());
    }
    if (value instanceof Integer || value instanceof Long) {
      return format(((Number) value).longValue());
    }
    if (value instanceof ScalaNumber number) {
      return format(number.doubleValue());
    }
    return printer.printNumber(Eval.real(value));
  }

  public Number parse(Text text) {
    Number number = printer.parse(notNull(text));
    if (number == null) {
      throw Eval.failure(ParseException.class);
    }
    // Boxing anew tells the evaluator that these are the only classes.
    if (number instanceof Long whole) {
      return whole.longValue();
    }
    return ((Double) number).doubleValue();
  }

  public void setMinimumIntegerDigits(int count) {
    change(printer.with(DecimalPrinter.LEAST_WHOLE_DIGITS, count));
  }

  public void setMaximumIntegerDigits(int count) {
    change(printer.with(DecimalPrinter.MOST_WHOLE_DIGITS, count));
  }

  public void setMinimumFractionDigits(int count) {
    change(printer.with(DecimalPrinter.LEAST_DECIMALS, count));
  }

  public void setMaximumFractionDigits(int count) {
    change(printer.with(DecimalPrinter.MOST_DECIMALS, count));
  }

  public void setGroupingSize(int size) {
    change(printer.with(DecimalPrinter.GROUP_SIZE, size));
  }

  public void setGroupingUsed(boolean used) {
    change(printer.with(DecimalPrinter.GROUPING, used ? 1 : 0));
  }

  public void setRoundingMode(RoundingMode mode) {
    change(printer.withRounding(notNull(mode)));
  }

  public void applyPattern(Text pattern) {
    change(printer.withPattern(notNull(pattern)));
  }

  private void change(DecimalPrinter changed) {
    if (isCopy) {
      throw Eval.unsupported("changes a number format that it shares");
    }
    printer = changed;
  }
}
