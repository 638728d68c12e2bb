package dev.glassbox.internal.runtime.time;

import static dev.glassbox.internal.runtime.time.LegacyZone.MILLIS_PER_DAY;
import static dev.glassbox.internal.runtime.time.LegacyZone.UNSTEADY;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.sql.Date;
import java.time.DateTimeException;
import org.apache.spark.sql.catalyst.util.DateTimeUtils;

/** {@code java.sql.Date} as its milliseconds. Each zone here is the default one. */
@Helper
@SuppressWarnings("JavaUtilDate")
public final class SqlDates {
  /** 1 January of the year 1. Spark's conversion of an earlier day may fail. */
  public static final int FIRST_DAY = -719_162;

  /** 1 January 1583, from which the old classes count as {@code java.time} does. */
  public static final int FIRST_GREGORIAN_DAY = -141_349;

  private SqlDates() {}

  public static Date create(long millis) {
    return new Date(millis);
  }

  /** What Spark makes of a stored day, from {@link #FIRST_DAY} on. */
  public static long ofStored(LegacyZone zone, int day) {
    int offset = zone.steadyOffset(day * MILLIS_PER_DAY);
    return offset == UNSTEADY
        ? DateTimeUtils.toJavaDate(day).getTime()
        : day * MILLIS_PER_DAY - offset;
  }

  /**
   * How many days later than a stored Gregorian day its date shows: 1 where the zone skipped that
   * day, -1 in some hand-made zones, else 0.
   */
  public static int drift(LegacyZone zone, int day) {
    if (zone.steadyOffset(day * MILLIS_PER_DAY) != UNSTEADY) {
      return 0;
    }
    return (int) (DateTimeUtils.toJavaDate(day).toLocalDate().toEpochDay() - day);
  }

  @Helper(mayThrow = true)
  public static int toStored(LegacyZone zone, long millis) {
    int offset = zone.steadyOffset(millis);
    if (offset != UNSTEADY) {
      return (int) Math.floorDiv(millis + offset, MILLIS_PER_DAY);
    }
    try {
      return DateTimeUtils.fromJavaDate(new Date(millis));
    } catch (ArithmeticException | DateTimeException e) {
      throw GiveUp.onRow();
    }
  }

  /**
   * The day of {@code toLocalDate()}, which fails on a leap day that only the Julian calendar has.
   */
  @Helper(mayThrow = true)
  public static long toLocalDay(LegacyZone zone, long millis) {
    int offset = zone.steadyOffset(millis);
    return offset == UNSTEADY
        ? new Date(millis).toLocalDate().toEpochDay()
        : Math.floorDiv(millis + offset, MILLIS_PER_DAY);
  }

  /** As {@code valueOf(LocalDate)}. */
  public static long ofLocalDay(LegacyZone zone, int day) {
    int offset = zone.steadyOffset(day * MILLIS_PER_DAY);
    return offset == UNSTEADY
        ? Date.valueOf(Days.toDate(day)).getTime()
        : day * MILLIS_PER_DAY - offset;
  }

  /** As {@code valueOf(String)}, or {@link UtilDates#UNPARSEABLE} where that throws. */
  public static long parse(LegacyZone zone, Text text) {
    long day = IsoText.wholeDay(text);
    if (day != IsoText.NONE) {
      return ofLocalDay(zone, (int) day);
    }
    String chars = text.toString();
    try {
      return chars.indexOf('-') == 4 ? Date.valueOf(chars).getTime() : UtilDates.UNPARSEABLE;
    } catch (IllegalArgumentException e) {
      return UtilDates.UNPARSEABLE;
    }
  }

  public static Text toText(LegacyZone zone, long millis) {
    int offset = zone.steadyOffset(millis);
    return offset == UNSTEADY
        ? Text.of(new Date(millis).toString())
        : Days.toText((int) Math.floorDiv(millis + offset, MILLIS_PER_DAY));
  }
}
