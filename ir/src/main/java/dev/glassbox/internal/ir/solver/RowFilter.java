package dev.glassbox.internal.ir.solver;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;

/** A plain predicate on columns. It cannot fail, and it negates only within a test. */
public sealed interface RowFilter {
  /** Past this many tests and ranges, a derived filter is weakened. A list for IN counts as one. */
  int MAX_SIZE = 32;

  /** Past this many values, a list for IN is weakened. */
  int MAX_LIST = 1_000;

  /** Holds where the column is among these values. */
  record Test(Column column, Values values) implements RowFilter {}

  /** A conjunction. */
  record All(List<RowFilter> parts) implements RowFilter {}

  /** A disjunction. */
  record Any(List<RowFilter> parts) implements RowFilter {}

  default List<RowFilter> conjuncts() {
    return this instanceof All all ? all.parts() : List.of(this);
  }

  default Stream<Test> tests() {
    if (this instanceof Test test) {
      return Stream.of(test);
    }
    return (this instanceof Any any ? any.parts() : conjuncts()).stream().flatMap(RowFilter::tests);
  }

  default int size() {
    return tests()
        .mapToInt(
            test -> test.values() instanceof Ranges ranges ? Math.max(1, ranges.wideSpans()) : 1)
        .sum();
  }

  static RowFilter always() {
    return new All(List.of());
  }

  static RowFilter all(List<RowFilter> filters) {
    List<RowFilter> parts =
        filters.stream().flatMap(filter -> filter.conjuncts().stream()).distinct().toList();
    return parts.size() == 1 ? parts.get(0) : new All(parts);
  }

  /** Takes out what all alternatives share, since a source takes or leaves each conjunct whole. */
  static RowFilter any(List<RowFilter> filters) {
    List<RowFilter> shared = new ArrayList<>();
    filters.stream().findFirst().ifPresent(first -> shared.addAll(first.conjuncts()));
    filters.forEach(filter -> shared.retainAll(filter.conjuncts()));
    List<RowFilter> rests = new ArrayList<>();
    for (RowFilter filter : filters) {
      RowFilter rest = all(filter.conjuncts().stream().filter(c -> !shared.contains(c)).toList());
      if (rest.equals(always())) {
        return all(shared);
      }
      rests.addAll(rest instanceof Any any ? any.parts() : List.of(rest));
    }
    List<RowFilter> parts = new ArrayList<>(new LinkedHashSet<>(rests));
    parts.removeIf(part -> rests.stream().anyMatch(other -> isStricter(part, other)));
    shared.add(0, parts.size() == 1 ? parts.get(0) : new Any(parts));
    return all(shared);
  }

  private static boolean isStricter(RowFilter filter, RowFilter other) {
    return filter.conjuncts().size() > other.conjuncts().size()
        && filter.conjuncts().containsAll(other.conjuncts());
  }
}
