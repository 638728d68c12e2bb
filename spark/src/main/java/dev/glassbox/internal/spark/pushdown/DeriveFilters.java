package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.call.Call;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.report.Findings;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.PythonUDF;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.Join;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.RowLevelWrite;
import org.apache.spark.sql.catalyst.plans.logical.TypedFilter;

/** Adds the plain filters that the calls in a plan's filters imply. It is idempotent. */
public final class DeriveFilters {
  private static final String MOVES_ROWS =
      "reading less would move rows to other tasks, which this query can tell";

  private DeriveFilters() {}

  public static LogicalPlan apply(LogicalPlan plan) {
    return derive(SubqueryFilters.hiddenWhereTheyShow(plan));
  }

  private static LogicalPlan derive(LogicalPlan plan) {
    List<LogicalPlan> operators = Trees.nodes(plan);
    if (operators.stream().noneMatch(DeriveFilters::isFilter)
        || operators.stream().noneMatch(DeriveFilters::hasCall)
        // An update writes back the rows that its filter rejects.
        || operators.stream().anyMatch(RowLevelWrite.class::isInstance)) {
      return plan;
    } else if (Placement.showsIn(plan)) {
      if (Findings.areWanted()) {
        Sinking.derive(plan)
            .obstacles()
            .keySet()
            .forEach(call -> Findings.noFilter(call, MOVES_ROWS));
      }
      return plan;
    }
    Derivation derivation = Freezing.improve(plan, Sinking.derive(plan));
    for (Derivation.Added added : derivation.added()) {
      added.causes().forEach(call -> Findings.derivedFilter(call, added.filter()));
    }
    derivation
        .obstacles()
        .forEach((call, why) -> Findings.noFilter(call, initialiserIn(call).orElse(why)));
    return derivation.plan();
  }

  /** No other obstacle matters while this one stands, and the user can remove it. */
  private static Optional<String> initialiserIn(Call call) {
    return Risk.initialiserIn(call)
        .map(
            "the initialiser of %s may have effects; move what it uses out of that class"
                ::formatted);
  }

  private static boolean isFilter(LogicalPlan operator) {
    return operator instanceof Filter
        || operator instanceof TypedFilter
        || operator instanceof Join;
  }

  private static boolean hasCall(LogicalPlan operator) {
    return operator instanceof TypedFilter
        || operator instanceof DeserializeToObject
        || Risk.partsOf(operator)
            .anyMatch(part -> part instanceof ScalaUDF || part instanceof PythonUDF);
  }
}
