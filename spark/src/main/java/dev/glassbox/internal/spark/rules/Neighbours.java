package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.exec.CompiledUdf;
import dev.glassbox.internal.spark.pushdown.Risk;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.expressions.aggregate.AggregateExpression;
import org.apache.spark.sql.catalyst.plans.QueryPlan;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.execution.ExpandExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.LeafExecNode;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.aggregate.BaseAggregateExec;

/** Finds the user's other functions, whose effects must not change with what we do to one. */
final class Neighbours {
  private Neighbours() {}

  /**
   * Whether a column of this plan may come from a user's function. Spark computes a column only
   * where it is read, so such a column must go on being read, on every row.
   */
  static <P extends QueryPlan<P>> boolean mayComputeColumnsOf(P plan) {
    return plan.exists(Neighbours::mayComputeColumn);
  }

  /** The same, of this one operator. */
  static boolean mayComputeColumn(QueryPlan<?> operator) {
    return !(operator instanceof Filter
            || operator instanceof FilterExec
            || operator instanceof LeafExecNode)
        && Trees.expressions(operator).stream().anyMatch(Neighbours::holdsCall);
  }

  /**
   * Whether this operator may fail to compute a column, as a division does under ANSI. Spark
   * computes a column that is read twice on every row, and one that is read once only where that is
   * reached.
   */
  static boolean mayFailOnColumn(QueryPlan<?> operator) {
    return lazyColumnsOf(operator).stream().anyMatch(Neighbours::mayFail);
  }

  /** An aggregate function is computed on every row, whatever is read of it later. */
  private static boolean mayFail(Expression part) {
    return !(part instanceof AggregateExpression)
        && (Risk.of(part) == Risk.FAILURE
            || Trees.children(part).stream().anyMatch(Neighbours::mayFail));
  }

  private static List<Expression> lazyColumnsOf(QueryPlan<?> operator) {
    if (operator instanceof BaseAggregateExec) {
      return Trees.sequence(operator, "resultExpressions");
    } else if (operator instanceof Aggregate) {
      return Trees.sequence(operator, "aggregateExpressions");
    }
    return operator instanceof Project
            || operator instanceof ProjectExec
            || operator instanceof ExpandExec
        ? Trees.expressions(operator)
        : List.of();
  }

  static boolean holdsCall(Expression expression) {
    // A physical aggregate updates its buffers on every row, whatever is read of them later.
    return !(expression instanceof AggregateExpression)
        && expression.exists(
            part -> part instanceof UserDefinedExpression || part instanceof CompiledUdf);
  }
}
