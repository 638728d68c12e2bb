package dev.glassbox.internal.runtime.time;

import static dev.glassbox.internal.runtime.time.LegacyZone.MILLIS_PER_DAY;
import static dev.glassbox.internal.runtime.time.LegacyZone.UNSTEADY;

import dev.glassbox.internal.runtime.Helper;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.TimeZone;

/** What a {@code Calendar} does while all its fields follow from its milliseconds. */
@Helper(mayThrow = true)
@SuppressWarnings("JavaUtilDate")
public final class LegacyCalendar {
  private static final long GREGORIAN_CHANGE = -12_219_292_800_000L;

  /** One that is made for a single row, in that row's zone, never gets to take notes. */
  private static final int USES_BEFORE_NOTES = 8;

  private final Calendar scratch;
  private final LegacyZone zone;
  private final boolean plain;
  private int uses;

  private LegacyCalendar(Calendar scratch) {
    this.scratch = scratch;
    this.zone = new LegacyZone(scratch.getTimeZone());
    this.plain = isPlainGregorian(scratch);
  }

  /**
   * A calendar in this zone, with this locale's weeks.
   *
   * @param gregorian false for the locale's own calendar, as from {@code Calendar.getInstance}
   */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static LegacyCalendar of(TimeZone zone, Locale locale, boolean gregorian) {
    TimeZone checked = LegacyZone.checked(zone);
    return new LegacyCalendar(
        gregorian ? new GregorianCalendar(checked, locale) : Calendar.getInstance(checked, locale));
  }

  /** The time at which a task's new calendars start, for the fields that no result depends on. */
  @Helper(Helper.Kind.AMBIENT)
  public static long clock() {
    return System.currentTimeMillis();
  }

  /** The default zone, unless the locale names one. */
  @Helper(Helper.Kind.AMBIENT)
  public static TimeZone zoneFor(Locale locale) {
    return Calendar.getInstance(locale).getTimeZone();
  }

  static boolean isPlainGregorian(Calendar calendar) {
    return calendar.getClass() == GregorianCalendar.class
        && ((GregorianCalendar) calendar).getGregorianChange().getTime() == GREGORIAN_CHANGE;
  }

  /** A real calendar at this time. */
  @Helper(Helper.Kind.READS)
  public Calendar open(long millis) {
    Calendar calendar = (Calendar) scratch.clone();
    calendar.setTimeInMillis(millis);
    return calendar;
  }

  public int get(long millis, int field) {
    int offset = steadyOffset(millis);
    if (offset == UNSTEADY) {
      return at(millis).get(field);
    }
    int day = (int) Math.floorDiv(millis + offset, MILLIS_PER_DAY);
    int time = (int) Math.floorMod(millis + offset, MILLIS_PER_DAY);
    return switch (field) {
      case Calendar.YEAR -> Days.year(day);
      case Calendar.MONTH -> Days.month(day) - 1;
      case Calendar.DAY_OF_MONTH -> Days.dayOfMonth(day);
      case Calendar.DAY_OF_YEAR -> Days.dayOfYear(day);
      case Calendar.DAY_OF_WEEK -> Days.dayOfWeek(day).getValue() % 7 + 1;
      case Calendar.AM_PM -> time / 43_200_000;
      case Calendar.HOUR -> time / 3_600_000 % 12;
      case Calendar.HOUR_OF_DAY -> time / 3_600_000;
      case Calendar.MINUTE -> time / 60_000 % 60;
      case Calendar.SECOND -> time / 1000 % 60;
      case Calendar.MILLISECOND -> time % 1000;
      default -> at(millis).get(field);
    };
  }

  /** As {@code add} on a field of days. */
  public long plusDays(long millis, int days) {
    int offset = steadyOffset(millis);
    long later = millis + days * MILLIS_PER_DAY;
    if (offset != UNSTEADY && offset == steadyOffset(later)) {
      return later;
    }
    at(millis).add(Calendar.DAY_OF_MONTH, days);
    return scratch.getTimeInMillis();
  }

  private int steadyOffset(long millis) {
    if (uses < USES_BEFORE_NOTES) {
      uses++;
      return UNSTEADY;
    }
    return plain ? zone.steadyOffset(millis) : UNSTEADY;
  }

  private Calendar at(long millis) {
    scratch.setTimeInMillis(millis);
    return scratch;
  }
}
