package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.SqlType.Scalar;
import dev.glassbox.internal.ir.solver.Keys;
import dev.glassbox.internal.ir.solver.Ranges;
import java.time.LocalDate;

/** Widens ranges for sources whose values are not quite those that Spark reads from them. */
final class Margins {
  private static final long MICROS_PER_DAY = 86_400_000_000L;

  /** Old files and drivers count earlier days and hours in another calendar. */
  private static final long FIRST_DAY = LocalDate.of(1600, 1, 1).toEpochDay();

  private static final long FIRST_DAY_WITH_HOURS = LocalDate.of(1900, 1, 3).toEpochDay();

  /** Later years have no common spelling, and a driver may read infinity as the end of 9999. */
  private static final long LAST_DAY = LocalDate.of(9999, 12, 28).toEpochDay();

  /** Two zones differ by at most 36 hours. */
  private static final long ANY_ZONE = 2 * MICROS_PER_DAY;

  /** More than the error of a number that is printed with six digits. */
  private static final long FLOAT_STEPS = 1L << 9;

  private static final long DOUBLE_STEPS = FLOAT_STEPS << 29;

  private Margins() {}

  /** No bound falls among the earliest or latest times, or between the two zeros. */
  static Ranges forExact(SqlType type, Ranges keys) {
    if (type == Scalar.DATE || isTimestamp(type)) {
      long late = type == Scalar.DATE ? LAST_DAY : LAST_DAY * MICROS_PER_DAY;
      return keys.absorbing(early(type)).absorbing(new Ranges.Span(late, Long.MAX_VALUE));
    }
    return Comparisons.withBothZeros(keys, type.machineType());
  }

  /** A file may store a decimal in 32 bits, though the table is wider. Spark then cuts a bound. */
  static Ranges forNarrowerFiles(SqlType.Decimal type, Ranges keys) {
    // The keys of the widest decimals have at most six places.
    int placesLeftOut = type.precision() > 18 ? Math.max(0, type.scale() - 6) : 0;
    long large = (long) (2e9 / Math.pow(10, placesLeftOut));
    return keys.absorbing(new Ranges.Span(Long.MIN_VALUE, -large))
        .absorbing(new Ranges.Span(large, Long.MAX_VALUE));
  }

  /** For a source that may hold a timestamp in any zone, and with fewer digits. */
  static Ranges forAnyZone(SqlType type, Ranges keys) {
    return forExact(type, isTimestamp(type) ? widened(keys, ANY_ZONE, type) : keys);
  }

  /** For dates that become midnight in one zone, and are read back in another. */
  static Ranges forDatesInAnyZone(Ranges days) {
    return widened(days, ANY_ZONE / MICROS_PER_DAY, Scalar.DATE);
  }

  /**
   * For a source that exchanges values as text. It may round them, move a date by a day on the way
   * through a zone, and refuse a float that is infinite, huge or tiny.
   */
  static Ranges forPrinted(SqlType type, Ranges keys) {
    if (type == Scalar.FLOAT || type == Scalar.DOUBLE) {
      long tiny = keyOf(type, 1e-30f);
      long huge = keyOf(type, 1e30f);
      return widened(keys, type == Scalar.FLOAT ? FLOAT_STEPS : DOUBLE_STEPS, type)
          .absorbing(new Ranges.Span(Long.MIN_VALUE, ~huge))
          .absorbing(new Ranges.Span(~tiny, tiny))
          .absorbing(new Ranges.Span(huge, Long.MAX_VALUE));
    }
    boolean mayBeOffByOne = type == Scalar.DATE || type instanceof SqlType.Decimal;
    return forAnyZone(type, mayBeOffByOne ? widened(keys, 1, type) : keys);
  }

  static Ranges.Span early(SqlType type) {
    return new Ranges.Span(
        Long.MIN_VALUE, type == Scalar.DATE ? FIRST_DAY : FIRST_DAY_WITH_HOURS * MICROS_PER_DAY);
  }

  static boolean isTimestamp(SqlType type) {
    return type == Scalar.TIMESTAMP || type == Scalar.TIMESTAMP_NTZ;
  }

  private static long keyOf(SqlType type, float value) {
    return Keys.of(type == Scalar.FLOAT ? Constant.of(value) : Constant.of((double) value));
  }

  private static Ranges widened(Ranges keys, long steps, SqlType type) {
    Ranges.Span domain = Keys.domain(type);
    return new Ranges(
        keys.spans().stream()
            .map(
                span ->
                    new Ranges.Span(
                        Math.max(span.first(), domain.first() + steps) - steps,
                        Math.min(span.last(), domain.last() - steps) + steps))
            .toList());
  }
}
