package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.SqlType.Scalar;
import dev.glassbox.internal.ir.solver.Ranges;
import dev.glassbox.internal.ir.solver.RowFilter;
import dev.glassbox.internal.spark.compat.Sessions;
import java.time.ZoneId;

/**
 * Spark sends a date to a file's reader as midnight in the driver's zone, and the reader takes the
 * day that this is in the executor's zone.
 */
final class ShiftedDates {
  private ShiftedDates() {}

  /** Widens the tests of dates, unless each date is certain to arrive as it was. */
  static Reader around(Reader reader) {
    return (path, test) ->
        test.column().type() == Scalar.DATE && test.values() instanceof Ranges days && mayShift()
            ? reader.answer(
                path, new RowFilter.Test(test.column(), Margins.forDatesInAnyZone(days)))
            : reader.answer(path, test);
  }

  private static boolean mayShift() {
    // A zone that moved across the date line has no midnight on the day that it skipped.
    return !Sessions.areLocal()
        || ZoneId.systemDefault().getRules().getTransitions().stream()
            .anyMatch(change -> change.getDuration().toDays() > 0);
  }
}
