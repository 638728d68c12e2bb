package dev.glassbox.internal.spark.compat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.plans.QueryPlan;
import org.apache.spark.sql.catalyst.trees.TreeNode;

/** Reads and rewrites expressions and plans. */
public final class Trees {
  private Trees() {}

  public static <T extends TreeNode<T>> List<T> children(TreeNode<T> node) {
    return sequence(node, "children");
  }

  public static List<Attribute> output(QueryPlan<?> plan) {
    return sequence(plan, "output");
  }

  public static List<Expression> expressions(QueryPlan<?> plan) {
    return sequence(plan, "expressions");
  }

  /** The result of an accessor that returns a {@code Seq}, such as a projection's list. */
  public static <T> List<T> sequence(Object owner, String accessor) {
    return Scala.list(Reflection.call(owner, accessor));
  }

  @SuppressWarnings("unchecked")
  public static <T extends TreeNode<T>> T withChildren(T node, List<? extends T> children) {
    return (T) Reflection.call(node, "withNewChildren", Scala.seq(children));
  }

  /** A copy of a node in which the constructor argument that {@code accessor} gives is replaced. */
  @SuppressWarnings("unchecked")
  public static <T extends TreeNode<?>> T withField(T node, String accessor, Object replacement) {
    Object[] fields = new Object[node.productArity()];
    Arrays.setAll(fields, node::productElement);
    Object old = Reflection.call(node, accessor);
    int[] places = IntStream.range(0, fields.length).filter(i -> fields[i] == old).toArray();
    if (places.length != 1) {
      throw new IllegalStateException("cannot tell which field of a node is " + accessor);
    }
    fields[places[0]] = replacement;
    return (T) ((TreeNode<?>) node).makeCopy(fields);
  }

  /** Rewrites the children first, and then the node. */
  public static <T extends TreeNode<T>> T transformUp(T node, UnaryOperator<T> rule) {
    return rule.apply(node.mapChildren(child -> transformUp(child, rule)));
  }

  /** Replaces the outermost subtrees for which the rule has an answer. */
  public static <T extends TreeNode<T>> T replace(T node, Function<T, Optional<T>> rule) {
    return rule.apply(node).orElseGet(() -> node.mapChildren(child -> replace(child, rule)));
  }

  /** Rewrites the root of each expression of this one operator. */
  @SuppressWarnings("unchecked")
  public static <P extends QueryPlan<P>> P mapExpressions(P plan, UnaryOperator<Expression> rule) {
    return (P) ((QueryPlan<?>) plan).mapExpressions(rule::apply);
  }

  /** The node and its descendants, parents first. */
  public static <T extends TreeNode<T>> List<T> nodes(T root) {
    List<T> nodes = new ArrayList<>();
    root.exists(node -> !nodes.add(node));
    return nodes;
  }
}
