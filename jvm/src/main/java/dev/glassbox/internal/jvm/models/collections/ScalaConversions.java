package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.function.Predicate;
import java.util.function.Supplier;
import scala.Function1;
import scala.Function2;
import scala.Tuple2;
import scala.Tuple3;
import scala.reflect.ClassTag;

/** The methods of every Scala collection that put its elements in others. */
abstract class ScalaConversions extends ScalaTransforms {
  /** The same elements in another kind of collection. */
  Object convert(Kind kind) {
    return kind.of(source());
  }

  public Object toList() {
    return convert(new SeqKind.Linked());
  }

  public Object toVector() {
    return convert(new SeqKind.Vector());
  }

  public Object toIndexedSeq() {
    return convert(new SeqKind.Indexed());
  }

  public Object toSeq() {
    return convert(kind().asSeq());
  }

  public Object toStream() {
    return convert(new SeqKind.Stream());
  }

  public Object lazyZip(@Any Object other) {
    return new ScalaZipped(Pending.forced(this), other);
  }

  public Object toBuffer() {
    return convert(new BufferKind(SeqKind.ARRAY_BUFFER));
  }

  public Object toArray(ClassTag<?> tag) {
    return convert(ArrayKind.of(tag));
  }

  public Object toSet() {
    return Pending.forced(convert(TableKind.immutable(false)));
  }

  public Object toMap(@Any Object unusedEvidence) {
    return Pending.forced(convert(TableKind.immutable(true)));
  }

  @Model(name = {"iterator", "toIterator"})
  public Object iterator() {
    return ScalaIterator.of(source());
  }

  public Object view() {
    Source elements = source();
    if (elements.canChange()) {
      throw Eval.unsupported("takes a view of a collection that can change");
    }
    boolean isSeq = !(kind() instanceof TableKind || kind() instanceof SeqKind.NoSeq);
    return (isSeq || Eval.isScala213() ? new SeqKind.View() : new SeqKind.TableView()).of(elements);
  }

  public Tuple2<Object, Object> partition(Function1<Object, Object> predicate) {
    if (kind().isLazy()) {
      return new Tuple2<>(Pending.forced(filter(predicate)), Pending.forced(filterNot(predicate)));
    }
    return splitting(predicate, () -> partitioned(predicate));
  }

  /** In Scala 2.13, some collections test each element once for each part. */
  final <T> T splitting(Object predicate, Supplier<T> work) {
    Kind kind = kind();
    boolean mayTestTwice =
        kind instanceof TableKind || kind instanceof SeqKind.Vague || kind instanceof SeqKind.Like;
    return Eval.isScala213() && mayTestTwice && !kind.isLazy()
        ? Eval.whileUnchanged(new Tuple2<>(this, predicate), work)
        : work.get();
  }

  private Tuple2<Object, Object> partitioned(Function1<Object, Object> predicate) {
    Growable passed = new Growable();
    Growable failed = new Growable();
    Predicate<Object> test = Closures.test(predicate);
    Flow.of(source())
        .forEach(
            element -> {
              if (test.test(element)) {
                passed.add(element);
              } else {
                failed.add(element);
              }
            });
    Kind kind = kind().same();
    return new Tuple2<>(kind.of(passed.finish()), kind.of(failed.finish()));
  }

  public Tuple2<Object, Object> unzip(Function1<Object, Object> asPair) {
    return unzipTo(kind().mapped(), kind().mapped(), asPair);
  }

  public Tuple2<Object, Object> unzip(
      Function1<Object, Object> asPair, ClassTag<?> first, ClassTag<?> second) {
    return unzipTo(ArrayKind.of(first), ArrayKind.of(second), asPair);
  }

  public Tuple3<Object, Object, Object> unzip3(Function1<Object, Object> asTriple) {
    Source triples = Flow.of(strictSource()).map(asTriple::apply).drain();
    Kind kind = kind().mapped();
    return new Tuple3<>(
        column(kind, triples, 0), column(kind, triples, 1), column(kind, triples, 2));
  }

  public Object groupBy(Function1<Object, Object> key) {
    Kind kind = kind().same();
    Table keys = Table.ofKeys(Equality.scala(), groupLayout());
    Grouping groups =
        inPlace(() -> Grouping.of(strictSource().stable(), key::apply, keys, kind::of));
    return TableKind.immutable(true).around(kind instanceof SeqKind ? groups : groups.finished());
  }

  public Object groupMap(Function1<Object, Object> key, Function1<Object, Object> function) {
    Source pairs =
        Flow.of(strictSource())
            .map(element -> new Tuple2<>(key.apply(element), function.apply(element)))
            .drain();
    Kind kind = kind().mapped();
    Grouping groups =
        Grouping.of(
            pairs,
            pair -> ((Tuple2<?, ?>) pair)._1(),
            Table.ofKeys(Equality.scala(), Layout.REGROUPED),
            group -> Kind.collect(kind, Flow.of(group).map(pair -> ((Tuple2<?, ?>) pair)._2())));
    return TableKind.immutable(true).around(groups.finished());
  }

  public Object groupMapReduce(
      Function1<Object, Object> key,
      Function1<Object, Object> function,
      Function2<Object, Object, Object> operator) {
    MutableTable totals = new MutableTable(Table.ofEntries(Equality.scala(), Layout.REGROUPED));
    flowFor(new Tuple3<>(key, function, operator))
        .forEach(
            element -> {
              MutableTable.Place place = totals.placeOf(key.apply(element));
              Found sofar = totals.valueAt(place);
              Object value = function.apply(element);
              totals.store(
                  place, sofar == null ? value : operator.apply(sofar.value(), value), false);
            });
    return TableKind.immutable(true).around(totals.table());
  }

  /** The layout of the map that {@code groupBy} gives. */
  private int groupLayout() {
    if (!Eval.isScala213()) {
      return Layout.SMALL;
    }
    return kind() instanceof ArrayKind ? Layout.REGROUPED : Layout.TRIE;
  }

  /** The elements, for a method that calls a closure on each at once, as a lazy one would not. */
  final Source strictSource() {
    // A stream's elements are here already, and it is strict in all of these but partition.
    if (kind().isLazy() && !(kind() instanceof SeqKind.Stream)) {
      throw Eval.unsupported("splits or sorts a view or an iterator");
    }
    return source();
  }

  private Tuple2<Object, Object> unzipTo(Kind left, Kind right, Function1<Object, Object> asPair) {
    Source pairs = Flow.of(strictSource()).map(asPair::apply).drain();
    return new Tuple2<>(column(left, pairs, 0), column(right, pairs, 1));
  }

  private static Object column(Kind kind, Source tuples, int index) {
    return Kind.collect(
        kind, Flow.of(tuples).map(tuple -> ((scala.Product) tuple).productElement(index)));
  }
}
