package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.sql.Time;
import java.sql.Timestamp;
import java.util.Date;

/** {@code java.util.Date} as its milliseconds. Other code may change a real one between rows. */
@Helper
@SuppressWarnings("JavaUtilDate")
public final class UtilDates {
  /** Stands for a failure to parse, where milliseconds are returned. */
  public static final long UNPARSEABLE = Long.MIN_VALUE;

  private UtilDates() {}

  public static Date create(long millis) {
    return new Date(millis);
  }

  /** Of a date that is {@link #checked}. */
  @Helper(Helper.Kind.READS)
  public static long millis(Date date) {
    return date.getTime();
  }

  /** The wall second of a time that is Gregorian, and within {@link Seconds#LIMIT}. */
  public static long toWall(LegacyZone zone, long millis) {
    return Math.floorDiv(millis + zone.offsetAt(millis), 1000);
  }

  @Helper(Helper.Kind.AMBIENT)
  public static String toText(long millis) {
    return new Date(millis).toString();
  }

  /** Gives up on a date whose code could be the user's. */
  @Helper(mayThrow = true)
  public static Date checked(Date date) {
    Class<?> type = date.getClass();
    if (type != Date.class
        && type != java.sql.Date.class
        && type != Timestamp.class
        && type != Time.class) {
      throw GiveUp.onRow();
    }
    return date;
  }
}
