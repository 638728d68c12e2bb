package dev.glassbox.internal.spark.typed;

import dev.glassbox.internal.spark.binding.TypedInput;
import dev.glassbox.internal.spark.compat.Reflection;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.QueryPlan;
import org.apache.spark.sql.catalyst.plans.logical.DeserializeToObject;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.MapElements;
import org.apache.spark.sql.catalyst.plans.logical.MapPartitions;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.plans.logical.SerializeFromObject;
import org.apache.spark.sql.execution.DeserializeToObjectExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.MapElementsExec;
import org.apache.spark.sql.execution.MapPartitionsExec;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SerializeFromObjectExec;

/**
 * Typed operators between a deserializer and a serializer, in a logical or a physical plan. Spark
 * has already removed the conversions between them.
 *
 * @param decoding the operator that holds the deserializer
 */
public record Chain<P extends QueryPlan<P>>(P decoding, TypedCall call) {

  /** The chain that ends in this operator, if it is a serializer and all before it are known. */
  public static <P extends QueryPlan<P>> Optional<Chain<P>> endingAt(P plan) {
    if (!(plan instanceof SerializeFromObject || plan instanceof SerializeFromObjectExec)) {
      return Optional.empty();
    }
    List<Stage> stages = new ArrayList<>();
    P node = Trees.children(plan).get(0);
    while (!(node instanceof DeserializeToObject || node instanceof DeserializeToObjectExec)) {
      Optional<List<Stage>> own = stagesOf(node);
      if (own.isEmpty()) {
        return Optional.empty();
      }
      stages.addAll(0, own.get());
      node = Trees.children(node).get(0);
    }
    if (stages.isEmpty()) {
      return Optional.empty();
    }
    boolean expands = stages.stream().anyMatch(stage -> stage.kind() == Stage.Kind.FLAT_MAP);
    TypedOutput output =
        new TypedOutput(
            expands ? TypedOutput.Form.ELEMENTS : TypedOutput.Form.ROW,
            Trees.<Expression>sequence(plan, "serializer").stream().map(Chain::unaliased).toList());
    TypedInput input = new TypedInput(field(node, "deserializer"), /* interpreted= */ false);
    return Optional.of(new Chain<>(node, new TypedCall(input, stages, output)));
  }

  /** What an operator over objects does, if it is one that a chain may hold. */
  public static Optional<List<Stage>> stagesOf(QueryPlan<?> node) {
    if (node instanceof Filter || node instanceof FilterExec) {
      return Conditions.stages(field(node, "condition"));
    } else if (node instanceof MapElements || node instanceof MapElementsExec) {
      return Optional.of(List.of(new Stage(Stage.Kind.MAP, Reflection.call(node, "func"))));
    } else if (node instanceof MapPartitions || node instanceof MapPartitionsExec) {
      return Stage.ofPartitionFunction(Reflection.call(node, "func")).map(List::of);
    } else if (node instanceof Project || node instanceof ProjectExec) {
      List<Expression> columns = Trees.expressions(node);
      boolean renames = columns.size() == 1 && unaliased(columns.get(0)) instanceof Attribute;
      return renames ? Optional.of(List.of()) : Optional.empty();
    }
    return Optional.empty();
  }

  public P input() {
    return Trees.children(decoding).get(0);
  }

  private static Expression field(QueryPlan<?> node, String accessor) {
    return (Expression) Reflection.call(node, accessor);
  }

  private static Expression unaliased(Expression column) {
    return column instanceof Alias alias ? alias.child() : column;
  }
}
