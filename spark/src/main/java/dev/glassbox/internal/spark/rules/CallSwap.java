package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.kernel.KernelCode;
import dev.glassbox.internal.spark.call.Call;
import dev.glassbox.internal.spark.call.UdfCall;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.exec.CompiledOperators;
import dev.glassbox.internal.spark.exec.CompiledUdf;
import dev.glassbox.internal.spark.report.Findings;
import dev.glassbox.internal.spark.report.Status;
import dev.glassbox.internal.spark.stats.RowMarks;
import dev.glassbox.internal.spark.typed.TypedCall;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.KnownNullable;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.expressions.aggregate.CollectSet;
import org.apache.spark.sql.catalyst.expressions.aggregate.Mode;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.catalyst.trees.TreePatternBits;
import org.apache.spark.sql.execution.CollectMetricsExec;
import org.apache.spark.sql.execution.FileSourceScanExec;
import org.apache.spark.sql.execution.FilterExec;
import org.apache.spark.sql.execution.LeafExecNode;
import org.apache.spark.sql.execution.SparkPlan;
import org.apache.spark.sql.execution.aggregate.MergingSessionsExec;
import org.apache.spark.sql.execution.columnar.InMemoryTableScanExec;
import org.apache.spark.sql.execution.joins.BroadcastHashJoinExec;
import org.apache.spark.sql.types.AtomicType;

/** Replaces the calls in the expressions of one physical operator. */
final class CallSwap {
  private final Backends backends;

  /**
   * The calls by which rows are shuffled or sorted, in canonical form. They never become built-ins:
   * Spark must still see that a partitioning by one of them is a partitioning by the original. Only
   * those up to this operator count, so that equal subplans stay equal and are still reused.
   */
  private final Set<Expression> keys;

  /** The calls that have become built-ins so far. */
  private final List<Call> inlined = new ArrayList<>();

  private final List<Merges.Change<Expression>> changes = new ArrayList<>();

  private CallSwap(Set<Expression> keys, Backends backends) {
    this.keys = keys;
    this.backends = backends;
  }

  static SparkPlan throughout(SparkPlan plan, Backends backends) {
    Subplans subplans = new Subplans();
    return Unions.transformUp(
        plan, (operator, feedsUnion) -> in(operator, feedsUnion, subplans, backends));
  }

  private static SparkPlan in(
      SparkPlan operator, boolean feedsUnion, Subplans subplans, Backends backends) {
    if (Trees.expressions(operator).stream().noneMatch(CallSwap::mayHoldCalls)) {
      return operator;
    }
    CallSwap swap = new CallSwap(subplans.keyCalls(operator), backends);
    SparkPlan swapped = swap.inOperator(operator, subplans.allowBuiltinsIn(operator, feedsUnion));
    if (!swap.inlined.isEmpty() && Merges.ofExpressions(operator, swap.changes)) {
      return swap.inOperator(operator, /* allowBuiltins= */ false);
    }
    RowMarks.NATIVE.put(swapped, swap.inlined);
    return swapped;
  }

  private SparkPlan inOperator(SparkPlan operator, boolean allowBuiltins) {
    if (operator instanceof FilterExec filter) {
      return Trees.mapExpressions(
          operator, e -> inConjuncts(e, allowBuiltins, testedForNull(filter.condition()).toList()));
    } else if (operator instanceof FileSourceScanExec scan) {
      return inFileScan(scan);
    } else if (operator instanceof InMemoryTableScanExec) {
      return withoutHints(operator, "predicates");
    } else if (operator instanceof MergingSessionsExec) {
      // It calls nothing, and a copy of an aggregate function would not find its partial results.
      return operator;
    } else if (operator instanceof CollectMetricsExec) {
      // Tasks send these expressions back, to threads that may not see a jar that was added late.
      return Trees.mapExpressions(operator, e -> keep(e, "it is part of an observed metric"));
    } else if (operator instanceof BroadcastHashJoinExec) {
      List<Expression> built = Trees.sequence(operator, "buildKeys");
      return Trees.mapExpressions(
          operator,
          e ->
              built.contains(e)
                  ? keep(e, "it is the key of a broadcast table, which the driver builds")
                  : swap(e, allowBuiltins));
    } else if (operator instanceof LeafExecNode || !isSparksOwn(operator)) {
      return Trees.mapExpressions(
          operator, e -> keep(e, "Glassbox does not change " + operator.nodeName()));
    }
    return Trees.mapExpressions(operator, e -> swap(e, allowBuiltins));
  }

  static boolean mayHoldCalls(TreePatternBits tree) {
    return tree.containsPattern(TreePattern.SCALA_UDF())
        || tree.containsPattern(TreePattern.INVOKE());
  }

  private Expression swap(Expression expression, boolean allowBuiltins) {
    if (!mayHoldCalls(expression)) {
      return expression;
    } else if (hashesNestedResults(expression)) {
      return keep(expression, expression.prettyName() + " compares its nested result by its bytes");
    }
    int before = inlined.size();
    Expression node = expression.mapChildren(child -> swap(child, allowBuiltins));
    if (Originals.skipsArguments(node)) {
      forgetInlinedSince(before);
    }
    int inArguments = inlined.size();
    Expression swapped = swapNode(expression, node, allowBuiltins);
    if (inlined.size() == inArguments) {
      changes.add(new Merges.Change<>(expression, swapped));
    }
    return swapped;
  }

