package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Exists;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.InSubquery;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LeafNode;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;

/**
 * Once one side of a join has a plain filter, Spark may filter the other side's scan by the keys
 * that are left. This finds where that would show.
 */
final class RuntimeFilters {
  private RuntimeFilters() {}

  /** Whether the query could tell that this side's scans were filtered. */
  static boolean mayShowIn(Join join, LogicalPlan side) {
    return mayShow(
        side,
        Scala.optional(join.condition()).stream()
            .flatMap(condition -> Conjunctions.conjuncts(condition).stream())
            .filter(EqualTo.class::isInstance)
            .flatMap(equality -> Trees.children(equality).stream())
            .toList());
  }

  /** The same, for the joins that Spark will make of this filter's subqueries. */
  static boolean mayShowBelow(Filter filter) {
    LogicalPlan side = filter.child();
    List<Expression> keys = new ArrayList<>();
    for (Expression conjunct : Conjunctions.conjuncts(filter.condition())) {
      if (conjunct instanceof InSubquery in) {
        keys.addAll(Trees.sequence(in, "values"));
        keys.addAll(Trees.children(in.query()));
      } else if (conjunct instanceof Exists) {
        keys.addAll(Trees.children(conjunct));
      } else {
        side = new Filter(conjunct, side);
      }
    }
    return !keys.isEmpty() && mayShow(side, keys);
  }

  private static boolean mayShow(LogicalPlan side, List<Expression> keys) {
    return Risk.hasOpaqueExpression(side)
        || side.exists(RuntimeFilters::remembersRows)
        || hasRiskyPartitionKey(side, keys);
  }

  /** A stream's watermark and state also come of the rows that the join drops. */
  private static boolean remembersRows(LogicalPlan operator) {
    return operator.isStreaming()
        && !(operator instanceof Project
            || operator instanceof Filter
            || operator instanceof LeafNode);
  }

  /** Spark would compute such a key for each partition, even one of which no row is joined. */
  private static boolean hasRiskyPartitionKey(LogicalPlan side, List<Expression> keys) {
    Set<ExprId> partitionColumns = new HashSet<>();
    Map<ExprId, Expression> aliases = new HashMap<>();
    for (LogicalPlan operator : Trees.nodes(side)) {
      Source.of(operator).ifPresent(source -> partitionColumns.addAll(source.partitionColumns()));
      for (Expression column : Trees.expressions(operator)) {
        if (column instanceof Alias alias) {
          aliases.put(alias.exprId(), alias.child());
        }
      }
    }
    return keys.stream()
        .map(key -> partsOf(key, aliases))
        .filter(parts -> parts.stream().anyMatch(part -> Risk.of(part) != Risk.NONE))
        .flatMap(List::stream)
        .anyMatch(
            part -> part instanceof Attribute read && partitionColumns.contains(read.exprId()));
  }

  /** The nodes of a key, and of each alias that it comes from. */
  private static List<Expression> partsOf(Expression key, Map<ExprId, Expression> aliases) {
    Map<ExprId, Expression> unseen = new HashMap<>(aliases);
    List<Expression> parts = new ArrayList<>(Trees.nodes(key));
    for (int i = 0; i < parts.size(); i++) {
      Expression definition =
          parts.get(i) instanceof Attribute column ? unseen.remove(column.exprId()) : null;
      if (definition != null) {
        parts.addAll(Trees.nodes(definition));
      }
    }
    return parts;
  }
}
