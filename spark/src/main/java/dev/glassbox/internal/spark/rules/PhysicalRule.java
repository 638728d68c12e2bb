package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.Faults;
import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.report.Findings;
import dev.glassbox.internal.spark.report.Strictness;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.DeserializeToObjectExec;
import org.apache.spark.sql.execution.SparkPlan;

/** Puts built-ins and kernels in place of calls. Applying it again changes nothing. */
public final class PhysicalRule extends Rule<SparkPlan> {
  private final SparkSession session;

  public PhysicalRule(SparkSession session) {
    this.session = session;
  }

  @Override
  public SparkPlan apply(SparkPlan plan) {
    if (session.sparkContext().isStopped()) {
      return plan;
    }
    // Even a query without calls may read a cached plan that holds kernels.
    boolean isShipped = Faults.guard(() -> JarShipment.ensure(session), reason -> false);
    if (!Faults.guard(() -> hasCalls(plan), reason -> false) || !Settings.enabled()) {
      return plan;
    }
    Settings.check();
    SparkPlan rewritten =
        Strictness.over(
            () ->
                Faults.guard(
                    () -> rewrite(plan, new Backends(isShipped)),
                    reason -> Findings.fault(plan, reason)));
    SparkPlan result = Settings.dryRun() ? plan : rewritten;
    return Faults.guard(() -> Originals.markedIn(result), reason -> result);
  }

  private static boolean hasCalls(SparkPlan plan) {
    return CallSwap.mayHoldCalls(plan)
        || plan.exists(
            node ->
                node instanceof DeserializeToObjectExec
                    || PythonSwap.isPython(node)
                    || Unions.seesKernels(node));
  }

  private static SparkPlan rewrite(SparkPlan plan, Backends backends) {
    SparkPlan fused = Trees.transformUp(plan, operator -> ChainSwap.in(operator, backends));
    SparkPlan swapped = swapCalls(fused, backends);
    if (Merges.ofExchanges(fused, swapped)) {
      swapped = swapCalls(fused, backends.withoutBuiltins());
    }
    return Unions.withOriginalKeys(swapped);
  }

  private static SparkPlan swapCalls(SparkPlan plan, Backends backends) {
    return PythonSwap.throughout(CallSwap.throughout(plan, backends), backends);
  }
}
