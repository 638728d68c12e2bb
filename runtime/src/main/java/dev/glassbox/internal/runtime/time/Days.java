package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/** Arithmetic on days since 1970, in the proleptic Gregorian calendar. */
@Helper
public final class Days {
  private static final long DAYS_IN_400_YEARS = 146_097;

  /** Enough cycles of 400 years to put every int day after the origin, which is a 1 March. */
  private static final long CYCLES_BEFORE_YEAR_0 = 14_700;

  private static final long ORIGIN_TO_1970 = CYCLES_BEFORE_YEAR_0 * DAYS_IN_400_YEARS + 719_468;
  private static final long ORIGIN_TO_YEAR_0 = CYCLES_BEFORE_YEAR_0 * 400;
  private static final int MARCH_TO_JANUARY = 306;
  private static final DayOfWeek[] WEEKDAYS = DayOfWeek.values();

  private Days() {}

  public static int year(int day) {
    long quarters = quarterDays(day);
    long sinceOrigin = quarters / DAYS_IN_400_YEARS * 100 + quartersInCentury(day) / 1461;
    return (int) (sinceOrigin - ORIGIN_TO_YEAR_0) + (sinceMarch(day) >= MARCH_TO_JANUARY ? 1 : 0);
  }

  public static int month(int day) {
    int months = (5 * sinceMarch(day) + 2) / 153;
    return months < 10 ? months + 3 : months - 9;
  }

  public static int dayOfMonth(int day) {
    return (5 * sinceMarch(day) + 2) % 153 / 5 + 1;
  }

  public static int dayOfYear(int day) {
    return (int) (day - of(year(day), 1, 1)) + 1;
  }

  public static DayOfWeek dayOfWeek(int day) {
    return WEEKDAYS[Math.floorMod(day + 3L, 7)];
  }

  public static Month monthConstant(int day) {
    return Month.of(month(day));
  }

  public static int lengthOfMonth(int day) {
    return lengthOf(year(day), month(day));
  }

  /** Whether {@code LocalDate.of} accepts these. */
  public static boolean isDate(int year, int month, int dayOfMonth) {
    return year >= Year.MIN_VALUE
        && year <= Year.MAX_VALUE
        && month >= 1
        && month <= 12
        && dayOfMonth >= 1
        && (dayOfMonth <= 28 || dayOfMonth <= lengthOf(year, month));
  }

  /** The day of a date that {@link #isDate}. */
  public static long of(int year, int month, int dayOfMonth) {
    long years = (month > 2 ? year : year - 1L) + ORIGIN_TO_YEAR_0;
    long leapDays = (years >> 2) - Math.floorDiv(years, 100) + Math.floorDiv(years, 400);
    int sinceMarch = (153 * (month > 2 ? month - 3 : month + 9) + 2) / 5 + dayOfMonth - 1;
    return years * 365 + leapDays + sinceMarch - ORIGIN_TO_1970;
  }

  public static long ofDate(LocalDate date) {
    return date.toEpochDay();
  }

  /** As {@code LocalDate.plusMonths}, which stops at the end of a shorter month. */
  public static long plusMonths(int day, int months) {
    long total = monthsSinceYear0(day) + months;
    int year = (int) Math.floorDiv(total, 12);
    int month = Math.floorMod(total, 12) + 1;
    return of(year, month, Math.min(dayOfMonth(day), lengthOf(year, month)));
  }

  /** Whole months, rounded towards zero. */
  public static long monthsBetween(int from, int to) {
    long months = monthsSinceYear0(to) - monthsSinceYear0(from);
    return (months * 32 + dayOfMonth(to) - dayOfMonth(from)) / 32;
  }

  public static LocalDate toDate(int day) {
    return LocalDate.of(year(day), month(day), dayOfMonth(day));
  }

  /** As {@code LocalDate.toString}. */
  public static Text toText(int day) {
    int year = year(day);
    if (year < 0 || year > 9999) {
      return Text.of(toDate(day).toString());
    }
    return new Ink(10).date(year, month(day), dayOfMonth(day)).toText();
  }

  private static int lengthOf(int year, int month) {
    if (month == 2) {
      return Year.isLeap(year) ? 29 : 28;
    }
    return 30 + ((month + (month >> 3)) & 1);
  }

  private static long monthsSinceYear0(int day) {
    return year(day) * 12L + month(day) - 1;
  }

  /** Counted in quarters of a day, all centuries are equally long, and so are all years in one. */
  private static long quarterDays(int day) {
    return 4 * (day + ORIGIN_TO_1970) + 3;
  }

  private static int quartersInCentury(int day) {
    return (int) (quarterDays(day) % DAYS_IN_400_YEARS) | 3;
  }

  private static int sinceMarch(int day) {
    return quartersInCentury(day) % 1461 / 4;
  }
}
