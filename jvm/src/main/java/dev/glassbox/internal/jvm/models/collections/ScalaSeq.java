package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import scala.Function1;
import scala.Function2;
import scala.Tuple2;
import scala.math.Ordering;
import scala.runtime.BoxesRunTime;

/** The methods of a Scala sequence that give another in a different order, or with more or less. */
abstract class ScalaSeq extends ScalaSearches {
  public Object reverse() {
    return derive(Flow.of(Computed.reversed(source())), kind().same());
  }

  public Object reverseIterator() {
    return ScalaIterator.of(Computed.reversed(source()));
  }

  public Object distinct() {
    Flow firsts = Stages.distinctBy(flow(), element -> element, Equality.ofScalaHashSet());
    return derive(firsts, kind().same());
  }

  public Object distinctBy(Function1<Object, Object> key) {
    Source elements = source();
    if (elements.size() == 1) {
      // Some sequences return themselves without a look at their one element.
      Closures.early(key, () -> key.apply(elements.get(0)));
    }
    Flow firsts = Stages.distinctBy(Flow.of(elements), key::apply, Equality.scala());
    return derive(firsts, kind().same(), key);
  }

  public Object diff(@Any Object other) {
    return derive(Stages.byOccurrence(flow(), Elements.flowOf(other), false), kind().same());
  }

  public Object intersect(@Any Object other) {
    return derive(Stages.byOccurrence(flow(), Elements.flowOf(other), true), kind().same());
  }

  public Object sorted(Ordering<Object> ordering) {
    return sortedBy(element -> element, new Closures.None(), ordering);
  }

  public Object sortBy(Function1<Object, Object> key, Ordering<Object> ordering) {
    return sortedBy(key::apply, key, ordering);
  }

  public Object sortWith(Function2<Object, Object, Object> isLess) {
    Source elements = sortable();
    BiPredicate<Object, Object> less = (a, b) -> BoxesRunTime.unboxToBoolean(isLess.apply(a, b));
    Comparator<Object> comparator = (a, b) -> less.test(a, b) ? -1 : less.test(b, a) ? 1 : 0;
    return arranged(
        elements,
        Sorts.byComparisons(elements, comparator, usesArraysSort(), Eval.isStateless(isLess)));
  }

  @Model(name = {"$colon$plus", "appended"})
  public Object appended(Object element) {
    return extended(kind().mapped(), element, false);
  }

  @Model(name = {"$colon$plus", "appended"})
  public Object appended(Object element, @Any Object evidence) {
    return extended(target(evidence), element, false);
  }

  @Model(name = {"$plus$colon", "prepended", "$colon$colon"})
  public Object prepended(Object element) {
    return extended(kind().mapped(), element, true);
  }

  @Model(name = {"$plus$colon", "prepended"})
  public Object prepended(Object element, @Any Object evidence) {
    return extended(target(evidence), element, true);
  }

  @Model(name = {"$plus$plus$colon", "prependedAll", "$colon$colon$colon"})
  public Object prependedAll(@Any Object other) {
    return derive(Flow.of(Elements.sourceOf(other)).concat(flow()), kind().mapped());
  }

  public Object updated(int index, Object element) {
    return updatedTo(kind().mapped(), index, element);
  }

  public Object updated(int index, Object element, @Any Object evidence) {
    return updatedTo(target(evidence), index, element);
  }

  public Object padTo(int length, Object element) {
    return paddedTo(kind().mapped(), length, element);
  }

  public Object padTo(int length, Object element, @Any Object evidence) {
    return paddedTo(target(evidence), length, element);
  }

  public Object zipAll(@Any Object other, Object ownPad, Object otherPad) {
    return zipAllTo(kind().zipped(), other, ownPad, otherPad);
  }

  public Object zipAll(@Any Object other, Object ownPad, Object otherPad, @Any Object evidence) {
    return zipAllTo(target(evidence), other, ownPad, otherPad);
  }

  /** Scala 2.13 sorts an array of primitives by an algorithm of its own. */
  private boolean usesArraysSort() {
    if (!Eval.isScala213()) {
      return true;
    }
    Kind kind = kind();
    return kind instanceof ArrayKind array
        ? array.isInstanceOf("[Ljava.lang.Object;")
        : !(kind instanceof SeqKind.Wrapped || kind instanceof SeqKind.Like);
  }

  private Source sortable() {
    return strictSource().stable();
  }

  private Object sortedBy(UnaryOperator<Object> key, Object closure, Ordering<Object> ordering) {
    Source elements = sortable();
    return arranged(elements, Sorts.byOrdering(elements, key, closure, ordering, usesArraysSort()));
  }

  private Object arranged(Source elements, int[] order) {
    return derive(Flow.of(Computed.arranged(elements, order)), kind().same());
  }

  private Object extended(Kind kind, Object element, boolean atFront) {
    if (kind instanceof SeqKind && Eval.isInLoop()) {
      return kind.of(Chain.extend(source(), element, atFront));
    }
    Flow one = Flow.of(Cells.of(element));
    Flow all = Flow.of(source());
    return Kind.collect(kind, atFront ? one.concat(all) : all.concat(one));
  }

  private Object updatedTo(Kind kind, int index, Object element) {
    Source elements = source();
    if (index < 0 || index >= elements.size()) {
      throw Eval.rare("updates a sequence past its end");
    }
    return Kind.collect(
        kind, Flow.tabulate(elements.size(), i -> i == index ? element : elements.get(i)));
  }

  private Object paddedTo(Kind kind, int length, Object element) {
    Source elements = source();
    return Kind.collect(
        kind, Flow.tabulate(Math.max(length, elements.size()), i -> orElse(elements, i, element)));
  }

  private Object zipAllTo(Kind kind, Object other, Object ownPad, Object otherPad) {
    Source left = source();
    Source right = Elements.sourceOf(other);
    return derive(
        Flow.tabulate(
            Math.max(left.size(), right.size()),
            i -> new Tuple2<>(orElse(left, i, ownPad), orElse(right, i, otherPad))),
        kind);
  }

  private static Object orElse(Source elements, int index, Object pad) {
    return index < elements.size() ? elements.get(index) : pad;
  }
}
