package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.spark.compat.PortableOperator;
import dev.glassbox.internal.spark.compat.Trees;
import dev.glassbox.internal.spark.exec.CompiledUdf;
import java.util.List;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.plans.physical.Partitioning;
import org.apache.spark.sql.execution.CodegenSupport;
import org.apache.spark.sql.execution.SparkPlan;

/**
 * Passes its child's rows on, and names their partitioning by the original calls. It asks each
 * time, since Spark may yet put another query's equal exchange below it.
 */
public final class OriginalKeysExec extends PortableOperator {
  private static final long serialVersionUID = 1L;

  public OriginalKeysExec(SparkPlan child) {
    super(child);
  }

  @Override
  public Partitioning outputPartitioning() {
    Partitioning actual = child.outputPartitioning();
    return actual instanceof Expression keys
        ? (Partitioning)
            Trees.transformUp(keys, key -> key instanceof CompiledUdf call ? call.original() : key)
        : actual;
  }

  @Override
  protected List<Object> fields() {
    return List.of(child);
  }

  @Override
  protected List<Attribute> columns() {
    return Trees.output(child);
  }

  @Override
  protected SparkPlan withChild(SparkPlan other) {
    return new OriginalKeysExec(other);
  }

  @Override
  public RDD<InternalRow> doExecute() {
    return child.execute();
  }

  @Override
  public String doProduce(CodegenContext context) {
    return ((CodegenSupport) child).produce(context, this);
  }

  @Override
  protected String consumeRow(CodegenContext context, List<ExprCode> input) {
    return passOn(context, input);
  }
}
