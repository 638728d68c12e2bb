package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.compat.Trees;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.InSubquery;
import org.apache.spark.sql.catalyst.expressions.PythonUDF;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/** The parts of an expression that Spark may evaluate on rows that do not reach them. */
final class EarlyEvaluation {
  private final Set<ExprId> partitionColumns = new HashSet<>();

  EarlyEvaluation(LogicalPlan plan) {
    for (LogicalPlan operator : Trees.nodes(plan)) {
      Source.of(operator).ifPresent(source -> partitionColumns.addAll(source.partitionColumns()));
    }
  }

  /** A join computes its keys for every row of a side, whatever their place in the condition. */
  static List<Expression> inJoin(Expression condition) {
    return Trees.nodes(condition).stream().filter(part -> Risk.of(part) != Risk.NONE).toList();
  }

  /** Python functions and common subexpressions are computed first, even those in a branch. */
  static List<Expression> inProjection(Project project) {
    Set<Expression> seen = new HashSet<>();
    return Risk.partsOf(project)
        .filter(part -> Risk.of(part) != Risk.NONE)
        .filter(part -> part instanceof PythonUDF || !seen.add(part.canonicalized()))
        .toList();
  }

  List<Expression> inFilter(Filter filter) {
    List<Expression> parts = Trees.nodes(filter.condition());
    List<Expression> userCode = parts.stream().filter(p -> Risk.of(p) == Risk.USER_CODE).toList();
    if (userCode.stream().anyMatch(PythonUDF.class::isInstance)) {
      // Python gets an operator of its own, and the other conjuncts may go below it.
      return userCode;
    }
    return userCode.stream()
        .filter(
            part ->
                part instanceof SubqueryExpression
                    || prunesPartitions(part)
                    // A common subexpression is computed first.
                    || userCode.stream().filter(part::semanticEquals).count() > 1
                    || isKeyOfSubquery(part, parts))
        .toList();
  }

  private boolean prunesPartitions(Expression part) {
    return Trees.nodes(part).stream()
        .allMatch(
            leaf -> !(leaf instanceof Attribute read) || partitionColumns.contains(read.exprId()));
  }

  /** These subqueries become joins later on. */
  private static boolean isKeyOfSubquery(Expression part, List<Expression> parts) {
    return parts.stream()
        .filter(other -> other instanceof InSubquery || other instanceof SubqueryExpression)
        .anyMatch(subquery -> Trees.nodes(subquery).contains(part));
  }
}
