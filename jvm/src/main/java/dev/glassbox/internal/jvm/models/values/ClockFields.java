package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.Calendar;

/**
 * The fields of a new {@code Calendar} that still show the clock. A function may use the date once
 * it has set the year, the month and the day, and anything once it has set the time as well.
 */
final class ClockFields {
  private static final int DATE = 1 << Calendar.YEAR | 1 << Calendar.MONTH | 1 << Calendar.DATE;
  private static final int TIME =
      1 << Calendar.HOUR_OF_DAY
          | 1 << Calendar.MINUTE
          | 1 << Calendar.SECOND
          | 1 << Calendar.MILLISECOND;

  private int unset = DATE | TIME;

  boolean areAllUnset() {
    return unset == (DATE | TIME);
  }

  boolean areAllSet() {
    return unset == 0;
  }

  void setAll() {
    unset = 0;
  }

  void set(int field) {
    if (field >= 0 && field < Calendar.FIELD_COUNT && ((DATE | TIME) >> field & 1) != 0) {
      unset &= ~(1 << field);
    } else {
      require(field);
    }
  }

  /**
   * A time that is only partly set could carry into the date, by an amount that the clock decides.
   */
  void require(int field) {
    if (unset != TIME || field > Calendar.DAY_OF_WEEK_IN_MONTH) {
      requireAll();
    }
  }

  void requireAll() {
    if (unset != 0) {
      throw Eval.unsupported("reads the clock, through a Calendar whose time it has not set");
    }
  }
}
