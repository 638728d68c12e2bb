package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.time.Days;
import dev.glassbox.internal.runtime.time.Seconds;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import org.jspecify.annotations.Nullable;

/** A {@code LocalDate} as its day since 1970. */
final class LocalDateValue implements StandIn {
  private final int day;

  LocalDateValue(int day) {
    this.day = day;
  }

  static LocalDateValue ofDay(long day) {
    return new LocalDateValue(narrow(day));
  }

  static int narrow(long amount) {
    if (amount != (int) amount) {
      throw Moment.tooFar();
    }
    return (int) amount;
  }

  /** The day of a stand-in or of a real date, which is a constant if the driver knows it. */
  static long dayOf(@Nullable Object date) {
    if (date instanceof LocalDateValue value) {
      return value.day;
    } else if (date == null) {
      throw Eval.failure(NullPointerException.class);
    } else if (!(date instanceof LocalDate)) {
      throw Eval.unsupported("uses a date of another calendar");
    }
    Object known = Eval.whilePlanning(date);
    return Days.ofDate((LocalDate) (known == null ? date : known));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.time.LocalDate", className);
  }

  @Override
  public LocalDate real() {
    return Days.toDate(day);
  }

  public int getYear() {
    return Days.year(day);
  }

  public int getMonthValue() {
    return Days.month(day);
  }

  public Month getMonth() {
    return Days.monthConstant(day);
  }

  public int getDayOfMonth() {
    return Days.dayOfMonth(day);
  }

  public int getDayOfYear() {
    return Days.dayOfYear(day);
  }

  public DayOfWeek getDayOfWeek() {
    return Days.dayOfWeek(day);
  }

  public int lengthOfMonth() {
    return Days.lengthOfMonth(day);
  }

  public long toEpochDay() {
    return day;
  }

  public Object plusDays(long days) {
    return ofDay(day + days);
  }

  public Object minusDays(long days) {
    return ofDay(day - days);
  }

  public Object plusWeeks(long weeks) {
    return plusDays(narrow(weeks) * 7L);
  }

  public Object minusWeeks(long weeks) {
    return plusWeeks(-weeks);
  }

  public Object plusMonths(long months) {
    return ofDay(Days.plusMonths(day, narrow(months)));
  }

  public Object minusMonths(long months) {
    return plusMonths(-months);
  }

  public Object plusYears(long years) {
    return plusMonths(narrow(years) * 12L);
  }

  public Object minusYears(long years) {
    return plusYears(-years);
  }

  public Object withDayOfMonth(int dayOfMonth) {
    if (dayOfMonth < 1 || (dayOfMonth > 28 && dayOfMonth > lengthOfMonth())) {
      throw Eval.failure(DateTimeException.class);
    }
    return plusDays(dayOfMonth - getDayOfMonth());
  }

  public Object atStartOfDay() {
    return LocalDateTimeValue.of((long) day * Seconds.PER_DAY, 0);
  }

  public long until(Temporal end, TemporalUnit unit) {
    if (end instanceof LocalDate && unit == ChronoUnit.DAYS) {
      return dayOf(end) - day;
    } else if (end instanceof LocalDate && unit == ChronoUnit.WEEKS) {
      return (dayOf(end) - day) / 7;
    } else if (end instanceof LocalDate && unit == ChronoUnit.MONTHS) {
      return Days.monthsBetween(day, narrow(dayOf(end)));
    } else if (end instanceof LocalDate && unit == ChronoUnit.YEARS) {
      return Days.monthsBetween(day, narrow(dayOf(end))) / 12;
    }
    return real().until(end, unit);
  }

  @Override
  public String toString() {
    return Eval.string(Days.toText(day));
  }
}
