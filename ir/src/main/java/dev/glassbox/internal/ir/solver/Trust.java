package dev.glassbox.internal.ir.solver;

import java.util.Optional;

/** Which tests a source can run without losing a row. */
public interface Trust {
  /**
   * A superset of these values that the source can test the column for, if there is one. Unions and
   * intersections of the answers must be safe too, and so must IS NOT NULL beside any of them.
   */
  Optional<Values> widen(Column column, Values values);
}
