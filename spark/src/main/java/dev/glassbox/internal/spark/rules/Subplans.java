package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.exec.CompiledUdf;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.plans.physical.UnknownPartitioning;
import org.apache.spark.sql.execution.LeafExecNode;
import org.apache.spark.sql.execution.SortExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.exchange.Exchange;
import org.apache.spark.sql.execution.exchange.ShuffleExchangeExec;
import org.apache.spark.sql.execution.joins.ShuffledJoin;

/** What lies below each operator of one physical plan. Each operator is looked at only once. */
final class Subplans {
  private record Summary(boolean mayCompute, boolean mayFail, Set<Expression> keys) {}

  private final IdentityHashMap<SparkPlan, Summary> summaries = new IdentityHashMap<>();

  /**
   * Whether nothing could tell built-ins in this operator from a call. They may leave an argument
   * unread or read it twice, which shows if Spark computes that column only where it is read. They
   * may also hide or reveal a partitioning, which shows in {@link Unions}.
   */
  boolean allowBuiltinsIn(SparkPlan operator, boolean feedsUnion) {
    for (SparkPlan input : Trees.children(operator)) {
      Summary below = of(input);
      if (below.mayCompute()
          || below.mayFail()
          || (feedsUnion && !(input.outputPartitioning() instanceof UnknownPartitioning))) {
        return false;
      }
    }
    return true;
  }

  /** The calls by which this plan shuffles or sorts rows anywhere, in canonical form. */
  Set<Expression> keyCalls(SparkPlan plan) {
    return of(plan).keys();
  }

  private Summary of(SparkPlan plan) {
    Summary summary = summaries.get(plan);
    if (summary == null) {
      summary = summarise(plan);
      summaries.put(plan, summary);
    }
    return summary;
  }

  private Summary summarise(SparkPlan operator) {
    boolean mayCompute = false;
    boolean mayFail = false;
    Set<Expression> keys = new HashSet<>();
    for (SparkPlan input : Trees.children(operator)) {
      Summary below = of(input);
      mayCompute |= below.mayCompute();
      mayFail |= below.mayFail() && !(operator instanceof Exchange);
      keys.addAll(below.keys());
    }
    for (Expression key : keysOf(operator)) {
      // A stage that has run, a cache or a checkpoint was shuffled by the kernel.
      Trees.nodes(key).stream()
          .filter(part -> part instanceof ScalaUDF || part instanceof CompiledUdf)
          .forEach(call -> keys.add(call.canonicalized()));
    }
    return new Summary(
        mayCompute || Neighbours.mayComputeColumn(operator),
        mayFail || Neighbours.mayFailOnColumn(operator),
        keys);
  }

  private static List<Expression> keysOf(SparkPlan operator) {
    if (operator instanceof LeafExecNode) {
      return operator.outputPartitioning() instanceof Expression keys ? List.of(keys) : List.of();
    } else if (operator instanceof ShuffledJoin) {
      List<Expression> keys = Trees.sequence(operator, "leftKeys");
      keys.addAll(Trees.sequence(operator, "rightKeys"));
      return keys;
    }
    return operator instanceof ShuffleExchangeExec || operator instanceof SortExec
        ? Trees.expressions(operator)
        : List.of();
  }
}
