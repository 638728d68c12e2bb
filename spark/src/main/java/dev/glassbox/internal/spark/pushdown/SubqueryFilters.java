package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.compat.Trees;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.KnownNullable;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.trees.TreeNodeTag;

/**
 * A subquery gets its filters before the join that it becomes is known. Where {@link
 * RuntimeFilters} then would show, this hides them from Spark. They are not removed, since Spark
 * may have dropped an equal test of the user's.
 */
final class SubqueryFilters {
  private static final TreeNodeTag<Boolean> DERIVED = new TreeNodeTag<>("glassbox.derived");

  private SubqueryFilters() {}

  /** Marks each test, because Spark takes a filter apart and builds it again. */
  static void mark(Expression derived) {
    Trees.nodes(derived).stream()
        .filter(part -> !Trees.children(part).isEmpty())
        .forEach(part -> part.setTagValue(DERIVED, true));
  }

  static LogicalPlan hiddenWhereTheyShow(LogicalPlan plan) {
    return hidden(plan).fastEquals(plan) ? plan : Trees.transformUp(plan, SubqueryFilters::in);
  }

  private static LogicalPlan in(LogicalPlan operator) {
    if (operator instanceof Join join) {
      return Trees.withChildren(
          operator,
          List.of(
              RuntimeFilters.mayShowIn(join, join.right()) ? hidden(join.left()) : join.left(),
              RuntimeFilters.mayShowIn(join, join.left()) ? hidden(join.right()) : join.right()));
    }
    return operator instanceof Filter filter && RuntimeFilters.mayShowBelow(filter)
        ? inExpressions(operator, SubqueryFilters::inSubquery)
        : operator;
  }

  private static LogicalPlan hidden(LogicalPlan plan) {
    return Trees.transformUp(
        plan, operator -> inExpressions(operator, part -> inSubquery(part).or(() -> hidden(part))));
  }

  private static LogicalPlan inExpressions(
      LogicalPlan operator, Function<Expression, Optional<Expression>> rule) {
    return Trees.mapExpressions(operator, root -> Trees.replace(root, rule));
  }

  private static Optional<Expression> inSubquery(Expression part) {
    return part instanceof SubqueryExpression subquery
        ? Optional.of(subquery.withNewPlan(hidden(subquery.plan())))
        : Optional.empty();
  }

  private static Optional<Expression> hidden(Expression part) {
    if (part instanceof KnownNullable) {
      return Optional.of(part);
    }
    return part.getTagValue(DERIVED).isDefined()
        ? Optional.of(new KnownNullable(part))
        : Optional.empty();
  }
}
