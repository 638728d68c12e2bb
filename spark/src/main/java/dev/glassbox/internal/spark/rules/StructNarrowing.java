package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.binding.SqlTypes;
import dev.glassbox.internal.spark.binding.UdfBindings;
import dev.glassbox.internal.spark.call.UdfCall;
import dev.glassbox.internal.spark.compat.Nodes;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.pushdown.Source;
import dev.glassbox.internal.spark.report.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.plans.logical.Filter;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Project;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Option;

/**
 * Gives a UDF a struct that is rebuilt of only the fields that it reads, so that Spark prunes the
 * others from the scan.
 */
final class StructNarrowing {
  private final AttributeSet prunable;
  private final boolean needsAnchors;

  private StructNarrowing(AttributeSet prunable, boolean needsAnchors) {
    this.prunable = prunable;
    this.needsAnchors = needsAnchors;
  }

  /** Rebuilding costs time on each row, so it is done only right above a scan that can gain. */
  static LogicalPlan in(LogicalPlan plan) {
    if (!plan.containsPattern(TreePattern.SCALA_UDF())) {
      return plan;
    }
    if (!isScan(plan) || !SQLConf.get().nestedSchemaPruningEnabled()) {
      return plan.mapChildren(StructNarrowing::in);
    }
    List<LogicalPlan> operators = Trees.nodes(plan);
    LogicalPlan scan = operators.get(operators.size() - 1);
    StructNarrowing narrowing =
        new StructNarrowing(
            scan.outputSet().filter(column -> !plan.outputSet().contains(column)),
            Source.mayLoseStructs(scan));
    return Trees.transformUp(
        plan,
        operator ->
            Trees.mapExpressions(
                operator,
                root ->
                    Trees.transformUp(
                        root, e -> UdfCall.of(e).map(narrowing::narrowed).orElse(e))));
  }

  private static boolean isScan(LogicalPlan plan) {
    if (plan instanceof Project || plan instanceof Filter) {
      return isScan(Trees.children(plan).get(0));
    }
    return plan instanceof DataSourceV2Relation
        || (plan instanceof LogicalRelation table && table.relation() instanceof HadoopFsRelation);
  }

  private Expression narrowed(UdfCall call) {
    List<Expression> arguments = new ArrayList<>(call.arguments());
    for (int i = 0; i < arguments.size(); i++) {
      Expression argument = arguments.get(i);
      List<Integer> path = List.of(i);
      if (argument.dataType() instanceof StructType && isPrunable(argument)) {
        arguments.set(
            i,
            call.translation()
                .fieldsRead()
                .map(read -> needsAnchors ? anchored(read, call, path) : read)
                .map(read -> narrowed(argument, path, read))
                .orElse(argument));
      }
    }
    if (!arguments.equals(call.arguments())) {
      Findings.narrowedRead(call);
    }
    return Trees.withChildren(call.expression(), arguments);
  }

  private static Set<List<Integer>> anchored(
      Set<List<Integer>> read, UdfCall call, List<Integer> path) {
    int index = path.get(0);
    Binding binding = UdfBindings.parameters(call.expression()).get(index);
    return Anchors.addedTo(read, path, call.arguments().get(index).dataType(), binding);
  }

  private static Expression narrowed(
      Expression value, List<Integer> path, Set<List<Integer>> read) {
    if (!(value.dataType() instanceof StructType type)) {
      return value;
    }
    List<Expression> fields = new ArrayList<>();
    boolean dropsSome = false;
    for (StructField field : type.fields()) {
      List<Integer> inner = FieldPaths.inner(path, fields.size());
      Expression whole = new GetStructField(value, fields.size(), Option.apply(field.name()));
      Expression placeholder = SqlTypes.placeholder(field.dataType());
      boolean isKept =
          FieldPaths.isRead(inner, read) || (placeholder.nullable() && !field.nullable());
      Expression part = isKept ? narrowed(whole, inner, read) : placeholder;
      dropsSome |= !part.equals(whole);
      fields.add(Nodes.withNullability(part, field.nullable()));
    }
    Expression struct = Nodes.namedStruct(List.of(type.fieldNames()), fields);
    if (!dropsSome || !struct.dataType().equals(type)) {
      return value;
    }
    return value.nullable() ? new If(new IsNull(value), new Literal(null, type), struct) : struct;
  }

  private boolean isPrunable(Expression value) {
    return value instanceof GetStructField field
        ? isPrunable(field.child())
        : value instanceof Attribute column && prunable.contains(column);
  }
}
