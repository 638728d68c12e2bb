package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.time.Days;
import dev.glassbox.internal.runtime.time.LegacyZone;
import dev.glassbox.internal.runtime.time.Seconds;
import dev.glassbox.internal.runtime.time.SqlDates;
import dev.glassbox.internal.runtime.time.UtilDates;
import java.util.Date;

/** A {@code java.util.Date} as its milliseconds. It has no setters, so a change is unsupported. */
@SuppressWarnings("JavaUtilDate")
class DateValue implements StandIn {
  private static final long FIRST_GREGORIAN_MILLI = SqlDates.FIRST_GREGORIAN_DAY * 86_400_000L;

  private final long millis;

  DateValue(long millis) {
    this.millis = millis;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.util.Date", className);
  }

  @Override
  public Object real() {
    return UtilDates.create(getTime());
  }

  public long getTime() {
    return millis;
  }

  public Object toInstant() {
    return InstantValue.ofMillis(getTime());
  }

  public boolean before(Date other) {
    return order(other) < 0;
  }

  public boolean after(Date other) {
    return order(other) > 0;
  }

  public int compareTo(Date other) {
    return order(other);
  }

  @Model(name = "compareTo")
  public int compareToAny(Object other) {
    return compareTo((Date) other);
  }

  @Model(name = "equals")
  public boolean isEqualTo(Object other) {
    return other instanceof Date date && order(date) == 0;
  }

  @Model(name = "hashCode")
  public int hash() {
    return Long.hashCode(getTime());
  }

  public int getYear() {
    return Days.year(shownDay()) - 1900;
  }

  public int getMonth() {
    return Days.month(shownDay()) - 1;
  }

  public int getDate() {
    return Days.dayOfMonth(shownDay());
  }

  public int getDay() {
    return Math.floorMod(shownDay() + 4, 7);
  }

  public int getHours() {
    return secondOfDay() / 3600;
  }

  public int getMinutes() {
    return secondOfDay() / 60 % 60;
  }

  public int getSeconds() {
    return secondOfDay() % 60;
  }

  @Override
  public String toString() {
    return UtilDates.toText(getTime());
  }

  /** Compares the milliseconds. */
  int order(Date other) {
    return Long.compare(getTime(), other.getTime());
  }

  int shownDay() {
    return Seconds.day(wallSecond());
  }

  int secondOfDay() {
    return Seconds.ofDay(wallSecond());
  }

  private long wallSecond() {
    long time = getTime();
    if (time < FIRST_GREGORIAN_MILLI || time > Seconds.LIMIT * 999) {
      throw Eval.rare("reads a field of a date outside the Gregorian calendar");
    }
    return UtilDates.toWall(LegacyZone.systemDefault(), time);
  }
}
