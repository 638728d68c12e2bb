package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.SparkVersion;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.exec.CompiledUdf;
import org.apache.spark.sql.catalyst.expressions.Expression;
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

  interface Rewrite {
    /** It feeds a union if there is such a one above it, with no exchange between them. */
    SparkPlan apply(SparkPlan operator, boolean feedsUnion);
  }

  private Unions() {}

  /**
   * A union compares its children's keys by equality, and two equal calls need not get equal
   * kernels. So it is shown the calls.
   */
  static SparkPlan withOriginalKeys(SparkPlan plan) {
    return Trees.transformUp(
        plan,
        operator ->
            seesKernels(operator)
                ? operator.mapChildren(
                    child -> isKeyedByKernel(child) ? new OriginalKeysExec(child) : child)
                : operator);
  }

  /** Whether this is a union, and a child of it is partitioned by a kernel. */
  static boolean seesKernels(SparkPlan operator) {
    return MERGE_PARTITIONS
        && operator instanceof UnionExec
        && Trees.children(operator).stream().anyMatch(Unions::isKeyedByKernel);
  }

  private static boolean isKeyedByKernel(SparkPlan plan) {
    return plan.outputPartitioning() instanceof Expression keys
        && keys.exists(CompiledUdf.class::isInstance);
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
