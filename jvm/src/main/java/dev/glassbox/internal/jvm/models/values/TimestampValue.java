package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.time.LegacyZone;
import dev.glassbox.internal.runtime.time.Seconds;
import dev.glassbox.internal.runtime.time.SqlTimestamps;
import dev.glassbox.internal.runtime.time.UtilDates;
import java.sql.Timestamp;
import java.util.Date;

/** A {@code java.sql.Timestamp}, whose second is within {@link Seconds#LIMIT}. */
@SuppressWarnings("JavaUtilDate")
final class TimestampValue extends DateValue {
  private final long second;
  private final int nano;

  private TimestampValue(long millis, long second, int nano) {
    super(millis);
    this.second = second;
    this.nano = nano;
  }

  static TimestampValue of(long second, int nano) {
    return new TimestampValue(second * 1000 + nano / 1_000_000, Moment.bounded(second), nano);
  }

  static TimestampValue of(Timestamp timestamp) {
    if ((Object) timestamp instanceof TimestampValue value) {
      return value;
    }
    Date real = UtilDates.checked(notNull(timestamp));
    int nano = SqlTimestamps.nano(real);
    long millis = UtilDates.millis(real) - nano / 1_000_000;
    if (millis % 1000 != 0) {
      throw Eval.rare("uses a timestamp from a zone whose offset has a fraction of a second");
    }
    return of(millis / 1000, nano);
  }

  static TimestampValue ofMillis(long millis) {
    InstantValue instant = InstantValue.ofMillis(millis);
    return new TimestampValue(millis, instant.second, instant.nano);
  }

  static TimestampValue ofStored(long stored) {
    long micros = isUnrebased(stored) ? stored : SqlTimestamps.rebaseStored(stored);
    return new TimestampValue(
        Math.floorDiv(micros, 1000L), Moment.secondOfMicros(micros), Moment.nanoOfMicros(micros));
  }

  long toStored() {
    long micros = Moment.micros(second, nano);
    return isUnrebased(micros) ? micros : SqlTimestamps.rebaseToStore(micros);
  }

  private static boolean isUnrebased(long micros) {
    return micros >= SqlTimestamps.FIRST_UNREBASED_MICRO;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.sql.Timestamp", className);
  }

  @Override
  public Object real() {
    return SqlTimestamps.create(second, nano);
  }

  public int getNanos() {
    return nano;
  }

  @Override
  public Object toInstant() {
    return InstantValue.of(second, nano);
  }

  public Object toLocalDateTime() {
    return LocalDateTimeValue.of(SqlTimestamps.toWall(LegacyZone.systemDefault(), second), nano);
  }

  @Model(name = "before")
  public boolean beforeTimestamp(Timestamp other) {
    return compare(of(other)) < 0;
  }

  @Model(name = "after")
  public boolean afterTimestamp(Timestamp other) {
    return compare(of(other)) > 0;
  }

  @Model(name = "compareTo")
  public int compareToTimestamp(Timestamp other) {
    return compare(of(other));
  }

  @Override
  public int compareTo(Date other) {
    return compare(
        other instanceof Timestamp timestamp ? of(timestamp) : ofMillis(other.getTime()));
  }

  @Override
  @Model(name = "equals")
  public boolean isEqualTo(Object other) {
    return other instanceof Timestamp timestamp && compare(of(timestamp)) == 0;
  }

  @Model(name = "equals")
  public boolean isEqualToTimestamp(Timestamp other) {
    return isEqualTo(other);
  }

  @Override
  public String toString() {
    return Eval.string(SqlTimestamps.toText(LegacyZone.systemDefault(), second, nano));
  }

  private int compare(TimestampValue other) {
    return second == other.second
        ? Integer.compare(nano, other.nano)
        : Long.compare(second, other.second);
  }
}
