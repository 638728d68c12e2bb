package dev.glassbox.internal.spark.compat;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.KnownNullable;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Literal$;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.execution.ProjectExec;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.unsafe.types.UTF8String;
import scala.Option;

/** Builds the expressions and operators whose constructors differ between versions. */
public final class Nodes {
  private Nodes() {}

  /** Gives a value the name, identity and metadata of an attribute. */
  public static Alias aliasAs(Expression value, Attribute attribute) {
    return Reflection.construct(
        Alias.class,
        value,
        attribute.name(),
        attribute.exprId(),
        Reflection.call(attribute, "qualifier"),
        Option.apply(attribute.metadata()),
        Scala.seq(List.of()));
  }

  public static Alias alias(Expression value, String name) {
    return aliasAs(value, attribute(name, value.dataType(), value.nullable()));
  }

  /** A new attribute, with an identity of its own. */
  public static AttributeReference attribute(String name, DataType type, boolean nullable) {
    return Reflection.construct(
        AttributeReference.class,
        name,
        type,
        nullable,
        Metadata.empty(),
        NamedExpression.newExprId(),
        Scala.seq(List.of()));
  }

  /** {@code Literal.default}, whose name Java cannot spell. */
  public static Expression defaultOf(DataType type) {
    return (Expression) Reflection.call(Literal$.MODULE$, "default", type);
  }

  /** The same value, which claims exactly this nullability. */
  public static Expression withNullability(Expression value, boolean nullable) {
    if (value.nullable() == nullable) {
      return value;
    }
    return nullable ? new KnownNullable(value) : new KnownNotNull(value);
  }

  public static Expression namedStruct(List<String> names, List<Expression> values) {
    List<Expression> children = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      children.add(new Literal(UTF8String.fromString(names.get(i)), DataTypes.StringType));
      children.add(values.get(i));
    }
    return Reflection.construct(CreateNamedStruct.class, Scala.seq(children));
  }

  public static SparkPlan project(List<? extends NamedExpression> columns, SparkPlan child) {
    return Reflection.construct(ProjectExec.class, Scala.seq(columns), child);
  }
}
