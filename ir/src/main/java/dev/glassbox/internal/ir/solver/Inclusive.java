package dev.glassbox.internal.ir.solver;

/**
 * A set that holds every row that was asked for, and perhaps others. So it has no complement, and
 * can never stand in for the exact test.
 */
public final class Inclusive {
  private final Diagrams diagrams;
  private final Variables variables;
  private final Diagram rows;

  Inclusive(Diagrams diagrams, Variables variables, Diagram rows) {
    this.diagrams = diagrams;
    this.variables = variables;
    this.rows = rows;
  }

  public Inclusive and(Inclusive other) {
    return new Inclusive(diagrams, variables, diagrams.and(rows, other.rows));
  }

  public Inclusive or(Inclusive other) {
    return new Inclusive(diagrams, variables, diagrams.or(rows, other.rows));
  }

  public boolean isEverything() {
    return rows == Diagram.ALL;
  }

  /**
   * A filter that admits these rows, from tests that the source can be trusted with. Its size is at
   * most {@link RowFilter#MAX_SIZE}.
   */
  public RowFilter toFilter(Trust trust) {
    return new FilterWriter(diagrams, variables).write(rows, trust);
  }
}
