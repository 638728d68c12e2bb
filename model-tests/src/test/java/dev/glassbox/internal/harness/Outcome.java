package dev.glassbox.internal.harness;

import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** What stock Spark makes of one row: a rendered result, or a failure. */
record Outcome(DataType type, @Nullable String result, @Nullable Throwable failure) {
  static Outcome of(ScalaUDF original, InternalRow row) {
    Object result;
    try {
      result = original.eval(row);
    } catch (Throwable thrown) {
      return new Outcome(original.dataType(), null, thrown);
    }
    return new Outcome(original.dataType(), Rendering.of(result, original.dataType()), null);
  }

  @Override
  public String toString() {
    return failure == null ? "gives " + result : "throws " + Rendering.rootCause(failure);
  }
}
