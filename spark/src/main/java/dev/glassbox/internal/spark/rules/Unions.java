package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.SparkVersion;
import dev.glassbox.internal.spark.compat.Trees;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.trees.TreeNodeTag;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.UnionExec;
import org.apache.spark.sql.execution.exchange.Exchange;

/**
 * From Spark 4.1 on, a union merges the partitions of children that are partitioned alike, and the
 * plan above it leaves out a shuffle on the strength of that. The union asks its children again
 * when it runs, so what they say of their partitioning must not change.
 */
final class Unions {
  private static final boolean MERGE_PARTITIONS = SparkVersion.isAtLeast(4, 1);
  private static final TreeNodeTag<Boolean> PINNED = new TreeNodeTag<>("glassbox.pinned");

  interface Rewrite {
    /** It feeds a union if there is such a one above it, with no exchange between them. */
    SparkPlan apply(SparkPlan operator, boolean feedsUnion);
  }

  private Unions() {}

  /**
   * A union compares its children's keys by equality, and two equal calls need not get equal
   * kernels. So if a union merges by a call, every shuffle keeps its keys, since any may be reused
   * for another. A tag says so, because adaptive execution later shows each stage by itself.
   */
  static void pinKeys(SparkPlan plan) {
    if (MERGE_PARTITIONS && plan.exists(Unions::mergesByCall)) {
      Trees.nodes(plan).stream()
          .filter(Exchange.class::isInstance)
          .forEach(exchange -> exchange.setTagValue(PINNED, true));
    }
  }

  static boolean hasPinnedKeys(SparkPlan operator) {
    return operator instanceof Exchange && operator.getTagValue(PINNED).isDefined();
  }

  private static boolean mergesByCall(SparkPlan operator) {
    return operator instanceof UnionExec
        && operator.outputPartitioning() instanceof Expression keys
        && keys.exists(ScalaUDF.class::isInstance);
  }

  /** Rewrites the children first, and then the operator. */
  static SparkPlan transformUp(SparkPlan plan, Rewrite rewrite) {
    return transformUp(plan, /* feedsUnion= */ false, rewrite);
  }

  private static SparkPlan transformUp(SparkPlan operator, boolean feedsUnion, Rewrite rewrite) {
    boolean below =
        operator instanceof UnionExec
            ? MERGE_PARTITIONS
            : feedsUnion && !(operator instanceof Exchange);
    return rewrite.apply(
        operator.mapChildren(child -> transformUp(child, below, rewrite)), feedsUnion);
  }
}
