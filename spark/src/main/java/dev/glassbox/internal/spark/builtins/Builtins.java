package dev.glassbox.internal.spark.builtins;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.spark.compat.Nodes;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.AttributeReference;
import org.apache.spark.sql.catalyst.expressions.BinaryArithmetic;
import org.apache.spark.sql.catalyst.expressions.BitwiseAnd;
import org.apache.spark.sql.catalyst.expressions.BitwiseOr;
import org.apache.spark.sql.catalyst.expressions.BitwiseXor;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Coalesce;
import org.apache.spark.sql.catalyst.expressions.DateFromUnixDate;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.GreaterThan;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNaN;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.KnownNullable;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.LessThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.catalyst.expressions.ShiftLeft;
import org.apache.spark.sql.catalyst.expressions.ShiftRight;
import org.apache.spark.sql.catalyst.expressions.ShiftRightUnsigned;
import org.apache.spark.sql.catalyst.expressions.Subtract;
import org.apache.spark.sql.catalyst.expressions.UnixDate;
import org.apache.spark.sql.types.DataType;

/** Writes a graph in Spark's own expressions. */
public final class Builtins {
  /** Past this many nodes, a kernel's shared values and plain branches are faster. */
  private static final int MAX_NODES = 48;

  /** What costs next to nothing and cannot fail, so that it may be repeated or left out. */
  private static final Set<Class<?>> CHEAP =
      Set.of(
          AttributeReference.class,
          BoundReference.class,
          Literal.class,
          GetStructField.class,
          KnownNotNull.class,
          KnownNullable.class,
          IsNull.class,
          IsNaN.class,
          Coalesce.class,
          If.class,
          And.class,
          Or.class,
          Not.class,
          EqualTo.class,
          LessThan.class,
          LessThanOrEqual.class,
          GreaterThan.class,
          GreaterThanOrEqual.class,
          BitwiseAnd.class,
          BitwiseOr.class,
          BitwiseXor.class,
          ShiftLeft.class,
          ShiftRight.class,
          ShiftRightUnsigned.class,
          UnixDate.class,
          DateFromUnixDate.class);

  private Builtins() {}

  /** An exact expression of this type, if there is one that is no slower than a kernel. */
  public static Optional<Expression> of(
      Graph graph, List<Expression> arguments, DataType type, boolean nullable) {
    if (graph.results().size() != 1
        || !arguments.stream().flatMap(a -> Trees.nodes(a).stream()).allMatch(Builtins::isCheap)) {
      return Optional.empty();
    }
    try {
      return Optional.of(new Unfolding(arguments, type).of(graph))
          .filter(Builtins::isFast)
          .map(expression -> Nodes.withNullability(expression, nullable));
    } catch (NoBuiltinException declined) {
      return Optional.empty();
    }
  }

  private static boolean isFast(Expression expression) {
    List<Expression> nodes = Trees.nodes(expression);
    List<Expression> costly = nodes.stream().filter(node -> !isCheap(node)).toList();
    return nodes.size() <= MAX_NODES && Set.copyOf(costly).size() == costly.size();
  }

  private static boolean isCheap(Expression node) {
    if (node instanceof Cast cast) {
      DataType from = cast.child().dataType();
      return Numbers.isPrimitive(from)
          && Numbers.isPrimitive(cast.dataType())
          && (!cast.ansiEnabled() || Cast.canUpCast(from, cast.dataType()));
    } else if (node instanceof Add || node instanceof Subtract || node instanceof Multiply) {
      return Numbers.isPrimitive(node.dataType()) && !((BinaryArithmetic) node).failOnError();
    }
    return CHEAP.contains(node.getClass());
  }
}
