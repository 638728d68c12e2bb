package dev.glassbox.internal.spark.exec;

import dev.glassbox.internal.kernel.Kernel;
import dev.glassbox.internal.kernel.KernelCall;
import dev.glassbox.internal.kernel.KernelCall.Variable;
import dev.glassbox.internal.spark.compat.Codegen;
import dev.glassbox.internal.spark.compat.PortableExpression;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.Block;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/**
 * Runs a kernel on its children's values, and the original where the kernel gives up. Either way,
 * each child is evaluated once and in order.
 */
public abstract class KernelExpression extends PortableExpression {
  private static final long serialVersionUID = 1L;

  private transient @Nullable Interpreter interpreter;

  KernelExpression(Seq<Expression> arguments) {
    super(arguments);
  }

  abstract CompiledFunction function();

  /** The original, for one thread, as a function of a row of the arguments. */
  public abstract Function<InternalRow, @Nullable Object> startReplay();

  /** This expression's value, given the kernel's results. */
  abstract @Nullable Object valueOf(@Nullable Object[] results);

  /** Java that sets {@code target} by running the original. */
  abstract String replayCode(CodegenContext context, List<Variable> arguments, ExprCode target);

  /** Java that sets {@code target} from the kernel's results. */
  abstract String valueCode(CodegenContext context, List<Variable> results, ExprCode target);

  /** The types of the kernel's results. */
  abstract List<DataType> resultTypes();

  @Override
  public final boolean stateful() {
    return true;
  }

  @Override
  public final String prettyName() {
    return "compiled";
  }

  @Override
  public final String toString() {
    return describe(Expression::toString);
  }

  @Override
  public final String sql() {
    return describe(Expression::sql);
  }

  /** The arguments that are worth showing in a plan. */
  List<Expression> shownArguments() {
    return Trees.children(this);
  }

  private String describe(Function<Expression, String> printer) {
    return shownArguments().stream()
        .map(printer)
        .collect(Collectors.joining(", ", prettyName() + ":" + function().name() + "(", ")"));
  }

  @Override
  public final @Nullable Object eval(InternalRow input) {
    Interpreter current = interpreter;
    if (current == null || !current.belongsToThisThread()) {
      current = new Interpreter(this);
      interpreter = current;
    }
    return current.eval(input);
  }

  @Override
  public final ExprCode doGenCode(CodegenContext context, ExprCode target) {
    Block code = Codegen.block("");
    List<Variable> arguments = new ArrayList<>();
    for (Expression child : Trees.children(this)) {
      ExprCode argument = child.genCode(context);
      code = code.$plus(argument.code());
      arguments.add(Java.variable(child.dataType(), argument));
    }
    String call =
        Java.declare(Java.variable(dataType(), target)) + callCode(context, arguments, target);
    return new ExprCode(code.$plus(Codegen.block(call)), target.isNull(), target.value());
  }

  private String callCode(CodegenContext context, List<Variable> arguments, ExprCode target) {
    String function = Java.reference(context, function());
    String running = Java.field(context, CompiledFunction.Running.class, function + ".start()");
    String kernel = Java.field(context, Kernel.class, running + ".kernel()");
    String gate = Java.field(context, ReplayGate.class, running + ".gate()");
    String done = context.freshName("done");
    List<Variable> results = resultTypes().stream().map(type -> Java.fresh(context, type)).toList();
    String giveUp = done + " = false; " + gate + ".replayed();";
    return """
        boolean %1$s = %2$s%3$s.admit();
        if (%1$s) {
          %4$s
          %5$s
          if (%1$s) {
            %6$s
          }
        }
        if (!%1$s) {
          %7$s
        }
        """
        .formatted(
            done,
            nullGuard(arguments),
            gate,
            results.stream().map(Java::declare).collect(Collectors.joining()),
            KernelCall.source(function().code(), kernel, arguments, results, giveUp),
            valueCode(context, results, target),
            replayCode(context, arguments, target));
  }

  /** Spark lets a NULL through some expressions that claim to have none; a kernel expects none. */
  private String nullGuard(List<Variable> arguments) {
    StringBuilder guard = new StringBuilder();
    for (int i = 0; i < arguments.size(); i++) {
      String isNull = arguments.get(i).isNull();
      if (!function().code().arguments().get(i).nullable() && !isNull.equals("false")) {
        guard.append("!(").append(isNull).append(") && ");
      }
    }
    return guard.toString();
  }
}
