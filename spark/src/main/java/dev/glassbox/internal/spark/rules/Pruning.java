package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.pushdown.Risk;
import dev.glassbox.internal.spark.pushdown.Source;
import java.util.Set;
import org.apache.spark.sql.catalyst.plans.logical.Aggregate;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.EventTimeWatermark;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Generate;
import org.apache.spark.sql.catalyst.plans.logical.HasPartitionExpressions;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LeafNode;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.MapElements;
import org.apache.spark.sql.catalyst.plans.logical.MapPartitions;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.plans.logical.Repartition;
import org.apache.spark.sql.catalyst.plans.logical.SerializeFromObject;
import org.apache.spark.sql.catalyst.plans.logical.TypedFilter;
import org.apache.spark.sql.catalyst.plans.logical.Union;
import org.apache.spark.sql.catalyst.plans.logical.Window;
import org.apache.spark.sql.catalyst.plans.physical.RoundRobinPartitioning;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;

/** Where Spark would do more than save work, if fewer of a plan's columns were read. */
final class Pruning {
  /** These need no exchange, and keep no state. */
  private static final Set<Class<?>> ROW_BY_ROW =
      Set.of(
          Project.class,
          Filter.class,
          Generate.class,
          Union.class,
          EventTimeWatermark.class,
          TypedFilter.class,
          DeserializeToObject.class,
          MapElements.class,
          MapPartitions.class,
          SerializeFromObject.class);

  private Pruning() {}

  static boolean showsIn(LogicalPlan plan) {
    return Neighbours.mayComputeColumnsOf(plan) || plan.exists(Pruning::showsInOperator);
  }

  private static boolean showsInOperator(LogicalPlan operator) {
    if (operator instanceof LeafNode || ROW_BY_ROW.contains(operator.getClass())) {
      return Source.parsesRecords(operator);
    }
    // A stream's columns are the schema of its state, and one of them says which rows are late.
    return operator.isStreaming()
        // Spark drops an unread window, with the order that it gave and its hold on filters.
        || operator instanceof Window
        // A source may take what is left of an aggregate, and group in a way of its own.
        || (operator instanceof Aggregate
            && operator.exists(DataSourceV2Relation.class::isInstance))
        // A side that shrinks may be broadcast, and then computes its columns for rows with no
        // match.
        || (operator instanceof Join && operator.exists(Neighbours::mayFailOnColumn))
        || dealsRowsOut(operator)
        // Readers of different columns would no longer share an exchange.
        || Risk.mayHaveEffects(operator);
  }

  /** Spark deals rows out in the order of their bytes, so narrower ones would reach other tasks. */
  private static boolean dealsRowsOut(LogicalPlan operator) {
    return (operator instanceof Repartition repartition && repartition.shuffle())
        || (operator instanceof HasPartitionExpressions byKeys
            && byKeys.partitioning() instanceof RoundRobinPartitioning);
  }
}
