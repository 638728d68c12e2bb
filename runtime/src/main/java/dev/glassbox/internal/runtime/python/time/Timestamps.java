package dev.glassbox.internal.runtime.python.time;

import static dev.glassbox.internal.runtime.python.time.Micros.PER_SECOND;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Model.Effect;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.numbers.Arithmetic;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** Models that pass between a {@code datetime} and seconds since 1970, or between zones. */
public final class Timestamps {
  private static final String FROM_TIMESTAMP =
      "datetime.datetime.fromtimestamp(timestamp, tz=None)";
  private static final String UTC_FROM_TIMESTAMP =
      "datetime.datetime.utcfromtimestamp(timestamp, /)";
  private static final String DATE_FROM_TIMESTAMP = "datetime.date.fromtimestamp(timestamp, /)";

  private static final long BEFORE_YEAR_1 = (PyDate.FIRST_DAY - 2) * ZoneRules.DAY;
  private static final long AFTER_YEAR_9999 = (PyDate.LAST_DAY + 3) * ZoneRules.DAY;

  /** Somewhat further out the C library itself fails, with another error. */
  private static final long FARTHEST = 60_000_000_000_000_000L;

  private Timestamps() {}

  @Model(value = FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDateTime fromSeconds(long seconds, @Nullable Object tz) {
    PyZone zone = Operands.toZone(tz);
    return inZone(micros(seconds), zone);
  }

  @Model(value = FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDateTime fromSeconds(double seconds, @Nullable Object tz) {
    PyZone zone = Operands.toZone(tz);
    return inZone(micros(seconds), zone);
  }

  @Model(value = FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDateTime fromAny(@Nullable Object seconds, @Nullable Object tz) {
    PyZone zone = Operands.toZone(tz);
    return inZone(microsOfAny(seconds), zone);
  }

  private static PyDateTime inZone(long instant, @Nullable PyZone zone) {
    return zone == null ? PyDateTime.ofInstant(instant, true) : zone.atInstant(instant);
  }

  @Model(value = UTC_FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDateTime universalFromSeconds(long seconds, Dialect dialect) {
    Deprecations.since(12, dialect);
    return PyDateTime.ofLocalMicros(micros(seconds));
  }

  @Model(value = UTC_FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDateTime universalFromSeconds(double seconds, Dialect dialect) {
    Deprecations.since(12, dialect);
    return PyDateTime.ofLocalMicros(micros(seconds));
  }

  @Model(value = UTC_FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDateTime universalFromAny(@Nullable Object seconds, Dialect dialect) {
    Deprecations.since(12, dialect);
    return PyDateTime.ofLocalMicros(microsOfAny(seconds));
  }

  @Model(value = DATE_FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDate dateFromSeconds(long seconds) {
    return DateTimes.date(PyDateTime.ofInstant(micros(seconds), false));
  }

  @Model(value = DATE_FROM_TIMESTAMP, effect = Effect.AMBIENT)
  public static PyDate dateFromAny(@Nullable Object seconds) {
    Object whole = seconds instanceof Double real ? (Object) Math.floor(real) : seconds;
    return DateTimes.date(PyDateTime.ofInstant(microsOfAny(whole), false));
  }

  private static long microsOfAny(@Nullable Object seconds) {
    if (seconds instanceof Long whole) {
      return micros(whole.longValue());
    } else if (seconds instanceof Double real) {
      return micros(real.doubleValue());
    } else if (seconds == null || seconds instanceof Text) {
      throw PyError.TYPE;
    }
    throw GiveUp.onRow();
  }

  private static long micros(long seconds) {
    if (seconds < -FARTHEST || seconds > FARTHEST) {
      throw GiveUp.onRow();
    } else if (seconds < BEFORE_YEAR_1 || seconds > AFTER_YEAR_9999) {
      throw PyError.VALUE;
    }
    return PyDateTime.awayFromEnds(seconds * PER_SECOND);
  }

  private static long micros(double seconds) {
    long whole = (long) Operands.finite(seconds);
    return micros(whole) + (long) Math.rint((seconds - (double) whole) * 1e6);
  }

  @Model(value = "datetime.datetime.timestamp(self, /)", effect = Effect.AMBIENT)
  public static double toSeconds(PyDateTime self) {
    if (self.isAware()) {
      return Arithmetic.divide(self.localMicros() - self.offset(), PER_SECOND);
    }
    long local = Math.floorDiv(PyDateTime.awayFromEnds(self.localMicros()), PER_SECOND);
    long seconds = local - LocalZone.rules().atLocal(local, self.isFolded()).offset();
    return (double) seconds + (double) DateTimes.microsecond(self) / 1e6;
  }

  @Model(value = "datetime.datetime.astimezone(self, /, tz=None)", effect = Effect.AMBIENT)
  public static PyDateTime toZone(PyDateTime self, @Nullable Object tz) {
    PyZone from = self.zone();
    PyZone to = Operands.toZone(tz);
    if (from != null && to != null && from.isSameAs(to)) {
      return self;
    }
    if (self.isFolded() && from instanceof PyTimeZone) {
      // The fold stays only if both zones are one object, which a copy of them does not tell.
      throw GiveUp.onRow();
    }
    long local = PyDateTime.awayFromEnds(self.localMicros());
    long instant = local - (from == null ? localOffset(self) : self.offset());
    return (to == null ? localZoneAt(instant) : to).atInstant(instant);
  }

  /** Versions disagree on a time that the clocks skip. */
  private static long localOffset(PyDateTime naive) {
    ZoneRules rules = LocalZone.rules();
    long local = Math.floorDiv(naive.localMicros(), PER_SECOND);
    int offset = rules.atLocal(local, naive.isFolded()).offset();
    if (rules.at(local - offset).offset() != offset) {
      throw GiveUp.onRow();
    }
    return offset * PER_SECOND;
  }

  private static PyTimeZone localZoneAt(long instant) {
    ZoneRules.Period period = LocalZone.rules().at(Math.floorDiv(instant, PER_SECOND));
    return PyTimeZone.ofMicros(period.offset() * PER_SECOND, period.knownName());
  }
}
