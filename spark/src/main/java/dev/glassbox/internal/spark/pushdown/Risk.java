package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.spark.call.Call;
import dev.glassbox.internal.spark.call.UdfCall;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.python.PythonCall;
import dev.glassbox.internal.spark.typed.TypedFilterSite;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.BinaryArithmetic;
import org.apache.spark.sql.catalyst.expressions.CallMethodViaReflection;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.PythonUDF;
import org.apache.spark.sql.catalyst.expressions.StringRegexExpression;
import org.apache.spark.sql.catalyst.expressions.SubqueryExpression;
import org.apache.spark.sql.catalyst.expressions.UserDefinedExpression;
import org.apache.spark.sql.catalyst.expressions.objects.InvokeLike;
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke;
import org.apache.spark.sql.catalyst.plans.logical.AppendColumns;
import org.apache.spark.sql.catalyst.plans.logical.CollectMetrics;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.ObjectConsumer;
import org.apache.spark.sql.catalyst.plans.logical.ObjectProducer;
import org.apache.spark.sql.catalyst.plans.logical.ScriptTransformation;
import org.apache.spark.sql.catalyst.plans.logical.TypedFilter;
import org.apache.spark.sql.types.NumericType;

/** What one node of an expression may do besides giving a value, its children apart. */
public enum Risk {
  NONE,
  /** A built-in that is not known to accept every input. Under ANSI, even {@code +} is one. */
  FAILURE,
  /** It may do anything, unless its translation says otherwise. */
  USER_CODE;

  /** By name, so that a version may lack one. */
  private static final Set<String> HARMLESS =
      Set.of(
          """
          Alias AttributeReference BoundReference Literal KnownNotNull KnownNullable
          KnownFloatingPointNormalized NormalizeNaNAndZero GetStructField CreateNamedStruct CreateArray
          And Or Not If CaseWhen Coalesce IsNull IsNotNull IsNaN NaNvl AtLeastNNonNulls Least Greatest
          EqualTo EqualNullSafe LessThan LessThanOrEqual GreaterThan GreaterThanOrEqual In InSet InSubquery
          StartsWith EndsWith Contains Lower Upper Length Substring StringTrim StringTrimLeft StringTrimRight
          Concat ConcatWs StringInstr StringReplace Size ArrayContains Murmur3Hash XxHash64 Md5 Sha1 Crc32
          BitwiseAnd BitwiseOr BitwiseXor BitwiseNot ShiftLeft ShiftRight ShiftRightUnsigned Sqrt
          Year Quarter Month DayOfMonth DayOfWeek DayOfYear Hour Minute Second UnixDate DateFromUnixDate
          """
              .split("\\s+"));

  public static Risk of(Expression node) {
    if (node instanceof SubqueryExpression subquery) {
      boolean hasUserCode =
          Trees.nodes(subquery.plan()).stream()
              .anyMatch(
                  operator ->
                      isTyped(operator)
                          || partsOf(operator).anyMatch(part -> of(part) == USER_CODE));
      return hasUserCode ? USER_CODE : NONE;
    } else if (runsUserCode(node)) {
      return USER_CODE;
    }
    return HARMLESS.contains(node.getClass().getSimpleName()) || cannotFail(node) ? NONE : FAILURE;
  }

  /** Every node of this one operator's expressions. */
  static Stream<Expression> partsOf(LogicalPlan operator) {
    return Trees.expressions(operator).stream().flatMap(root -> Trees.nodes(root).stream());
  }

  /** Whether the plan runs any code that we cannot see through, or has its rows observed. */
  public static boolean mayHaveEffects(LogicalPlan plan) {
    Optional<TypedFilterSite> typed = TypedFilterSite.of(plan);
    if (typed.isPresent()) {
      return isOpaque(typed.get().call()) || mayHaveEffects(typed.get().input());
    }
    return isTyped(plan)
        || plan instanceof ScriptTransformation
        || plan instanceof CollectMetrics
        || partsOf(plan).anyMatch(Risk::isOpaque)
        || Trees.children(plan).stream().anyMatch(Risk::mayHaveEffects);
  }

  /** As {@link #mayHaveEffects}, but for typed operators, which no filter of Spark's passes. */
  static boolean hasOpaqueExpression(LogicalPlan plan) {
    return (!isTyped(plan)
            && TypedFilterSite.of(plan).isEmpty()
            && partsOf(plan).anyMatch(Risk::isOpaque))
        || Trees.children(plan).stream().anyMatch(Risk::hasOpaqueExpression);
  }

  /** Whether this one node runs code that we cannot see through. */
  private static boolean isOpaque(Expression node) {
    if (node instanceof PythonUDF udf) {
      return isOpaque(PythonCall.forFilter(udf));
    }
    return UdfCall.of(node).map(Risk::isOpaque).orElseGet(() -> of(node) == USER_CODE);
  }

  private static boolean isOpaque(Call call) {
    return initialiserIn(call).isPresent()
        || call.translation().graph().blocks().stream()
            .anyMatch(
                block ->
                    block.terminator() instanceof Terminator.Replay replay
                        && replay.cause().isOpaque());
  }

  /** The name of a class whose initialiser the call runs, and which may have effects. */
  static Optional<String> initialiserIn(Call call) {
    return call.translation().graph().blocks().stream()
        .flatMap(block -> block.instructions().stream())
        .map(Instruction::operation)
        .filter(operation -> operation.effect() == Effect.INITIALISES)
        .findFirst()
        .map(routine -> ((Routine) routine).owner().replace('/', '.'));
  }

  /** Whether this one operator makes or takes objects. */
  public static boolean isTyped(LogicalPlan operator) {
    return operator instanceof ObjectProducer
        || operator instanceof ObjectConsumer
        || operator instanceof AppendColumns
        || operator instanceof TypedFilter;
  }

  private static boolean runsUserCode(Expression node) {
    if (node instanceof StaticInvoke invoke) {
      return !invoke.staticObject().getName().startsWith("org.apache.spark.");
    }
    return node instanceof UserDefinedExpression
        || node instanceof InvokeLike
        || node instanceof CallMethodViaReflection
        || !node.getClass().getName().startsWith("org.apache.spark.sql.catalyst.");
  }

  private static boolean cannotFail(Expression node) {
    if (node instanceof Cast cast) {
      return Cast.canUpCast(cast.child().dataType(), cast.dataType());
    } else if (node instanceof StaticInvoke invoke) {
      return invoke.functionName().equals("readSidePadding");
    } else if (node instanceof BinaryArithmetic arithmetic) {
      return !arithmetic.failOnError() && node.dataType() instanceof NumericType;
    }
    // A constant pattern that does not compile fails the query before it reads a row.
    return node instanceof StringRegexExpression match && match.right() instanceof Literal;
  }
}
