package dev.glassbox.internal.spark.compat;

import java.io.Serializable;
import java.util.Objects;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.trees.TreeNode;
import org.jspecify.annotations.Nullable;
import scala.collection.Seq;

/** An expression that links under both Scala versions. It is its children and one more value. */
public abstract class PortableExpression extends Expression implements Serializable {
  private static final long serialVersionUID = 1L;

  private final scala.collection.immutable.List<Expression> children;

  protected PortableExpression(Seq<Expression> children) {
    this.children = Scala.seq(Scala.list(children));
  }

  /** The second and last argument of the public constructor, which Spark may call to copy it. */
  protected abstract Object definition();

  protected abstract Expression copy(Seq<Expression> children);

  @Override
  public final scala.collection.immutable.Seq<Expression> children() {
    return children;
  }

  @Override
  public final Expression withNewChildrenInternal(scala.collection.IndexedSeq<Expression> others) {
    return copy(others);
  }

  /** What Spark calls under Scala 2.13, by the erased descriptor. */
  public final TreeNode<Expression> withNewChildrenInternal(
      scala.collection.immutable.IndexedSeq<Expression> others) {
    return copy(others);
  }

  @Override
  public final int productArity() {
    return 2;
  }

  @Override
  public final Object productElement(int index) {
    return Objects.checkIndex(index, 2) == 0 ? children : definition();
  }

  @Override
  public final boolean canEqual(Object other) {
    return getClass().isInstance(other);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof PortableExpression that
        && definition().equals(that.definition())
        && children.equals(that.children);
  }

  @Override
  public final int hashCode() {
    return Objects.hash(children, definition());
  }
}
