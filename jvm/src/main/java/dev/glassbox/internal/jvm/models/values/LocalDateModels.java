package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.time.Days;
import dev.glassbox.internal.runtime.time.IsoText;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.chrono.ChronoLocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;

/**
 * Makes {@link LocalDateValue}s, and compares dates by their days so that the solver can follow.
 */
@ModelsOf("java.time.LocalDate")
final class LocalDateModels {
  private LocalDateModels() {}

  @Model(STATIC)
  static Object of(int year, int month, int dayOfMonth) {
    if (!Days.isDate(year, month, dayOfMonth)) {
      throw Eval.failure(DateTimeException.class);
    }
    return LocalDateValue.ofDay(Days.of(year, month, dayOfMonth));
  }

  @Model(STATIC)
  static Object ofEpochDay(long day) {
    return LocalDateValue.ofDay(day);
  }

  @Model(STATIC)
  static Object parse(CharSequence text) {
    return parsed(IsoText.parseDay(FormatterModels.text(text)));
  }

  @Model(STATIC)
  static Object parse(CharSequence text, DateTimeFormatter formatter) {
    return parsed(FormatterModels.parser(formatter).day(FormatterModels.text(text)));
  }

  @Model
  static boolean isBefore(LocalDate date, ChronoLocalDate other) {
    return LocalDateValue.dayOf(date) < LocalDateValue.dayOf(other);
  }

  @Model
  static boolean isAfter(LocalDate date, ChronoLocalDate other) {
    return LocalDateValue.dayOf(date) > LocalDateValue.dayOf(other);
  }

  @Model
  static boolean isEqual(LocalDate date, ChronoLocalDate other) {
    return LocalDateValue.dayOf(date) == LocalDateValue.dayOf(other);
  }

  @Model(name = "equals")
  static boolean isSame(LocalDate date, Object other) {
    return other instanceof LocalDate otherDate && isEqual(date, otherDate);
  }

  @Model(owner = "java.time.temporal.ChronoUnit")
  static long between(ChronoUnit unit, Temporal start, Temporal end) {
    return start.until(end, unit);
  }

  private static Object parsed(long day) {
    if (day == IsoText.NONE) {
      throw Eval.failure(DateTimeParseException.class);
    }
    return LocalDateValue.ofDay(day);
  }
}
