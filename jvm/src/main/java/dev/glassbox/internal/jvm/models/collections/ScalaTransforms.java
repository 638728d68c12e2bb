package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.function.Predicate;
import scala.Function1;
import scala.Function2;
import scala.PartialFunction;
import scala.reflect.ClassTag;

/**
 * The methods of every Scala collection that make another from each element in turn.
 *
 * <p>Most come in two forms. The one with a last argument {@code evidence} takes the {@code
 * CanBuildFrom} of Scala 2.12, or the class tag of an array in 2.13.
 */
abstract class ScalaTransforms extends ScalaFolds {
  abstract Kind kind();

  /** The kind that {@code map} gives in Scala 2.13. */
  Kind mapped() {
    return kind().mapped();
  }

  @Override
  final Class<? extends Exception> emptyFailure() {
    Kind kind = kind();
    // A range throws what its head does.
    boolean mayBeRange = kind instanceof SeqKind.Vague || kind instanceof SeqKind.Like;
    return mayBeRange ? RuntimeException.class : UnsupportedOperationException.class;
  }

  final Kind target(Object evidence) {
    return BuildFrom.target(evidence, this::kind);
  }

  /** A collection of a flow that comes from this one through a closure. */
  Object derive(Flow flow, Kind kind, Object closure) {
    if ((kind instanceof SeqKind || kind instanceof ArrayKind) && Eval.mayDefer(closure)) {
      return new Pending(flow, kind, false);
    }
    return kind.isLazy()
        ? Closures.early(closure, () -> Kind.collect(kind, flow.ahead()))
        : Kind.collect(kind, flow);
  }

  final Object derive(Flow flow, Kind kind) {
    return derive(flow, kind, new Closures.None());
  }

  /** The elements, for a method that may compute one that the library would skip. */
  Flow eagerFlow() {
    return flow();
  }

  /** The elements that pass a test, which calls this closure. */
  Object select(Predicate<Object> test, Object closure) {
    return derive(flowFor(closure).filter(test), kind().same(), closure);
  }

  public Object filter(Function1<Object, Object> predicate) {
    return select(Closures.test(predicate), predicate);
  }

  public Object filterNot(Function1<Object, Object> predicate) {
    return select(Closures.testNot(predicate), predicate);
  }

  public Object withFilter(Function1<Object, Object> predicate) {
    return new ScalaFiltered(this, Closures.test(predicate), Eval.isStateless(predicate));
  }

  public Object map(Function1<Object, Object> function) {
    return mapTo(mapped(), function);
  }

  public Object map(Function1<Object, Object> function, @Any Object evidence) {
    return mapTo(target(evidence), function);
  }

  public Object flatMap(Function1<Object, Object> function) {
    return flatMapTo(mapped(), function);
  }

  public Object flatMap(Function1<Object, Object> function, @Any Object evidence) {
    return flatMapTo(target(evidence), function);
  }

  public Object flatMap(
      Function1<Object, Object> function, Function1<Object, Object> asIterable, ClassTag<?> tag) {
    return flatMapTo(ArrayKind.of(tag), element -> asIterable.apply(function.apply(element)));
  }

  public Object flatten(Function1<Object, Object> asIterable) {
    return flatMapTo(kind().mapped(), asIterable);
  }

  public Object flatten(Function1<Object, Object> asIterable, ClassTag<?> tag) {
    return flatMapTo(ArrayKind.of(tag), asIterable);
  }

  public Object collect(PartialFunction<Object, Object> function) {
    return collectTo(mapped(), function);
  }

  public Object collect(PartialFunction<Object, Object> function, @Any Object evidence) {
    return collectTo(target(evidence), function);
  }

  @Model(name = {"scanLeft", "scan"})
  public Object scanLeft(Object zero, Function2<Object, Object, Object> operator) {
    return scanTo(kind().mapped(), zero, operator);
  }

  @Model(name = {"scanLeft", "scan"})
  public Object scanLeft(
      Object zero, Function2<Object, Object, Object> operator, @Any Object evidence) {
    return scanTo(target(evidence), zero, operator);
  }

  public Object zipWithIndex() {
    return derive(Stages.zipWithIndex(flow()), kind().zipped());
  }

  public Object zipWithIndex(@Any Object evidence) {
    return derive(Stages.zipWithIndex(flow()), target(evidence));
  }

  public Object zip(@Any Object other) {
    return zipTo(kind().zipped(), other);
  }

  public Object zip(@Any Object other, @Any Object evidence) {
    return zipTo(target(evidence), other);
  }

  @Model(name = {"$plus$plus", "concat", "appendedAll", "$colon$plus$plus", "union"})
  public Object concat(@Any Object other) {
    return concatTo(mapped(), other);
  }

  @Model(name = {"$plus$plus", "concat", "appendedAll", "$colon$plus$plus", "union"})
  public Object concat(@Any Object other, @Any Object evidence) {
    return concatTo(target(evidence), other);
  }

  Object concatTo(Kind kind, Object other) {
    return derive(flow().concat(Flow.of(Elements.sourceOf(other))), kind);
  }

  final Object mapTo(Kind kind, Function1<Object, Object> function) {
    return derive(flowFor(function).map(element -> function.apply(element)), kind, function);
  }

  private Object flatMapTo(Kind kind, Function1<Object, Object> function) {
    Flow flow = flowFor(function).flatMap(element -> Elements.flowOf(function.apply(element)));
    return derive(flow.map(Eval::mayRecur), kind, function);
  }

  Object collectTo(Kind kind, PartialFunction<Object, Object> function) {
    return derive(Closures.collect(flowFor(function), function), kind, function);
  }

  Object scanTo(Kind kind, Object zero, Function2<Object, Object, Object> operator) {
    Flow results = Stages.scan(flowFor(operator), zero, operator::apply);
    // Before it gives the zero, a stream has computed its head, and a view of 2.12 everything.
    return kind.isLazy()
        ? Closures.early(operator, () -> Kind.collect(kind, results.ahead()))
        : derive(results.map(Eval::mayRecur), kind, operator);
  }

  private Object zipTo(Kind kind, Object other) {
    return derive(Stages.zip(eagerFlow(), Elements.sourceOf(other)), kind);
  }
}