  /**
   * These aggregates keep values in a hash table. A call gives a struct or an array as bytes, which
   * tell 0.0 from -0.0, and equal nothing that is made of objects.
   */
  private static boolean hashesNestedResults(Expression expression) {
    return (expression instanceof CollectSet || expression instanceof Mode)
        && isNested(Trees.children(expression).get(0))
        && udfsIn(expression).anyMatch(call -> isNested(call.expression()));
  }

  private static boolean isNested(Expression value) {
    return !(value.dataType() instanceof AtomicType);
  }

  /** The node is the expression with its children swapped. */
  private Expression swapNode(Expression expression, Expression node, boolean allowBuiltins) {
    if (node instanceof ScalaUDF udf) {
      UdfCall call = new UdfCall(udf);
      boolean isKey = !keys.isEmpty() && keys.contains(expression.canonicalized());
      return replace(call, udf, allowBuiltins && !isKey, code -> CompiledUdf.of(call, code));
    }
    return TypedCall.ofCondition(node)
        .map(call -> replace(call, node, allowBuiltins, code -> CompiledOperators.of(call, code)))
        .orElse(node);
  }

  /**
   * What runs in place of {@code original}, with its type and nullability; or else the original.
   */
  private Expression replace(
      Call call,
      Expression original,
      boolean allowBuiltins,
      Function<KernelCode, Expression> wrap) {
    Optional<Expression> builtins =
        allowBuiltins ? backends.builtins(call, original) : Optional.empty();
    builtins.ifPresent(found -> inlined.add(call));
    return builtins.or(() -> backends.kernel(call, wrap)).orElse(original);
  }

  private void forgetInlinedSince(int count) {
    inlined.subList(count, inlined.size()).clear();
  }

  /**
   * A filter splits its condition and moves the tests for NULL, which would change the rows that
   * reach a neighbouring function. A tag keeps each conjunct whole and in its place. A column is
   * tested just before the first conjunct that reads it, so each must go on reading it.
   */
  private Expression inConjuncts(
      Expression condition, boolean allowBuiltins, List<Attribute> tested) {
    if (condition instanceof And) {
      return condition.mapChildren(side -> inConjuncts(side, allowBuiltins, tested));
    }
    int inlinedBefore = inlined.size();
    Expression swapped = swap(condition, allowBuiltins);
    AttributeSet before = condition.references();
    AttributeSet after = swapped.references();
    if (tested.stream().anyMatch(column -> before.contains(column) && !after.contains(column))) {
      forgetInlinedSince(inlinedBefore);
      swapped = swap(condition, false);
    }
    if (swapped.fastEquals(condition)
        || !(swapped instanceof And || swapped instanceof IsNotNull)) {
      return swapped;
    }
    return swapped.nullable() ? new KnownNullable(swapped) : new KnownNotNull(swapped);
  }

  private static Stream<Attribute> testedForNull(Expression condition) {
    if (condition instanceof And) {
      return Trees.children(condition).stream().flatMap(CallSwap::testedForNull);
    }
    return condition instanceof IsNotNull test && test.child() instanceof Attribute column
        ? Stream.of(column)
        : Stream.empty();
  }

  /** A metastore may take a built-in with a meaning of its own, and a plug-in may keep a kernel. */
  private SparkPlan inFileScan(FileSourceScanExec scan) {
    SparkPlan trimmed = withoutHints(scan, "dataFilters");
    List<Expression> filters = Trees.sequence(scan, "partitionFilters");
    boolean canSwap = isSparksOwn(scan.relation().location());
    List<Expression> swapped =
        filters.stream()
            .map(e -> canSwap ? swap(e, false) : keep(e, "it chooses a data source's partitions"))
            .toList();
    return swapped.equals(filters)
        ? trimmed
        : Trees.withField(trimmed, "partitionFilters", Scala.seq(swapped));
  }

  /**
   * A scan lists the filters above it, in case it can use some. It has no use for a call, which
   * would only mislead a reader of the plan, unless that picks files by their metadata.
   */
  private static SparkPlan withoutHints(SparkPlan scan, String accessor) {
    List<Expression> hints = Trees.sequence(scan, accessor);
    List<Expression> kept =
        hints.stream()
            .filter(
                hint ->
                    readsFileMetadata(hint)
                        || udfsIn(hint).allMatch(call -> call.translation().declined().isPresent()))
            .toList();
    return kept.equals(hints) ? scan : Trees.withField(scan, accessor, Scala.seq(kept));
  }

  private static boolean readsFileMetadata(Expression hint) {
    return hint.exists(
        part -> part instanceof Attribute column && column.metadata().contains("__metadata_col"));
  }

  private static Expression keep(Expression expression, String reason) {
    udfsIn(expression).forEach(call -> Findings.outcome(call, Status.ORIGINAL, reason));
    return expression;
  }

  private static Stream<UdfCall> udfsIn(Expression expression) {
    return Trees.nodes(expression).stream().flatMap(part -> UdfCall.of(part).stream());
  }

  private static boolean isSparksOwn(Object object) {
    return object.getClass().getName().startsWith("org.apache.spark.sql.execution.");
  }
}
