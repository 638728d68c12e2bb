package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.pushdown.Risk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.exchange.Exchange;
import org.apache.spark.sql.types.FractionalType;

/**
 * Finds what Spark would compute once because of built-ins, and computed twice before. Unlike
 * calls, built-ins may equal those of another function, or what the user wrote by hand.
 */
final class Merges {
  record Change<T>(T before, T after) {}

  private Merges() {}

  /**
   * Spark computes a common subexpression first, ahead of any test that guards it.
   *
   * @param changes what became of each part that held a call, but for the inlined calls themselves
   */
  static boolean ofExpressions(SparkPlan operator, List<Change<Expression>> changes) {
    List<Change<Expression>> parts = new ArrayList<>(changes);
    parts.removeIf(change -> !change.after().exists(Merges::showsIfMerged));
    if (parts.isEmpty()) {
      return false;
    }
    Trees.expressions(operator).stream()
        .flatMap(root -> Trees.nodes(root).stream())
        .filter(part -> !CallSwap.mayHoldCalls(part))
        .forEach(part -> parts.add(new Change<>(part, part)));
    return anyMerge(parts, Expression::canonicalized);
  }

  /** Spark runs one of two equal exchanges, whatever the functions below them do. */
  static boolean ofExchanges(SparkPlan original, SparkPlan rewritten) {
    List<SparkPlan> before = exchangesIn(original);
    List<SparkPlan> after = exchangesIn(rewritten);
    return after.size() > 1
        && !after.equals(before)
        && anyMerge(
            IntStream.range(0, after.size())
                .mapToObj(i -> new Change<>(before.get(i), after.get(i)))
                .toList(),
            exchange -> exchange.canonicalized());
  }

  /** Spark takes two sums of floats for equal in whatever order they add. */
  private static boolean showsIfMerged(Expression part) {
    return Risk.of(part) != Risk.NONE
        || ((part instanceof Add || part instanceof Multiply)
            && part.dataType() instanceof FractionalType);
  }

  private static List<SparkPlan> exchangesIn(SparkPlan plan) {
    return Trees.nodes(plan).stream().filter(Exchange.class::isInstance).toList();
  }

  private static <T> boolean anyMerge(List<Change<T>> changes, UnaryOperator<T> canonical) {
    Map<T, T> origins = new HashMap<>();
    for (Change<T> change : changes) {
      T other = origins.putIfAbsent(canonical.apply(change.after()), change.before());
      if (other != null && !canonical.apply(other).equals(canonical.apply(change.before()))) {
        return true;
      }
    }
    return false;
  }
}
