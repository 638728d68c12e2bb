package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.Helper;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** Seconds since 1970, on the time line or on a wall clock, whose day fits an int. */
@Helper
public final class Seconds {
  public static final int PER_DAY = 86_400;

  /** The furthest from 1970 that these helpers go, with room for a zone's offset. */
  public static final long LIMIT = (Integer.MAX_VALUE - 2L) * PER_DAY;

  private Seconds() {}

  public static int day(long second) {
    return (int) Math.floorDiv(second, PER_DAY);
  }

  public static int ofDay(long second) {
    return Math.floorMod(second, PER_DAY);
  }

  public static Instant toInstant(long second, int nano) {
    return Instant.ofEpochSecond(second, nano);
  }

  public static LocalDateTime toDateTime(long second, int nano) {
    int ofDay = ofDay(second);
    LocalTime time = LocalTime.of(ofDay / 3600, ofDay / 60 % 60, ofDay % 60, nano);
    return LocalDateTime.of(Days.toDate(day(second)), time);
  }

  public static long ofDateTime(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC);
  }

  /** What a wall clock in the zone shows at this instant. */
  public static long onWall(long second, ZoneId zone) {
    ZoneOffset offset =
        zone instanceof ZoneOffset fixed
            ? fixed
            : zone.getRules().getOffset(Instant.ofEpochSecond(second));
    return second + offset.getTotalSeconds();
  }
}
