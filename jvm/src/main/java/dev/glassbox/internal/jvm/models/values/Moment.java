package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.time.Seconds;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalUnit;

/**
 * What an {@code Instant} and a {@code LocalDateTime} share: a second since 1970, and its nanos.
 */
abstract class Moment implements StandIn {
  /** The microseconds of any second within this fit a long. */
  private static final long STORABLE = Long.MAX_VALUE / 1_000_000 - 1;

  /** Within {@link Seconds#LIMIT}. */
  final long second;

  final int nano;

  Moment(long second, int nano) {
    this.second = second;
    this.nano = nano;
  }

  static Error tooFar() {
    return Eval.rare("reaches a time that is many thousands of years away");
  }

  static long bounded(long second) {
    if (second < -Seconds.LIMIT || second > Seconds.LIMIT) {
      throw tooFar();
    }
    return second;
  }

  static long secondOfMicros(long micros) {
    return Math.floorDiv(micros, 1_000_000L);
  }

  static int nanoOfMicros(long micros) {
    return (int) Math.floorMod(micros, 1_000_000L) * 1000;
  }

  static long micros(long second, int nano) {
    if (second < -STORABLE || second > STORABLE) {
      throw tooFar();
    }
    return second * 1_000_000 + nano / 1000;
  }

  /** The seconds in a unit from seconds to days, or else 0. */
  static long secondsIn(TemporalUnit unit) {
    if (unit == ChronoUnit.SECONDS) {
      return 1;
    } else if (unit == ChronoUnit.MINUTES) {
      return 60;
    } else if (unit == ChronoUnit.HOURS) {
      return 3600;
    }
    return unit == ChronoUnit.DAYS ? Seconds.PER_DAY : 0;
  }

  /** One of the same class at another second. */
  abstract Object at(long otherSecond);

  public int getNano() {
    return nano;
  }

  public Object plusSeconds(long seconds) {
    return at(second + seconds);
  }

  public Object minusSeconds(long seconds) {
    return at(second - seconds);
  }

  boolean precedes(long otherSecond, int otherNano) {
    return second < otherSecond || (second == otherSecond && nano < otherNano);
  }

  boolean follows(long otherSecond, int otherNano) {
    return second > otherSecond || (second == otherSecond && nano > otherNano);
  }

  /** Whole seconds, rounded towards zero. */
  long secondsUntil(Moment end) {
    long seconds = end.second - second;
    if (seconds > 0 && end.nano < nano) {
      return seconds - 1;
    }
    return seconds < 0 && end.nano > nano ? seconds + 1 : seconds;
  }
}
