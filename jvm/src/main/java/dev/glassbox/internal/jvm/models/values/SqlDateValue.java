package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.time.LegacyZone;
import dev.glassbox.internal.runtime.time.SqlDates;
import dev.glassbox.internal.runtime.time.UtilDates;

/**
 * A {@code java.sql.Date}. One that comes from a column keeps its stored day as well, and answers
 * from that where it can, with nothing that throws, so that the solver can follow.
 */
@SuppressWarnings("JavaUtilDate")
final class SqlDateValue extends DateValue {
  private static final int NOT_STORED = Integer.MIN_VALUE;

  private final int storedDay;

  SqlDateValue(long millis) {
    this(millis, NOT_STORED);
  }

  private SqlDateValue(long millis, int storedDay) {
    super(millis);
    this.storedDay = storedDay;
  }

  static SqlDateValue ofStored(int day) {
    if (day < SqlDates.FIRST_DAY) {
      throw Eval.rare("takes a date before the year 1");
    }
    return new SqlDateValue(SqlDates.ofStored(LegacyZone.systemDefault(), day), day);
  }

  static SqlDateValue of(java.sql.Date date) {
    return (Object) date instanceof SqlDateValue value
        ? value
        : new SqlDateValue(UtilDates.millis(date));
  }

  int toStored() {
    return hasGregorianDay() ? shownDay() : SqlDates.toStored(LegacyZone.systemDefault(), millis);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.sql.Date", className);
  }

  @Override
  public Object real() {
    return SqlDates.create(millis);
  }

  public Object toLocalDate() {
    return hasGregorianDay()
        ? new LocalDateValue(shownDay())
        : LocalDateValue.ofDay(SqlDates.toLocalDay(LegacyZone.systemDefault(), millis));
  }

  @Override
  public Object toInstant() {
    throw Eval.failure(UnsupportedOperationException.class);
  }

  @Override
  public String toString() {
    return Eval.string(SqlDates.toText(LegacyZone.systemDefault(), millis));
  }

  /** Each drift has its own branch, so the solver knows the result to within a day. */
  @Override
  int shownDay() {
    if (!hasGregorianDay()) {
      return super.shownDay();
    }
    int drift = SqlDates.drift(LegacyZone.systemDefault(), storedDay);
    return drift == 0 ? storedDay : drift > 0 ? storedDay + 1 : storedDay - 1;
  }

  @Override
  int secondOfDay() {
    throw Eval.failure(IllegalArgumentException.class);
  }

  private boolean hasGregorianDay() {
    return storedDay >= SqlDates.FIRST_GREGORIAN_DAY;
  }
}
