package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.collections.DoubleTotal;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** An {@code IntStream}, a {@code LongStream} or a {@code DoubleStream}. */
final class NumberStream extends BaseStream {
  private final Class<?> type;

  NumberStream(Flow flow, @Nullable Source sizedBy, Class<?> type) {
    this(flow, sizedBy, Sortedness.UNFLAGGED, type);
  }

  private NumberStream(Flow flow, @Nullable Source sizedBy, int sortedness, Class<?> type) {
    super(flow, sizedBy, sortedness);
    this.type = type;
  }

  static NumberStream of(Source elements, Class<?> type) {
    return new NumberStream(Flow.of(elements), elements, type);
  }

  static NumberStream range(int start, int end, boolean isInclusive) {
    Source numbers = Progression.of(start, end, 1, isInclusive);
    return new NumberStream(Flow.of(numbers), numbers, Sortedness.FLAGGED, int.class);
  }

  /** The library's compensated sum of doubles. */
  static DoubleTotal total(Flow doubles) {
    DoubleTotal total = new DoubleTotal();
    doubles.forEach(number -> total.add((Double) number));
    return total;
  }

  static long sumOfLongs(Flow numbers) {
    return (Long) numbers.fold(0L, (sum, number) -> (Long) sum + ((Number) number).longValue());
  }

  /** The mean of doubles, or of whole numbers, which are added up exactly. */
  static OptionalDouble mean(Flow numbers, boolean areDoubles) {
    if (areDoubles) {
      DoubleTotal total = total(numbers);
      return mean(total.sum(), total.count());
    }
    Variable<Long> count = new Variable<>(0L);
    long sum =
        sumOfLongs(
            numbers.map(
                number -> {
                  count.value++;
                  return number;
                }));
    return mean((double) sum, count.value);
  }

  private static OptionalDouble mean(double sum, long count) {
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(sum / (double) count);
  }

  @Override
  public boolean isInstanceOf(String className) {
    if (type == int.class) {
      return Eval.isSubclass("java.util.stream.IntStream", className);
    }
    return type == long.class
        ? Eval.isSubclass("java.util.stream.LongStream", className)
        : Eval.isSubclass("java.util.stream.DoubleStream", className);
  }

  @Override
  Object next(Flow stage, @Nullable Source sizedBy, int sortedness) {
    return new NumberStream(stage, sizedBy, sortedness, type);
  }

  /** The library boxes the numbers and maps them back, which loses the flag of a sort. */
  public Object distinct() {
    return new NumberStream(withoutRepeats(flow()), null, type);
  }

  public Object map(@Any Object operator) {
    return new NumberStream(mapped(operator, method()), sizedBy, type);
  }

  public Object mapToObj(@Any Object function) {
    return new JavaStream(mapped(function, "apply"), sizedBy);
  }

  public Object boxed() {
    return new JavaStream(flow(), sizedBy, sortedness);
  }

  public Object asLongStream() {
    Flow longs = flow().map(n -> ((Number) n).longValue());
    return new NumberStream(longs, sizedBy, sortedness, long.class);
  }

  public Object asDoubleStream() {
    Flow doubles = flow().map(n -> ((Number) n).doubleValue());
    return new NumberStream(doubles, sizedBy, sortedness, double.class);
  }

  public Object toArray() {
    return flow().toArray(type);
  }

  public Object sum() {
    if (type == double.class) {
      return total(flow()).sum();
    }
    long sum = sumOfLongs(flow());
    return type == long.class ? (Object) sum : (Object) (int) sum;
  }

  public OptionalDouble average() {
    return mean(flow(), type == double.class);
  }

  public Object min() {
    return optional(flow().reduce((a, b) -> extreme(a, b, false)));
  }

  public Object max() {
    return optional(flow().reduce((a, b) -> extreme(a, b, true)));
  }

  public Object reduce(@Any Object operator) {
    return optional(flow().reduce(combiner(operator)));
  }

  public Object reduce(int identity, @Any Object operator) {
    return flow().fold(identity, combiner(operator));
  }

  public Object reduce(long identity, @Any Object operator) {
    return flow().fold(identity, combiner(operator));
  }

  public Object reduce(double identity, @Any Object operator) {
    return flow().fold(identity, combiner(operator));
  }

  @Model(name = {"findFirst", "findAny"})
  public Object findFirst() {
    return optional(flow().first());
  }

  private String method() {
    return type == int.class ? "applyAsInt" : type == long.class ? "applyAsLong" : "applyAsDouble";
  }

  private BinaryOperator<Object> combiner(Object operator) {
    return (a, b) -> Eval.call(operator, method(), a, b);
  }

  private Object extreme(Object a, Object b, boolean isGreatest) {
    if (type == double.class) {
      return isGreatest ? Math.max((Double) a, (Double) b) : Math.min((Double) a, (Double) b);
    }
    return ((Number) a).longValue() > ((Number) b).longValue() == isGreatest ? a : b;
  }

  private Object optional(@Nullable Found found) {
    if (type == int.class) {
      return found == null ? OptionalInt.empty() : OptionalInt.of((Integer) found.value());
    }
    if (type == long.class) {
      return found == null ? OptionalLong.empty() : OptionalLong.of((Long) found.value());
    }
    return found == null ? OptionalDouble.empty() : OptionalDouble.of((Double) found.value());
  }
}
