package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import java.time.DayOfWeek;
import java.time.ZoneId;

/** A {@code ZonedDateTime} that came from an instant. */
final class ZonedValue implements StandIn {
  private final InstantValue instant;
  private final ZoneId zone;
  private final LocalDateTimeValue wall;

  ZonedValue(InstantValue instant, ZoneId zone, LocalDateTimeValue wall) {
    this.instant = instant;
    this.zone = zone;
    this.wall = wall;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.time.ZonedDateTime", className);
  }

  @Override
  public Object real() {
    return instant.real().atZone(zone);
  }

  public Object toInstant() {
    return instant;
  }

  public Object toLocalDateTime() {
    return wall;
  }

  public Object toLocalDate() {
    return wall.toLocalDate();
  }

  public Object withZoneSameInstant(ZoneId other) {
    return instant.atZone(other);
  }

  public int getYear() {
    return wall.getYear();
  }

  public int getMonthValue() {
    return wall.getMonthValue();
  }

  public int getDayOfMonth() {
    return wall.getDayOfMonth();
  }

  public DayOfWeek getDayOfWeek() {
    return wall.getDayOfWeek();
  }

  public int getHour() {
    return wall.getHour();
  }

  public int getMinute() {
    return wall.getMinute();
  }
}
