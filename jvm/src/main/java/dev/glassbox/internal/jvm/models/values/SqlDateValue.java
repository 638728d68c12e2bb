package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.time.LegacyZone;
import dev.glassbox.internal.runtime.time.SqlDates;
import dev.glassbox.internal.runtime.time.UtilDates;
import java.util.Date;

/**
 * A {@code java.sql.Date}. One that comes from a column or a literal is its day, and answers from
 * that where it can, with nothing that throws, so that the solver can follow.
 */
@SuppressWarnings("JavaUtilDate")
final class SqlDateValue extends DateValue {
  /** Midnights this many days apart are in the same order in every zone. */
  private static final int CLEARLY_APART = 3;

  private final boolean isStored;
  private final int storedDay;

  SqlDateValue(long millis) {
    this(millis, false, 0);
  }

  private SqlDateValue(long millis, boolean isStored, int storedDay) {
    super(millis);
    this.isStored = isStored;
    this.storedDay = storedDay;
  }

  static SqlDateValue ofStored(int day) {
    if (day < SqlDates.FIRST_DAY) {
      throw Eval.rare("takes a date before the year 1");
    }
    return new SqlDateValue(0, true, day);
  }

  /** As {@code valueOf(LocalDate)}, which agrees with Spark on Gregorian days. */
  static SqlDateValue ofLocalDay(int day) {
    return Eval.isConstant(day) && day >= SqlDates.FIRST_GREGORIAN_DAY
        ? ofStored(day)
        : new SqlDateValue(SqlDates.ofLocalDay(LegacyZone.systemDefault(), day));
  }

  static SqlDateValue of(java.sql.Date date) {
    return (Object) date instanceof SqlDateValue value
        ? value
        : new SqlDateValue(UtilDates.millis(UtilDates.checked(date)));
  }

  int toStored() {
    return hasGregorianDay()
        ? shownDay()
        : SqlDates.toStored(LegacyZone.systemDefault(), getTime());
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.sql.Date", className);
  }

  @Override
  public Object real() {
    return SqlDates.create(getTime());
  }

  @Override
  public long getTime() {
    return isStored ? SqlDates.ofStored(LegacyZone.systemDefault(), storedDay) : super.getTime();
  }

  public Object toLocalDate() {
    return hasGregorianDay()
        ? new LocalDateValue(shownDay())
        : LocalDateValue.ofDay(SqlDates.toLocalDay(LegacyZone.systemDefault(), getTime()));
  }

  @Override
  public Object toInstant() {
    throw Eval.failure(UnsupportedOperationException.class);
  }

  @Override
  public String toString() {
    return Eval.string(SqlDates.toText(LegacyZone.systemDefault(), getTime()));
  }

  @Override
  int order(Date other) {
    if (hasGregorianDay()
        && (Object) other instanceof SqlDateValue date
        && date.hasGregorianDay()) {
      if (storedDay <= date.storedDay - CLEARLY_APART) {
        return -1;
      } else if (storedDay - CLEARLY_APART >= date.storedDay) {
        return 1;
      }
    }
    return super.order(other);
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
    return isStored && storedDay >= SqlDates.FIRST_GREGORIAN_DAY;
  }
}
