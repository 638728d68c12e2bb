package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Function1;
import scala.Function2;
import scala.PartialFunction;
import scala.Tuple2;

/**
 * An iterator. Its stages are lazy, and run in one loop with the method that uses it up.
 *
 * <p>The library skips some work that such a loop does, as when it counts or drops elements. Those
 * methods are exact only if the stages have no state, and no handler would see one fail.
 */
public class ScalaIterator extends Streaming {
  private final @Nullable Flow stages;
  private final boolean isStateless;
  private @Nullable Source elements;
  private int version;
  private int position;
  private boolean isSpent;

  private ScalaIterator(@Nullable Flow stages, boolean isStateless) {
    this.stages = stages;
    this.isStateless = isStateless;
  }

  protected ScalaIterator(Source elements) {
    this(null, true);
    this.elements = elements;
    this.version = elements.version();
  }

  static ScalaIterator of(Source elements) {
    return new ScalaIterator(elements);
  }

  /** How many elements {@link #next} has given. */
  protected final int position() {
    return position;
  }

  /** An iterator that may have no end, and so is never run ahead. */
  static ScalaIterator endless(Flow flow) {
    return new ScalaIterator(flow, false);
  }

  /** The kind of an iterator, and of the parts of one. */
  record Lazy() implements Kind {
    @Override
    public boolean isInstanceOf(String className) {
      return Kind.decide("scala.collection.Iterator", className);
    }

    @Override
    public Object of(Source source) {
      return ScalaIterator.of(source);
    }

    @Override
    public boolean isLazy() {
      return true;
    }
  }

  @Override
  Kind kind() {
    return new Lazy();
  }

  @Override
  Kind windowKind() {
    return new SeqKind.AnySeq();
  }

  @Override
  public Flow flow() {
    Flow rest = elements == null && stages != null ? stages : Flow.of(rest());
    spend();
    return rest;
  }

  @Override
  Flow eagerFlow() {
    if (stages != null && Eval.isInTry()) {
      return Flow.of(source());
    }
    requireStateless();
    return stages == null ? flow() : flow().unchanging();
  }

  @Override
  public Source source() {
    Source rest = rest();
    spend();
    return rest;
  }

  @Override
  Object derive(Flow flow, Kind kind, Object closure) {
    return new ScalaIterator(flow, isStateless && Eval.isStateless(closure));
  }

  @Override
  Object convert(Kind kind) {
    return Kind.collect(kind, kind.isLazy() ? Flow.of(Eval.readEarly(source())) : flow());
  }

  @Override
  Object collectTo(Kind kind, PartialFunction<Object, Object> function) {
    if (Eval.isScala213()) {
      return super.collectTo(kind, function);
    }
    if (!Eval.isStateless(function)) {
      throw Eval.unsupported("collects from an iterator with a closure whose state can change");
    }
    // Scala 2.12 runs the pattern and its guard twice.
    return derive(Closures.collectUnchanged(flow(), function), kind, function);
  }

  @Override
  Object scanTo(Kind kind, Object zero, Function2<Object, Object, Object> operator) {
    return derive(Stages.scan(eagerFlow(), zero, operator::apply), kind, operator);
  }

  @Override
  Object concatTo(Kind kind, Object other) {
    if (other instanceof Function0<?> later) {
      Flow rest = Flow.unbounded(sink -> Elements.flowOf(later.apply()).each(sink));
      return derive(flow().concat(rest), kind, later);
    }
    return super.concatTo(kind, other);
  }

  @Override
  public Tuple2<Object, Object> partition(Function1<Object, Object> predicate) {
    throw Eval.unsupported("splits an iterator");
  }

  @Override
  public Object distinct() {
    return derive(Stages.distinctBy(flow(), element -> element, Equality.scala()), kind());
  }

  @Override
  public Object withFilter(Function1<Object, Object> predicate) {
    return filter(predicate);
  }

  @Override
  public Object slice(int from, int until) {
    if (!Eval.isScala213()) {
      stored(); // Its drop reads at once, whether or not the rest is used.
    }
    return super.slice(from, until);
  }

  @Override
  public Object take(int count) {
    return derive(Stages.take(flow(), count).unless(count <= 0), kind());
  }

  @Override
  @Model(name = {"iterator", "toIterator"})
  public Object iterator() {
    return this;
  }

  @Override
  public boolean isEmpty() {
    return !hasNext();
  }

  public boolean hasNext() {
    return position < stored().size();
  }

  public Object next() {
    if (elements == null && !Eval.isInLoop()) {
      return head();
    }
    if (!hasNext()) {
      throw Eval.failure(RuntimeException.class);
    }
    return stored().get(position++);
  }

  private Source rest() {
    Source all = stored();
    return all.slice(position, all.size() - position);
  }

  /** All the elements, for which the stages run now. */
  private Source stored() {
    requireFresh();
    Source all = elements;
    if (all == null) {
      requireStateless();
      all = Closures.early(new Closures.None(), Objects.requireNonNull(stages).ahead()::drain);
      elements = all;
    }
    Flow.requireUnchanged(all, version);
    return all;
  }

  private void requireStateless() {
    if (!isStateless) {
      throw Eval.unsupported("steps through an iterator that has no end, or has changing state");
    }
  }

  private void requireFresh() {
    if (isSpent) {
      throw Eval.rare("uses an iterator twice");
    }
  }

  private void spend() {
    requireFresh();
    isSpent = true;
  }
}
