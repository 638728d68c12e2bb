package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.SqlType.Scalar;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.solver.Keys;
import dev.glassbox.internal.ir.solver.Ranges;
import dev.glassbox.internal.ir.solver.Values;
import dev.glassbox.internal.ir.solver.Values.Nullness;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Who tests a pushed filter, and so which tests lose no row. */
enum Reader {
  /** Spark itself, once for each folder, so that even a test that seldom prunes is worth making. */
  FOLDERS,
  /**
   * Spark compares as SQL does, and Parquet's statistics agree but for NaN, zeros and old dates.
   */
  EXACT,
  /**
   * The parser drops a record as soon as a field fails. Had it gone on, a syntax error could have
   * turned that field into NULL.
   */
  JSON,
  /** ORC orders non-ASCII text in two ways, and a metastore reads a prefix as a pattern. */
  PLAIN,
  /**
   * A database or an unknown source may ignore case, refuse to compare a CLOB or a UUID with text,
   * or read 2 as true and a year as a date. All compare integers alike.
   */
  INTEGERS,
  NONE;

  private static final Set<SqlType> INTEGER_TYPES =
      Set.of(Scalar.BYTE, Scalar.SHORT, Scalar.INT, Scalar.LONG);
  private static final Pattern PLAIN_TEXT = Pattern.compile("[A-Za-z0-9_.:/@-]+");

  /** Old files count early days in another calendar, and late years have no common spelling. */
  private static final Ranges.Span EARLY_DAYS =
      new Ranges.Span(Long.MIN_VALUE, LocalDate.of(1600, 1, 1).toEpochDay());

  private static final Ranges.Span LATE_DAYS =
      new Ranges.Span(LocalDate.of(9999, 12, 31).toEpochDay(), Long.MAX_VALUE);

  /** A superset of these values that is safe to test for. */
  Optional<Values> widen(SqlType type, Values values) {
    if (!knows(type)) {
      return Optional.empty();
    } else if (values instanceof Ranges keys) {
      return widenNumbers(type, keys);
    }
    return Optional.of(values).filter(this::accepts);
  }

  private boolean knows(SqlType type) {
    return switch (this) {
      case FOLDERS, EXACT, JSON -> type instanceof Scalar || type instanceof SqlType.Decimal;
      case PLAIN -> INTEGER_TYPES.contains(type) || type == Scalar.STRING || type == Scalar.DATE;
      case INTEGERS -> INTEGER_TYPES.contains(type);
      case NONE -> false;
    };
  }

  private boolean accepts(Values values) {
    if (this == FOLDERS) {
      return true;
    } else if (values instanceof Values.OneOf list) {
      return !list.negated() && list.texts().stream().allMatch(this::acceptsText);
    } else if (values instanceof Values.Match match) {
      // Statistics say nothing of a part in the middle, and Spark's search for it is slow.
      return !match.negated()
          && match.position() != Values.Position.ANYWHERE
          && acceptsText(match.part());
    }
    return this != JSON || values != Nullness.NULL;
  }

  private boolean acceptsText(String text) {
    return this != PLAIN || PLAIN_TEXT.matcher(text).matches();
  }

  private static Optional<Values> widenNumbers(SqlType type, Ranges keys) {
    Type machineType = type.machineType();
    if (type == Scalar.DATE) {
      return Optional.of(keys.absorbing(EARLY_DAYS).absorbing(LATE_DAYS));
    } else if (type == Scalar.TIMESTAMP || type == Scalar.TIMESTAMP_NTZ) {
      return Optional.empty();
    } else if (Keys.isFloating(machineType) && keys.contains(Keys.highest(machineType))) {
      // Some writers leave NaN out of their statistics, so no test is sure to keep it.
      return Optional.empty();
    }
    return Optional.of(Comparisons.withBothZeros(keys, machineType));
  }
}
