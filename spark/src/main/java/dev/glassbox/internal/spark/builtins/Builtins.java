package dev.glassbox.internal.spark.builtins;

import dev.glassbox.internal.ir.Graph;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;

/** Writes a graph in Spark's own expressions. */
public final class Builtins {
  private Builtins() {}

  /** An exact expression of this type, if there is one that is no slower than a kernel. */
  public static Optional<Expression> of(
      Graph graph, List<Expression> arguments, DataType type, boolean nullable) {
    return Optional.empty();
  }
}
