package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.typed.Stage;
import org.apache.spark.sql.catalyst.expressions.InputFileName;
import org.apache.spark.sql.catalyst.expressions.Nondeterministic;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.MapPartitions;
import org.apache.spark.sql.catalyst.plans.logical.Sample;

/** Which task gets which rows. Reading fewer files or fewer columns may change that. */
public final class Placement {
  private Placement() {}

  /** A seeded sample, {@code rand}, a row's id and a function of a whole partition all show it. */
  public static boolean showsIn(LogicalPlan plan) {
    return Trees.nodes(plan).stream().anyMatch(Placement::showsInOperator);
  }

  private static boolean showsInOperator(LogicalPlan operator) {
    return operator instanceof Sample
        || (operator instanceof MapPartitions map
            && Stage.ofPartitionFunction(map.func()).isEmpty())
        || Risk.partsOf(operator)
            .anyMatch(part -> part instanceof Nondeterministic && !(part instanceof InputFileName));
  }
}
