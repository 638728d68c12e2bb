package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.compat.Trees;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.KnownNullable;
import org.apache.spark.sql.catalyst.expressions.Or;

/** Joins derived predicates to the condition that a scan already has. */
final class Conjunctions {
  private Conjunctions() {}

  static List<Expression> conjuncts(Expression condition) {
    return split(condition, And.class).toList();
  }

  /** The conjunction of what the existing condition does not yet say. */
  static Optional<Expression> missingFrom(Optional<Expression> existing, List<Expression> derived) {
    List<Expression> old = existing.map(Conjunctions::conjuncts).orElse(List.of());
    return derived.stream()
        .flatMap(predicate -> split(predicate, And.class))
        .filter(conjunct -> old.stream().noneMatch(conjunct::semanticEquals))
        .reduce(And::new);
  }

  /**
   * Spark would later rewrite {@code (a OR c) AND (call OR c)} as {@code c OR (a AND call)}, which
   * no source takes, and which spares the call rows that it saw before. It does so only to the two
   * sides of one AND, so a tagged copy of the derived predicate goes first to keep them apart.
   */
  static Expression putBefore(Expression derived, Optional<Expression> existing) {
    if (existing.isEmpty()) {
      return derived;
    }
    List<Expression> old = alternatives(existing.get());
    boolean overlaps =
        alternatives(derived).stream().anyMatch(one -> old.stream().anyMatch(one::semanticEquals));
    return new And(
        overlaps ? new And(new KnownNullable(derived), derived) : derived, existing.get());
  }

  private static List<Expression> alternatives(Expression condition) {
    return split(condition, And.class).flatMap(conjunct -> split(conjunct, Or.class)).toList();
  }

  private static Stream<Expression> split(Expression condition, Class<?> operator) {
    return operator.isInstance(condition)
        ? Trees.children(condition).stream().flatMap(side -> split(side, operator))
        : Stream.of(condition);
  }
}
