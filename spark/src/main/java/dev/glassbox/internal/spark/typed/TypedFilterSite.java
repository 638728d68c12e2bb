package dev.glassbox.internal.spark.typed;

import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.call.Snapshots;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.TypedFilter;

/**
 * Typed filters in a logical plan, at the point where rows become objects: a {@code TypedFilter},
 * or a filter right above a {@code DeserializeToObject}.
 */
public final class TypedFilterSite {
  private final LogicalPlan top;
  private final LogicalPlan decoding;
  private final TypedCall call;

  private TypedFilterSite(LogicalPlan top, LogicalPlan decoding, TypedCall call) {
    this.top = top;
    this.decoding = decoding;
    this.call = call;
  }

  public static Optional<TypedFilterSite> of(LogicalPlan plan) {
    if (plan instanceof TypedFilter filter) {
      List<Stage> stages = List.of(new Stage(Stage.Kind.FILTER, filter.func()));
      TypedCall call = TypedCall.predicate(filter.deserializer(), stages, Settings.interpreted());
      return Optional.of(new TypedFilterSite(plan, plan, call));
    }
    if (plan instanceof Filter filter && filter.child() instanceof DeserializeToObject decoding) {
      return Conditions.stages(filter.condition())
          .map(stages -> TypedCall.predicate(decoding.deserializer(), stages, false))
          .map(call -> new TypedFilterSite(plan, decoding, call));
    }
    return Optional.empty();
  }

  /** All the filters as one boolean call, whose arguments read {@link #input}. */
  public TypedCall call() {
    return call;
  }

  /** The plan whose rows become the objects. */
  public LogicalPlan input() {
    return Trees.children(decoding).get(0);
  }

  /** The same operators over another input. */
  public LogicalPlan withInput(LogicalPlan input) {
    LogicalPlan decoded = Trees.withChildren(decoding, List.of(input));
    return top instanceof TypedFilter ? decoded : Trees.withChildren(top, List.of(decoded));
  }

  /**
   * The same filters with private copies of their functions, if that turns a mutable capture into a
   * constant. A filter that is derived from them holds only if they replace the originals.
   */
  public Optional<TypedFilterSite> freeze() {
    if (!call.gainsByFreezing()) {
      return Optional.empty();
    }
    IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    for (Object function : call.functions()) {
      Optional<Object> copy = Snapshots.of(function);
      if (copy.isEmpty()) {
        return Optional.empty();
      }
      copies.put(function, copy.get());
    }
    if (top instanceof TypedFilter filter) {
      return of(Trees.withField(filter, "func", Objects.requireNonNull(copies.get(filter.func()))));
    }
    return of(Trees.mapExpressions(top, condition -> withCopies(condition, copies)));
  }

  private static Expression withCopies(
      Expression condition, IdentityHashMap<Object, Object> copies) {
    if (condition instanceof Literal literal && copies.containsKey(literal.value())) {
      return new Literal(copies.get(literal.value()), literal.dataType());
    }
    return condition.mapChildren(child -> withCopies(child, copies));
  }
}
