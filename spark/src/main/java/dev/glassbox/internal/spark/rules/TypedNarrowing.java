package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.pushdown.Risk;
import dev.glassbox.internal.spark.pushdown.Source;
import dev.glassbox.internal.spark.report.Findings;
import dev.glassbox.internal.spark.typed.Chain;
import dev.glassbox.internal.spark.typed.TypedCall;
import dev.glassbox.internal.spark.typed.TypedFilterSite;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.ExtractValue;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.TypedFilter;
import org.apache.spark.sql.types.StructType;

/** Gives defaults to the fields of a typed operator's object that nothing reads. */
final class TypedNarrowing {
  /**
   * Whether columns that hold structs count as read. Without the object, Spark would read only the
   * fields that the rest of the query names, and the scan might then lose the struct.
   */
  private final boolean keepsStructs;

  private TypedNarrowing(LogicalPlan plan) {
    this.keepsStructs =
        plan.exists(Source::mayLoseStructs) && plan.exists(TypedNarrowing::namesFields);
  }

  static LogicalPlan throughout(LogicalPlan plan) {
    return Trees.transformUp(plan, new TypedNarrowing(plan)::in);
  }

  private static boolean namesFields(LogicalPlan operator) {
    return !Risk.isTyped(operator)
        && Trees.expressions(operator).stream()
            .anyMatch(root -> root.exists(ExtractValue.class::isInstance));
  }

  private LogicalPlan in(LogicalPlan operator) {
    if (operator instanceof TypedFilter filter) {
      // Spark would give a filter that it merges into this one the same narrowed object.
      boolean mayMerge =
          filter
              .child()
              .exists(
                  node ->
                      node instanceof TypedFilter below
                          && below
                              .deserializer()
                              .dataType()
                              .equals(filter.deserializer().dataType()));
      return TypedFilterSite.of(filter)
          .filter(site -> !mayMerge)
          .flatMap(site -> narrowed(filter, site.call()))
          .orElse(operator);
    }
    return Chain.endingAt(operator)
        .flatMap(chain -> narrowed(chain.decoding(), chain.call()))
        .map(
            decoding ->
                Trees.replace(
                    operator,
                    node -> Optional.of(decoding).filter(d -> node instanceof DeserializeToObject)))
        .orElse(operator);
  }

  private Optional<LogicalPlan> narrowed(LogicalPlan decoding, TypedCall call) {
    Optional<Set<List<Integer>>> paths = call.translation().fieldsRead();
    if (paths.isEmpty() || !call.input().isSpread() || Pruning.showsIn(decoding)) {
      return Optional.empty();
    }
    Set<Integer> read = new HashSet<>();
    paths.get().forEach(path -> read.add(path.get(0)));
    for (int i = 0; keepsStructs && i < call.arguments().size(); i++) {
      if (call.arguments().get(i).dataType().existsRecursively(StructType.class::isInstance)) {
        read.add(i);
      }
    }
    if (read.size() == call.arguments().size()) {
      return Optional.empty();
    }
    Findings.narrowedRead(call);
    return Optional.of(
        Trees.withField(decoding, "deserializer", call.input().withDefaultsExcept(read)));
  }
}
