package dev.glassbox.internal.spark.builtins;

import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.BinaryOperator;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;

/**
 * One way through a graph.
 *
 * @param given what each parameter on it was given
 * @param known the outcome of each test on it
 */
record Way(Map<Parameter, Value> given, Map<Expression, Boolean> known) {
  static final Way START = new Way(Map.of(), Map.of());

  Way along(Edge edge) {
    Map<Parameter, Value> more = new HashMap<>(given);
    for (int i = 0; i < edge.arguments().size(); i++) {
      more.put(edge.target().parameters().get(i), resolve(edge.arguments().get(i)));
    }
    return new Way(more, known);
  }

  Way where(Expression test, boolean outcome) {
    if (test instanceof Not not) {
      return where(not.child(), !outcome);
    } else if (outcome ? test instanceof And : test instanceof Or) {
      BinaryOperator both = (BinaryOperator) test;
      return where(both.left(), outcome).where(both.right(), outcome);
    }
    Map<Expression, Boolean> more = new HashMap<>(known);
    more.put(test, outcome);
    return new Way(given, more);
  }

  Value resolve(Value value) {
    return value instanceof Parameter parameter ? given.getOrDefault(parameter, value) : value;
  }

  Expression isNull(Expression value) {
    if (!value.nullable()) {
      return Logic.FALSE;
    }
    Expression test = new IsNull(value);
    Boolean outcome = known.get(test);
    if (outcome != null) {
      return Logic.of(outcome);
    }
    boolean onlyIfStructIs =
        value instanceof GetStructField field
            && !field.childSchema().fields()[field.ordinal()].nullable();
    return onlyIfStructIs ? isNull(((GetStructField) value).child()) : test;
  }
}
