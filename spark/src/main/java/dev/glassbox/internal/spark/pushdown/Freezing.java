package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.call.Call;
import dev.glassbox.internal.spark.call.JvmCall;
import dev.glassbox.internal.spark.call.UdfCall;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.typed.TypedFilterSite;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Subquery;
import org.apache.spark.sql.execution.LogicalRDD;
import org.apache.spark.sql.execution.columnar.InMemoryRelation;

/**
 * Gives a call a private copy of its function, where a filter follows only from the present value
 * of a capture that can change. The exact test then runs on that copy too.
 */
final class Freezing {
  private Freezing() {}

  /** Freezes as few functions as will give the best filters. */
  static Derivation improve(LogicalPlan plan, Derivation plain) {
    Set<Object> functions = Collections.newSetFromMap(new IdentityHashMap<>());
    plain.consulted().stream()
        .filter(JvmCall.class::isInstance)
        .filter(Freezing::readsCaptures)
        .forEach(call -> functions.addAll(call.functions()));
    if (functions.isEmpty() || !Settings.freezeCaptures() || mayChangeCaptures(plan)) {
      return plain;
    }
    LogicalPlan frozen = freeze(plan, functions);
    Derivation best = frozen.fastEquals(plan) ? plain : Sinking.derive(frozen);
    if (best.hasSameFilters(plain)) {
      return plain;
    }
    for (Object function : List.copyOf(functions)) {
      functions.remove(function);
      Derivation fewer = functions.isEmpty() ? plain : Sinking.derive(freeze(plan, functions));
      if (fewer.hasSameFilters(best)) {
        best = fewer;
      } else {
        functions.add(function);
      }
    }
    return best;
  }

  private static boolean readsCaptures(Call call) {
    return call.translation().graph().blocks().stream()
        .flatMap(block -> block.instructions().stream())
        .anyMatch(instruction -> instruction.operands().contains(new Value.Closure()));
  }

  /**
   * Closures that are shipped together share what they capture. A subquery is planned without the
   * query around it, and an RDD or a cached plan hides its closures.
   */
  private static boolean mayChangeCaptures(LogicalPlan plan) {
    return plan instanceof Subquery
        || Risk.mayHaveEffects(plan)
        || Trees.nodes(plan).stream()
            .anyMatch(node -> node instanceof LogicalRDD || node instanceof InMemoryRelation);
  }

  private static LogicalPlan freeze(LogicalPlan plan, Set<Object> functions) {
    Predicate<Call> chosen = call -> call.functions().stream().anyMatch(functions::contains);
    UnaryOperator<Expression> freezeCall =
        node ->
            UdfCall.of(node)
                .filter(chosen)
                .flatMap(UdfCall::freeze)
                .<Expression>map(UdfCall::expression)
                .orElse(node);
    return Trees.transformUp(
        plan,
        operator ->
            TypedFilterSite.of(operator)
                .filter(site -> chosen.test(site.call()))
                .flatMap(TypedFilterSite::freeze)
                .map(site -> site.withInput(site.input()))
                .orElseGet(
                    () ->
                        Trees.mapExpressions(
                            operator, root -> Trees.transformUp(root, freezeCall))));
  }
}
