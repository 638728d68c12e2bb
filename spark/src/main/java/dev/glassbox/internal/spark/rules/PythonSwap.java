package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.kernel.KernelCode;
import dev.glassbox.internal.spark.compat.Nodes;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.exec.CompiledFunction;
import dev.glassbox.internal.spark.python.CompiledPythonExec;
import dev.glassbox.internal.spark.python.PythonCall;
import dev.glassbox.internal.spark.python.PythonTypes;
import dev.glassbox.internal.spark.report.Findings;
import dev.glassbox.internal.spark.report.Status;
import dev.glassbox.internal.spark.stats.RowMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.Alias;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.NamedExpression;
import org.apache.spark.sql.catalyst.expressions.PythonUDF;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.python.ArrowEvalPythonExec;
import org.apache.spark.sql.execution.python.BatchEvalPythonExec;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/**
 * Takes the functions that translate out of one of Spark's Python operators. By now Spark has
 * decided which rows reach that operator, and where to shuffle and sort, so all that stays as it
 * is.
 */
final class PythonSwap {
  /** One function of the operator, and what will compute it if Python does not. */
  private static final class Entry {
    final PythonCall call;
    final Attribute result;
    @Nullable Expression builtins;
    @Nullable KernelCode code;

    Entry(PythonUDF udf, Attribute result) {
      this.call = PythonCall.of(udf);
      this.result = result;
    }

    boolean staysInPython() {
      return builtins == null && code == null;
    }

    void leaveInPython(String reason) {
      builtins = null;
      code = null;
      Findings.outcome(call, Status.ORIGINAL, reason);
    }
  }

  private final SparkPlan operator;
  private final SparkPlan child;
  private final List<Entry> entries = new ArrayList<>();

  private PythonSwap(SparkPlan operator) {
    this.operator = operator;
    this.child = Trees.children(operator).get(0);
    List<Attribute> results = Trees.sequence(operator, "resultAttrs");
    for (PythonUDF udf : Trees.<PythonUDF>sequence(operator, "udfs")) {
      entries.add(new Entry(udf, results.get(entries.size())));
    }
  }

  static boolean isPython(SparkPlan operator) {
    return operator instanceof BatchEvalPythonExec || operator instanceof ArrowEvalPythonExec;
  }

  static SparkPlan throughout(SparkPlan plan, Backends backends) {
    Subplans subplans = new Subplans();
    return Unions.transformUp(
        plan, (operator, feedsUnion) -> in(operator, feedsUnion, subplans, backends));
  }

  private static SparkPlan in(
      SparkPlan operator, boolean feedsUnion, Subplans subplans, Backends backends) {
    if (!isPython(operator)) {
      return operator;
    }
    PythonSwap swap = new PythonSwap(operator);
    swap.translate(backends, subplans.allowBuiltinsIn(operator, feedsUnion));
    swap.keepTogether();
    return swap.entries.stream().allMatch(Entry::staysInPython) ? operator : swap.rebuild();
  }

  private void translate(Backends backends, boolean allowBuiltins) {
    for (Entry entry : entries) {
      if (allowBuiltins) {
        entry.builtins = backends.builtins(entry.call, entry.call.expression()).orElse(null);
      }
      if (entry.builtins == null) {
        entry.code = backends.kernel(entry.call, code -> code).orElse(null);
      }
    }
  }

  /** Leaves in Python whatever could tell that it was parted from a neighbour. */
  private void keepTogether() {
    for (Entry entry : entries) {
      Optional<String> reason = entry.staysInPython() ? Optional.empty() : tieOf(entry);
      if (reason.isPresent()) {
        entry.leaveInPython(reason.get());
        keepTogether();
        return;
      }
    }
  }

  /** Spark computes equal arguments once, and gives every function the same Python object. */
  private Optional<String> tieOf(Entry entry) {
    for (Expression argument : entry.call.arguments()) {
      if (PythonTypes.isMutable(argument.dataType()) && mayBeChangedByAnother(argument)) {
        return Optional.of("it shares an argument with a function that may change it");
      }
      boolean mayShow = !argument.deterministic() || Neighbours.holdsCall(argument);
      if (mayShow && entries.stream().anyMatch(Entry::staysInPython)) {
        return Optional.of(
            "its argument is computed along with those of a function that stays in Python");
      }
    }
    return Optional.empty();
  }

  private boolean mayBeChangedByAnother(Expression argument) {
    List<Entry> takers = new ArrayList<>();
    for (Entry other : entries) {
      other.call.arguments().stream()
          .filter(argument::semanticEquals)
          .forEach(same -> takers.add(other));
    }
    return takers.size() > 1
        && takers.stream().anyMatch(one -> one.staysInPython() || one.call.mayChangeArguments());
  }

  private SparkPlan rebuild() {
    SparkPlan plan = withKernels(withPython(child));
    List<NamedExpression> columns = new ArrayList<>(Trees.output(child));
    for (Entry entry : entries) {
      columns.add(
          entry.builtins == null ? entry.result : Nodes.aliasAs(entry.builtins, entry.result));
    }
    if (!columns.equals(Trees.output(plan))) {
      plan = Nodes.project(columns, plan);
    }
    plan.copyTagsFrom(operator);
    RowMarks.NATIVE.put(
        plan,
        entries.stream().filter(entry -> entry.builtins != null).map(entry -> entry.call).toList());
    return plan;
  }

  private SparkPlan withPython(SparkPlan input) {
    List<Entry> left = entries.stream().filter(Entry::staysInPython).toList();
    if (left.isEmpty()) {
      return input;
    }
    Object udfs = Scala.seq(left.stream().map(entry -> entry.call.expression()).toList());
    return Trees.withField(Trees.withField(operator, "udfs", udfs), "resultAttrs", resultsOf(left));
  }

  private SparkPlan withKernels(SparkPlan input) {
    List<Entry> compiled = entries.stream().filter(entry -> entry.code != null).toList();
    if (compiled.isEmpty()) {
      return input;
    }
    List<Alias> computed = new ArrayList<>();
    List<PythonUDF> udfs = new ArrayList<>();
    List<CompiledFunction> functions = new ArrayList<>();
    for (Entry entry : compiled) {
      PythonCall call = entry.call;
      udfs.add(
          call.withArguments(call.arguments().stream().map(a -> columnOf(a, computed)).toList()));
      functions.add(CompiledFunction.of(call.name(), call, Objects.requireNonNull(entry.code)));
    }
    List<NamedExpression> columns = new ArrayList<>(Trees.output(input));
    CompiledPythonExec.Definition definition =
        new CompiledPythonExec.Definition(functions, columns.size());
    columns.addAll(computed);
    SparkPlan arguments = computed.isEmpty() ? input : Nodes.project(columns, input);
    return new CompiledPythonExec(Scala.seq(udfs), resultsOf(compiled), arguments, definition);
  }

  /** The column that holds an argument. It is added to {@code computed} if there is none. */
  private static Attribute columnOf(Expression argument, List<Alias> computed) {
    if (argument instanceof Attribute column) {
      return column;
    }
    for (Alias alias : computed) {
      if (alias.child().semanticEquals(argument)) {
        return alias.toAttribute();
      }
    }
    Alias alias = Nodes.alias(argument, "argument" + computed.size());
    computed.add(alias);
    return alias.toAttribute();
  }

  private static Seq<Attribute> resultsOf(List<Entry> some) {
    return Scala.seq(some.stream().map(entry -> entry.result).toList());
  }
}
