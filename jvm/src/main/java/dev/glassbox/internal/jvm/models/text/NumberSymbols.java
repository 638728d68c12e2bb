package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.DecimalPrinter;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** A {@code DecimalFormatSymbols}. A setter makes a copy, so that it too runs once per task. */
@ModelsOf(NumberSymbols.CLASS)
final class NumberSymbols implements StandIn {
  static final String CLASS = "java.text.DecimalFormatSymbols";

  private DecimalFormatSymbols symbols;

  private NumberSymbols(Locale locale) {
    symbols = DecimalPrinter.symbols(notNull(locale));
  }

  @Model(CONSTRUCTOR)
  static NumberSymbols of() {
    return of(Formatting.defaultLocale());
  }

  @Model(CONSTRUCTOR)
  static NumberSymbols of(Locale locale) {
    return new NumberSymbols(locale);
  }

  @Model(STATIC)
  static NumberSymbols getInstance() {
    return of();
  }

  @Model(STATIC)
  static NumberSymbols getInstance(Locale locale) {
    return of(locale);
  }

  /** The real symbols, as they are now, behind a stand-in or from outside the kernel. */
  static DecimalFormatSymbols current(Object symbols) {
    return notNull(symbols) instanceof NumberSymbols own
        ? own.symbols
        : (DecimalFormatSymbols) symbols;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(CLASS, className);
  }

  public void setDecimalSeparator(char separator) {
    symbols = DecimalPrinter.withSeparator(symbols, false, separator);
  }

  public void setGroupingSeparator(char separator) {
    symbols = DecimalPrinter.withSeparator(symbols, true, separator);
  }
}
