package dev.glassbox.internal.spark.compat;

import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.AttributeSet;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.catalyst.plans.logical.Statistics;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.apache.spark.sql.catalyst.trees.TreePattern;
import org.apache.spark.sql.execution.command.RunnableCommand;
import scala.collection.Seq;

/** A command without children that links under both Scala versions. It equals only itself. */
public abstract class PortableCommand extends LogicalPlan implements RunnableCommand {
  private final scala.collection.immutable.List<Attribute> output;

  protected PortableCommand(List<? extends Attribute> output) {
    this.output = Scala.seq(output);
  }

  protected abstract List<Row> rows(SparkSession session);

  @Override
  public final scala.collection.immutable.Seq<Row> run(SparkSession session) {
    return Scala.seq(rows(session));
  }

  @Override
  public final scala.collection.immutable.Seq<Attribute> output() {
    return output;
  }

  @Override
  public final AttributeSet producedAttributes() {
    return outputSet();
  }

  @Override
  public final Statistics stats() {
    return Statistics.DUMMY();
  }

  @Override
  public final scala.collection.immutable.Seq<LogicalPlan> children() {
    return Scala.seq(List.of());
  }

  @Override
  public final scala.collection.immutable.Seq<scala.Enumeration.Value> nodePatterns() {
    return Scala.seq(List.of(TreePattern.COMMAND()));
  }

  /** The trait's initialiser, which would call this, is never run. */
  @Override
  public final void org$apache$spark$sql$catalyst$plans$logical$Command$_setter_$nodePatterns_$eq(
      Seq<scala.Enumeration.Value> patterns) {}

  /** The same, as Scala 2.13 declares it. */
  public final void org$apache$spark$sql$catalyst$plans$logical$Command$_setter_$nodePatterns_$eq(
      scala.collection.immutable.Seq<scala.Enumeration.Value> patterns) {}

  @Override
  public final LogicalPlan withNewChildrenInternal(scala.collection.IndexedSeq<LogicalPlan> none) {
    return this;
  }

  /** The same, as Scala 2.13 declares it. */
  public final TreeNode<LogicalPlan> withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<LogicalPlan> none) {
    return this;
  }

  @Override
  public final LogicalPlan clone() {
    return this;
  }

  @Override
  public final int productArity() {
    return 0;
  }

  @Override
  public final Object productElement(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  @Override
  public final boolean canEqual(Object other) {
    return getClass().isInstance(other);
  }
}
