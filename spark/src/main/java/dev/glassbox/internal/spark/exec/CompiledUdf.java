package dev.glassbox.internal.spark.exec;

import dev.glassbox.internal.kernel.KernelCall.Variable;
import dev.glassbox.internal.kernel.KernelCode;
import dev.glassbox.internal.spark.call.UdfCall;
import dev.glassbox.internal.spark.compat.Codegen;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** A kernel in place of a {@code ScalaUDF}. */
public final class CompiledUdf extends KernelExpression {
  private static final long serialVersionUID = 1L;

  /** In {@code original}, the nth argument is the nth field of the input row. */
  public record Definition(CompiledFunction function, ScalaUDF original) implements Serializable {}

  private final Definition definition;
  private transient @Nullable Expression canonical;

  public CompiledUdf(Seq<Expression> arguments, Definition definition) {
    super(arguments);
    this.definition = definition;
  }

  public static CompiledUdf of(UdfCall call, KernelCode code) {
    List<Expression> references = new ArrayList<>();
    for (Expression argument : call.arguments()) {
      references.add(new BoundReference(references.size(), argument.dataType(), true));
    }
    ScalaUDF udf = call.expression();
    String name = Scala.optional(udf.udfName()).orElse("lambda");
    return new CompiledUdf(
        Scala.seq(call.arguments()),
        new Definition(
            CompiledFunction.of(name, call, code),
            (ScalaUDF) Trees.<Expression>withChildren(udf, references)));
  }

  /** The call that this replaces, on the same arguments. */
  public Expression original() {
    return Trees.withChildren(definition.original(), Trees.children(this));
  }

  /**
   * The original's. Spark then merges exactly the calls that it merged before, and a stage that was
   * shuffled by the kernel satisfies a later plan that asks for the original.
   */
  @Override
  public Expression canonicalized() {
    Expression known = canonical;
    if (known == null) {
      known = original().canonicalized();
      canonical = known;
    }
    return known;
  }

  @Override
  public DataType dataType() {
    return definition.original().dataType();
  }

  @Override
  public boolean nullable() {
    return definition.original().nullable();
  }

  @Override
  protected Object definition() {
    return definition;
  }

  @Override
  protected Expression copy(Seq<Expression> arguments) {
    return new CompiledUdf(arguments, definition);
  }

  @Override
  CompiledFunction function() {
    return definition.function();
  }

  @Override
  List<DataType> resultTypes() {
    return List.of(dataType());
  }

  @Override
  public Function<InternalRow, @Nullable Object> startReplay() {
    return definition.original().freshCopyIfContainsStatefulExpression()::eval;
  }

  @Override
  @Nullable Object valueOf(@Nullable Object[] results) {
    return results[0];
  }

  @Override
  String valueCode(CodegenContext context, List<Variable> results, ExprCode target) {
    return Java.assign(target, results.get(0).isNull(), results.get(0).value());
  }

  /**
   * Calls the very code that Spark generates for the original, so it fails alike and is as fast.
   * That code has a method of its own, which keeps the hot loop small enough for the JIT.
   */
  @Override
  String replayCode(CodegenContext context, List<Variable> arguments, ExprCode target) {
    List<ExprCode> inputs = new ArrayList<>();
    List<String> parameters = new ArrayList<>();
    for (Expression child : Trees.children(this)) {
      ExprCode input = Java.freshCode(context, child.dataType());
      Variable named = Java.variable(child.dataType(), input);
      inputs.add(input);
      parameters.add("boolean " + named.isNull() + ", " + named.javaType() + " " + named.value());
    }
    ExprCode original =
        Codegen.withInputs(
            context,
            inputs,
            () -> definition.original().doGenCode(context, Java.freshCode(context, dataType())));
    Variable result = Java.variable(dataType(), original);
    String isNull = Java.field(context, boolean.class, "false");
    String name = context.freshName("replay");
    String source =
        """
        private %s %s(%s) {
          %s
          %s = %s;
          return %s;
        }
        """
            .formatted(
                result.javaType(),
                name,
                String.join(", ", parameters),
                original.code(),
                isNull,
                result.isNull(),
                result.value());
    String method = context.addNewFunction(name, source, /* inlineToOuterClass= */ false);
    String values =
        arguments.stream()
            .map(a -> a.isNull() + ", " + a.value())
            .collect(Collectors.joining(", "));
    return "%s = %s(%s);\n%s = %s;"
        .formatted(target.value().code(), method, values, target.isNull().code(), isNull);
  }
}
