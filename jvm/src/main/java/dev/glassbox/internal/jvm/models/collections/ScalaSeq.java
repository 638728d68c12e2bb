package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.Combinations;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import scala.Function1;
import scala.Function2;
import scala.Tuple2;
import scala.math.Ordering;
import scala.runtime.BoxesRunTime;

/** The methods of a Scala sequence that sort its elements, or choose among equal ones. */
abstract class ScalaSeq extends ScalaPatches {
  public Object reverse() {
    return derive(Flow.of(Computed.reversed(source())), kind().same());
  }

  public Object reverseIterator() {
    return ScalaIterator.of(Computed.reversed(source()));
  }

  public Object distinct() {
    Seen seen = new Seen(Equality.scala());
    flow().forEach(seen::add);
    return kind().same().of(seen.finish());
  }

  public Object distinctBy(Function1<Object, Object> key) {
    Source elements = source();
    if (elements.size() == 1) {
      // Some sequences return themselves without a look at their one element.
      Closures.early(key, () -> Eval.whileUnchanged(elements, () -> key.apply(elements.get(0))));
    }
    Flow firsts = Stages.distinctBy(Flow.of(elements), key::apply, Equality.scala());
    return derive(firsts, kind().same(), key);
  }

  public Object diff(@Any Object other) {
    Object rest = derive(Stages.byOccurrence(flow(), Elements.flowOf(other), false), kind().same());
    // Scala 2.13 may give the sequence itself, so neither may change afterwards.
    boolean mayBeShared =
        Eval.isScala213()
            && (this instanceof ScalaBuffer
                || (this instanceof ScalaSequence && source().canChange()));
    return mayBeShared ? Eval.readEarly(new Tuple2<>(this, Pending.forced(rest)))._2() : rest;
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

  public Object combinations(int size) {
    if (size < 1) {
      throw Eval.rare("asks for combinations of no elements");
    }
    Source stable = source().stable();
    MutableTable seen = new MutableTable(Table.ofKeys(Equality.scala(), Layout.INSERTION));
    int[] positions = Combinations.of(Grouping.gather(stable, element -> element, seen), size);
    Kind kind = kind().same();
    return ScalaIterator.of(
        Computed.tabulated(
            positions.length / size,
            n ->
                Kind.collect(kind, Flow.tabulate(size, i -> stable.get(positions[n * size + i])))));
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
}
