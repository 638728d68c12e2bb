package dev.glassbox.internal.spark.compat;

import java.util.List;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.BinaryArithmetic;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.EvalMode;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.types.DataType;
import scala.Option;

/** Builds Spark's operators so that they mean the same in every version, with ANSI on or off. */
public final class Operators {
  private static final Object LEGACY = legacyMode();

  private Operators() {}

  /** {@code Add} or one of its kin. It wraps on overflow, and gives NULL for a zero divisor. */
  public static Expression arithmetic(
      Class<? extends BinaryArithmetic> operator, Expression left, Expression right) {
    return Reflection.construct(operator, left, right, LEGACY);
  }

  /** Converts numbers as the JVM does. */
  public static Expression cast(Expression value, DataType type) {
    return value.dataType().equals(type)
        ? value
        : new Cast(value, type, Option.empty(), EvalMode.LEGACY());
  }

  public static Expression in(Expression value, List<? extends Expression> list) {
    return list.size() == 1
        ? new EqualTo(value, list.get(0))
        : Reflection.construct(In.class, value, Scala.seq(list));
  }

  public static Expression coalesce(Expression value, Expression ifNull) {
    return Reflection.construct(Coalesce.class, Scala.seq(List.of(value, ifNull)));
  }

  /** From Spark 4.1 on, the mode comes inside a context. */
  private static Object legacyMode() {
    try {
      String name = Add.class.getPackageName() + ".NumericEvalContext";
      Class<?> context = Class.forName(name, true, Add.class.getClassLoader());
      return Reflection.construct(context, EvalMode.LEGACY(), true);
    } catch (ClassNotFoundException earlierVersion) {
      return EvalMode.LEGACY();
    }
  }
}
