package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.time.Seconds;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalUnit;

/** An {@code Instant}. */
final class InstantValue extends Moment {
  private InstantValue(long second, int nano) {
    super(second, nano);
  }

  static InstantValue of(long second, int nano) {
    return new InstantValue(bounded(second), nano);
  }

  static InstantValue ofMillis(long millis) {
    return of(Math.floorDiv(millis, 1000L), (int) Math.floorMod(millis, 1000L) * 1_000_000);
  }

  static InstantValue ofMicros(long micros) {
    return new InstantValue(secondOfMicros(micros), nanoOfMicros(micros));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.time.Instant", className);
  }

  @Override
  public Instant real() {
    return Seconds.toInstant(second, nano);
  }

  @Override
  Object at(long otherSecond) {
    return of(otherSecond, nano);
  }

  public long getEpochSecond() {
    return second;
  }

  public long toEpochMilli() {
    return second * 1000 + nano / 1_000_000;
  }

  public boolean isBefore(Instant other) {
    return precedes(other.getEpochSecond(), other.getNano());
  }

  public boolean isAfter(Instant other) {
    return follows(other.getEpochSecond(), other.getNano());
  }

  public long until(Temporal end, TemporalUnit unit) {
    long length = secondsIn(unit);
    if (length != 0 && (Object) end instanceof InstantValue instant) {
      return secondsUntil(instant) / length;
    }
    return real().until(end, unit);
  }

  public Object atZone(ZoneId zone) {
    return new ZonedValue(this, zone, LocalDateTimeValue.onWall(second, nano, zone));
  }
}
