package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.solver.Diagram.Choice;
import dev.glassbox.internal.ir.solver.Values.Nullness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes a set of rows as a small filter that a source can run. */
final class FilterWriter {
  private static final int MAX_RANGES = 8;

  private final Diagrams diagrams;
  private final Variables variables;
  private final Map<Diagram, Optional<RowFilter>> written = new HashMap<>();

  FilterWriter(Diagrams diagrams, Variables variables) {
    this.diagrams = diagrams;
    this.variables = variables;
  }

  RowFilter write(Diagram rows, Trust trust) {
    Diagram trusted = weaken(withNullFields(rows), trust, new HashMap<>());
    return exactly(trusted).orElseGet(() -> columnByColumn(trusted));
  }

  /** Sources test fields and not structs, so a NULL struct has to show in its fields. */
  private Diagram withNullFields(Diagram rows) {
    Diagram result = rows;
    for (Column struct : variables.columns()) {
      for (Column field : variables.columns()) {
        if (field.isInside(struct)) {
          Diagram present = variables.rowsWhere(struct, Nullness.NOT_NULL);
          Diagram possible = diagrams.or(present, variables.rowsWhere(field, Nullness.NULL));
          result = diagrams.and(result, possible);
        }
      }
    }
    return result;
  }

  private RowFilter columnByColumn(Diagram rows) {
    RowFilter filter = RowFilter.always();
    for (Column kept : variables.columns()) {
      Trust oneColumn = (column, values) -> Optional.of(values).filter(v -> column.equals(kept));
      RowFilter part = exactly(weaken(rows, oneColumn, new HashMap<>())).orElse(RowFilter.always());
      if (filter.size() + part.size() <= RowFilter.MAX_SIZE) {
        filter = RowFilter.all(List.of(filter, part));
      }
    }
    return filter;
  }

  private Diagram weaken(Diagram rows, Trust trust, Map<Diagram, Diagram> done) {
    Diagram known = rows.isLeaf() ? rows : done.get(rows);
    if (known != null) {
      return known;
    }
    Choice choice = rows.choice();
    Column column = choice.variable().column();
    Diagram result = Diagram.NONE;
    for (Diagram outcome : choice.outcomes()) {
      Diagram test =
          shortened(variables.meaning(choice.variable(), choice.keysWhere(to -> to == outcome)))
              .flatMap(values -> trust.widen(column, values))
              .map(values -> variables.rowsWhere(column, values))
              .orElse(Diagram.ALL);
      result = diagrams.or(result, diagrams.and(test, weaken(outcome, trust, done)));
    }
    done.put(rows, result);
    return result;
  }

  private static Optional<Values> shortened(Values values) {
    if (values instanceof Ranges ranges) {
      boolean isShort =
          ranges.wideSpans() <= MAX_RANGES && ranges.spans().size() <= RowFilter.MAX_LIST;
      return Optional.of(isShort ? ranges : ranges.coarsened(MAX_RANGES));
    }
    boolean isLong =
        values instanceof Values.OneOf list && list.texts().size() > RowFilter.MAX_LIST;
    return isLong ? Optional.empty() : Optional.of(values);
  }

  /** The filter for just these rows, unless it is too large. */
  private Optional<RowFilter> exactly(Diagram rows) {
    if (rows.isLeaf()) {
      return Optional.of(rows == Diagram.ALL ? RowFilter.always() : RowFilter.any(List.of()));
    }
    Optional<RowFilter> filter = written.get(rows);
    if (filter == null) {
      filter = alternatives(rows.choice()).filter(found -> found.size() <= RowFilter.MAX_SIZE);
      written.put(rows, filter);
    }
    return filter;
  }

  private Optional<RowFilter> alternatives(Choice choice) {
    List<Diagram> outcomes = choice.outcomes();
    if (outcomes.size() > RowFilter.MAX_SIZE) {
      return Optional.empty();
    }
    List<RowFilter> alternatives = new ArrayList<>();
    for (Diagram outcome : outcomes) {
      Set<Diagram> covering = new HashSet<>(outcomes);
      covering.removeIf(other -> !diagrams.isSubset(outcome, other));
      Optional<RowFilter> rest = exactly(outcome);
      if (rest.isEmpty()) {
        return Optional.empty();
      }
      // Taking in the keys that admit more gives `a OR b`, rather than `a OR (NOT a AND b)`.
      RowFilter alternative =
          guarded(choice.variable(), choice.keysWhere(covering::contains), rest.get());
      alternatives.add(outcome == Diagram.ALL ? 0 : alternatives.size(), alternative);
    }
    return Optional.of(RowFilter.any(alternatives));
  }

  private RowFilter guarded(Variable variable, Ranges keys, RowFilter rest) {
    if (keys.equals(Ranges.ALL)) {
      return rest;
    }
    Values values = variables.meaning(variable, keys);
    if (values == Nullness.NOT_NULL && rejectsNull(rest, variable.column())) {
      return rest;
    } else if (values == Nullness.NOT_NULL && rest instanceof RowFilter.Any any) {
      return RowFilter.any(any.parts().stream().map(p -> guarded(variable, keys, p)).toList());
    }
    return RowFilter.all(List.of(new RowFilter.Test(variable.column(), values), rest));
  }

  private static boolean rejectsNull(RowFilter filter, Column column) {
    if (filter instanceof RowFilter.Test test) {
      return test.column().equals(column) && test.values() != Nullness.NULL;
    }
    return filter instanceof RowFilter.Any any
        ? any.parts().stream().allMatch(part -> rejectsNull(part, column))
        : filter.conjuncts().stream().anyMatch(part -> rejectsNull(part, column));
  }
}
