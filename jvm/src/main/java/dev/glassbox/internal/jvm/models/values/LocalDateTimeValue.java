package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.time.Seconds;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoLocalDateTime;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;
import org.jspecify.annotations.Nullable;

/** A {@code LocalDateTime}. */
@SuppressWarnings("JavaLocalDateTimeGetNano")
final class LocalDateTimeValue extends Moment {
  private LocalDateTimeValue(long second, int nano) {
    super(second, nano);
  }

  static LocalDateTimeValue of(long second, int nano) {
    return new LocalDateTimeValue(bounded(second), nano);
  }

  static LocalDateTimeValue ofMicros(long micros) {
    return new LocalDateTimeValue(secondOfMicros(micros), nanoOfMicros(micros));
  }

  static LocalDateTimeValue onWall(long epochSecond, int nano, @Nullable ZoneId zone) {
    if (zone == null) {
      throw Eval.failure(NullPointerException.class);
    }
    return of(Seconds.onWall(epochSecond, zone), nano);
  }

  /** The wall second of a stand-in or of a real one. */
  static long secondOf(@Nullable Object time) {
    if (time instanceof LocalDateTimeValue value) {
      return value.second;
    } else if (time instanceof LocalDateTime real) {
      return Seconds.ofDateTime(real);
    } else if (time == null) {
      throw Eval.failure(NullPointerException.class);
    }
    throw Eval.unsupported("uses a time of another calendar");
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.time.LocalDateTime", className);
  }

  @Override
  public LocalDateTime real() {
    return Seconds.toDateTime(second, nano);
  }

  @Override
  Object at(long otherSecond) {
    return of(otherSecond, nano);
  }

  public LocalDateValue toLocalDate() {
    return new LocalDateValue(Seconds.day(second));
  }

  public int getYear() {
    return toLocalDate().getYear();
  }

  public int getMonthValue() {
    return toLocalDate().getMonthValue();
  }

  public int getDayOfMonth() {
    return toLocalDate().getDayOfMonth();
  }

  public DayOfWeek getDayOfWeek() {
    return toLocalDate().getDayOfWeek();
  }

  public int getHour() {
    return Seconds.ofDay(second) / 3600;
  }

  public int getMinute() {
    return Seconds.ofDay(second) / 60 % 60;
  }

  public int getSecond() {
    return Seconds.ofDay(second) % 60;
  }

  public Object plusDays(long days) {
    return plusSeconds((long) LocalDateValue.narrow(days) * Seconds.PER_DAY);
  }

  public Object minusDays(long days) {
    return plusDays(-days);
  }

  public Object plusHours(long hours) {
    return plusSeconds(LocalDateValue.narrow(hours) * 3600L);
  }

  public Object minusHours(long hours) {
    return plusHours(-hours);
  }

  public Object plusMinutes(long minutes) {
    return plusSeconds(LocalDateValue.narrow(minutes) * 60L);
  }

  public Object minusMinutes(long minutes) {
    return plusMinutes(-minutes);
  }

  public boolean isBefore(ChronoLocalDateTime<?> other) {
    return precedes(secondOf(other), ((LocalDateTime) other).getNano());
  }

  public boolean isAfter(ChronoLocalDateTime<?> other) {
    return follows(secondOf(other), ((LocalDateTime) other).getNano());
  }

  public long toEpochSecond(ZoneOffset offset) {
    return second - offset.getTotalSeconds();
  }

  public Object toInstant(ZoneOffset offset) {
    return InstantValue.of(toEpochSecond(offset), nano);
  }

  public long until(Temporal end, TemporalUnit unit) {
    long length = secondsIn(unit);
    if (length != 0 && (Object) end instanceof LocalDateTimeValue time) {
      return secondsUntil(time) / length;
    }
    return real().until(end, unit);
  }
}
