package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.Faults;
import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.pushdown.DeriveFilters;
import dev.glassbox.internal.spark.pushdown.Placement;
import dev.glassbox.internal.spark.report.Findings;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.optimizer.ColumnPruning$;
import org.apache.spark.sql.catalyst.optimizer.CombineTypedFilters$;
import org.apache.spark.sql.catalyst.optimizer.ObjectSerializerPruning$;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.internal.SQLConf;
import scala.Option;

/** Adds derived filters and narrows reads. Every original call and typed operator stays. */
public final class LogicalRule extends Rule<LogicalPlan> {
  private final SparkSession session;

  public LogicalRule(SparkSession session) {
    this.session = session;
  }

  @Override
  public LogicalPlan apply(LogicalPlan plan) {
    boolean hasJvmCalls =
        plan.containsPattern(TreePattern.SCALA_UDF())
            || plan.containsPattern(TreePattern.TYPED_FILTER())
            || plan.containsPattern(TreePattern.DESERIALIZE_TO_OBJECT());
    boolean hasCalls = hasJvmCalls || plan.containsPattern(TreePattern.PYTHON_UDF());
    if (!hasCalls || !Settings.enabled() || session.sparkContext().isStopped()) {
      return plan;
    }
    Settings.check();
    // What is never read cannot be verified.
    if (!Settings.pushdown() || Settings.verifiedShare() > 0) {
      return plan;
    }
    LogicalPlan rewritten = hasJvmCalls ? rewrite(plan) : guarded(plan, DeriveFilters::apply);
    return Settings.dryRun() ? plan : rewritten;
  }

  private static LogicalPlan rewrite(LogicalPlan plan) {
    LogicalPlan fused = guarded(plan, LogicalRule::fuseTypedOperators);
    LogicalPlan filtered = guarded(fused, DeriveFilters::apply);
    return guarded(filtered, LogicalRule::narrow);
  }

  /** Spark does this only after the scans are planned, when it is too late to narrow them. */
  private static LogicalPlan fuseTypedOperators(LogicalPlan plan) {
    LogicalPlan combined = unlessExcluded(CombineTypedFilters$.MODULE$, plan);
    return combined.fastEquals(plan)
        ? unlessExcluded(ObjectSerializerPruning$.MODULE$, plan)
        : fuseTypedOperators(combined);
  }

  private static LogicalPlan narrow(LogicalPlan plan) {
    if (Placement.showsIn(plan)) {
      return plan;
    }
    LogicalPlan typed = TypedNarrowing.throughout(plan);
    LogicalPlan pruned =
        typed.fastEquals(plan) ? plan : unlessExcluded(ColumnPruning$.MODULE$, typed);
    return StructNarrowing.in(pruned);
  }

  /** A rule of Spark's may show in the rows: filters that are combined share one object. */
  private static LogicalPlan unlessExcluded(Rule<LogicalPlan> rule, LogicalPlan plan) {
    Option<String> excluded = SQLConf.get().optimizerExcludedRules();
    return excluded.isDefined() && excluded.get().contains(rule.ruleName())
        ? plan
        : rule.apply(plan);
  }

  private static LogicalPlan guarded(LogicalPlan plan, UnaryOperator<LogicalPlan> step) {
    return Faults.guard(() -> step.apply(plan), reason -> Findings.fault(plan, reason));
  }
}
