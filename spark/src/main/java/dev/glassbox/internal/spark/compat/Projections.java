package dev.glassbox.internal.spark.compat;

import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.SafeProjection$;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection$;
import org.apache.spark.sql.catalyst.expressions.codegen.GenerateSafeProjection$;
import scala.Function1;

/** Spark's own evaluators of bound expressions. Each is for one thread. */
public final class Projections {
  private Projections() {}

  /** Gives a row whose only field may be any object. */
  @SuppressWarnings("unchecked")
  public static Function1<InternalRow, InternalRow> safe(
      Expression expression, boolean alwaysGenerate) {
    Object expressions = Scala.seq(List.of(expression));
    return (Function1<InternalRow, InternalRow>)
        (alwaysGenerate
            ? Reflection.call(GenerateSafeProjection$.MODULE$, "generate", expressions)
            : Reflection.call(SafeProjection$.MODULE$, "create", expressions));
  }

  @SuppressWarnings("unchecked")
  public static Function1<InternalRow, InternalRow> unsafe(List<Expression> expressions) {
    return (Function1<InternalRow, InternalRow>)
        Reflection.call(UnsafeProjection$.MODULE$, "create", Scala.seq(expressions));
  }
}
