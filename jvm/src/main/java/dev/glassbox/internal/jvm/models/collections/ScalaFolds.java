package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Function1;
import scala.Function2;
import scala.Option;
import scala.PartialFunction;
import scala.math.Numeric;
import scala.math.Ordering;

/** The methods of every Scala collection that give a single value. */
abstract class ScalaFolds implements Elements {
  /** The elements, for a method that calls this closure on them. */
  Flow flowFor(Object closure) {
    return flow();
  }

  /** Does work in which the library may read an element earlier or later than the model does. */
  <T extends @Nullable Object> T inPlace(Supplier<T> work) {
    return Eval.whileInPlace(this, work);
  }

  /** What {@code max} and its kin throw if there is nothing. */
  abstract Class<? extends Exception> emptyFailure();

  public void foreach(Function1<Object, Object> action) {
    flowFor(action).forEach(element -> action.apply(element));
  }

  public boolean exists(Function1<Object, Object> predicate) {
    return flowFor(predicate).exists(Closures.test(predicate));
  }

  public boolean forall(Function1<Object, Object> predicate) {
    return !flowFor(predicate).exists(Closures.testNot(predicate));
  }

  public int count(Function1<Object, Object> predicate) {
    return flowFor(predicate).filter(Closures.test(predicate)).count();
  }

  public Option<Object> find(Function1<Object, Object> predicate) {
    return Found.toOption(inPlace(flowFor(predicate).filter(Closures.test(predicate))::first));
  }

  public Option<Object> collectFirst(PartialFunction<Object, Object> function) {
    return Found.toOption(Closures.collect(flowFor(function), function).first());
  }

  @Model(name = {"foldLeft", "fold", "$div$colon"})
  public Object foldLeft(Object zero, Function2<Object, Object, Object> operator) {
    return flowFor(operator).fold(zero, operator::apply);
  }

  @Model(name = {"foldRight", "$colon$bslash"})
  public Object foldRight(Object zero, Function2<Object, Object, Object> operator) {
    return inPlace(
        () -> backwards().fold(zero, (result, element) -> operator.apply(element, result)));
  }

  public Object aggregate(
      Function0<Object> zero,
      Function2<Object, Object, Object> operator,
      Function2<Object, Object, Object> unusedCombiner) {
    return foldLeft(zero.apply(), operator);
  }

  @Model(name = {"reduceLeft", "reduce"})
  public Object reduceLeft(Function2<Object, Object, Object> operator) {
    return Found.orThrow(
        flowFor(operator).reduce(operator::apply), UnsupportedOperationException.class);
  }

  @Model(name = {"reduceLeftOption", "reduceOption"})
  public Option<Object> reduceLeftOption(Function2<Object, Object, Object> operator) {
    return Found.toOption(flowFor(operator).reduce(operator::apply));
  }

  public Object reduceRight(Function2<Object, Object, Object> operator) {
    return Found.orThrow(
        inPlace(() -> backwards().reduce((result, element) -> operator.apply(element, result))),
        UnsupportedOperationException.class);
  }

  public Object sum(Numeric<Object> numeric) {
    return total(numeric.zero(), numeric::plus);
  }

  public Object product(Numeric<Object> numeric) {
    return total(numeric.one(), numeric::times);
  }

  public Object min(Ordering<Object> ordering) {
    return Found.orThrow(least(ordering), emptyFailure());
  }

  public Object max(Ordering<Object> ordering) {
    return Found.orThrow(greatest(ordering), emptyFailure());
  }

  public Option<Object> minOption(Ordering<Object> ordering) {
    return Found.toOption(least(ordering));
  }

  public Option<Object> maxOption(Ordering<Object> ordering) {
    return Found.toOption(greatest(ordering));
  }

  public Object minBy(Function1<Object, Object> key, Ordering<Object> ordering) {
    return Found.orThrow(best(key, ordering::lt), UnsupportedOperationException.class);
  }

  public Object maxBy(Function1<Object, Object> key, Ordering<Object> ordering) {
    return Found.orThrow(best(key, ordering::gt), UnsupportedOperationException.class);
  }

  public Option<Object> minByOption(Function1<Object, Object> key, Ordering<Object> ordering) {
    return Found.toOption(best(key, ordering::lt));
  }

  public Option<Object> maxByOption(Function1<Object, Object> key, Ordering<Object> ordering) {
    return Found.toOption(best(key, ordering::gt));
  }

  public String mkString() {
    return mkString("", "", "");
  }

  public String mkString(String separator) {
    return mkString("", separator, "");
  }

  public String mkString(String start, String separator, String end) {
    return Joining.join(flow(), start, separator, end);
  }

  private Flow backwards() {
    return Flow.of(Computed.reversed(source()));
  }

  private @Nullable Found least(Ordering<Object> ordering) {
    return flowFor(ordering)
        .reduce((a, b) -> Eval.isScala213() ? ordering.min(a, b) : ordering.lteq(a, b) ? a : b);
  }

  private @Nullable Found greatest(Ordering<Object> ordering) {
    return flowFor(ordering)
        .reduce((a, b) -> Eval.isScala213() ? ordering.max(a, b) : ordering.gteq(a, b) ? a : b);
  }

  /** Scala's decimals are equal whatever their scales, and whatever they round later sums to. */
  private static boolean isSameNumber(Object a, Object b) {
    if (a instanceof scala.math.BigDecimal left && b instanceof scala.math.BigDecimal right) {
      return left.equals(right) && left.scale() == right.scale() && left.mc().equals(right.mc());
    }
    return a.equals(b);
  }

  private record Keyed(Object element, Object key) {}

  private @Nullable Found best(Function1<Object, Object> key, BiPredicate<Object, Object> beats) {
    Found best =
        flowFor(key)
            .map(element -> new Keyed(element, key.apply(element)))
            .reduce((a, b) -> beats.test(((Keyed) b).key, ((Keyed) a).key) ? b : a);
    return best == null ? null : new Found(((Keyed) best.value()).element);
  }

  /**
   * Scala 2.13 starts from the first element instead of the identity, but only if it knows the
   * size. That shows if the identity changes that element, as 0.0 does -0.0, and nothing follows
   * that hides it.
   */
  private Object total(Object identity, BinaryOperator<Object> operator) {
    if (!Eval.isScala213() || identity instanceof Integer || identity instanceof Long) {
      return flow().fold(identity, operator);
    }
    Variable<Boolean> isFirst = new Variable<>(true);
    Variable<Boolean> isChanged = new Variable<>(false);
    Object total =
        flow()
            .fold(
                identity,
                (sofar, element) -> {
                  Object next = operator.apply(sofar, element);
                  isChanged.value |= isFirst.value && !isSameNumber(next, element);
                  isFirst.value = false;
                  return next;
                });
    if (isChanged.value && !(total instanceof Double number && number != 0)) {
      throw Eval.rare("adds up numbers that start with -0.0, null or an unusual decimal");
    }
    return total;
  }
}
