package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collector;
import org.jspecify.annotations.Nullable;

/** A stream of objects. */
final class JavaStream extends BaseStream {
  JavaStream(Flow flow, @Nullable Source sizedBy) {
    this(flow, sizedBy, Sortedness.UNFLAGGED);
  }

  JavaStream(Flow flow, @Nullable Source sizedBy, int sortedness) {
    super(flow, sizedBy, sortedness);
  }

  static JavaStream of(Source elements) {
    return of(elements, Sortedness.UNFLAGGED);
  }

  /** The library looks at a collection only once the stream is run, and it may change till then. */
  static JavaStream of(Source elements, int sortedness) {
    return new JavaStream(Flow.of(elements), ReadOnly.pinned(elements), sortedness);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.util.stream.Stream", className);
  }

  @Override
  Object next(Flow stage, @Nullable Source sizedBy, int sortedness) {
    return new JavaStream(stage, sizedBy, sortedness);
  }

  /** After a sort the library compares only neighbours, which is the same if order is by equals. */
  public Object distinct() {
    Flow all = sortedness == Sortedness.FLAGGED ? flow().map(JavaStream::requirePlain) : flow();
    return next(withoutRepeats(all), null, sortedness);
  }

  private static Object requirePlain(Object element) {
    if (!Constants.isPlain(element)) {
      throw Eval.unsupported("takes distinct objects from a sorted stream");
    }
    return element;
  }

  public Object map(Function<Object, Object> function) {
    return new JavaStream(flow().map(function::apply), sizedBy);
  }

  public Object sorted(Comparator<Object> comparator) {
    Objects.requireNonNull(comparator);
    return new JavaStream(sort(flow(), comparator), sizedBy);
  }

  public Object collect(Collector<?, ?, ?> collector) {
    return Collecting.of(collector).collect(flow());
  }

  public Object toList() {
    return JavaList.readOnly(source());
  }

  public Object toArray() {
    return flow().toArray(Object.class);
  }

  public Object toArray(IntFunction<Object[]> generator) {
    Source elements = source();
    Object[] array = generator.apply(elements.size());
    if (array.length != elements.size()) {
      throw Eval.rare("gives a stream an array of the wrong length");
    }
    return JavaArrayModels.filled(array, elements);
  }

  public Object reduce(Object identity, BinaryOperator<Object> operator) {
    return flow().fold(identity, operator);
  }

  public Optional<Object> reduce(BinaryOperator<Object> operator) {
    return Found.toOptional(flow().reduce(operator));
  }

  public Optional<Object> min(Comparator<Object> comparator) {
    return reduce((a, b) -> comparator.compare(a, b) <= 0 ? a : b);
  }

  public Optional<Object> max(Comparator<Object> comparator) {
    return reduce((a, b) -> comparator.compare(a, b) >= 0 ? a : b);
  }

  @Model(name = {"findFirst", "findAny"})
  public Optional<Object> findFirst() {
    return Found.toOptional(flow().first());
  }
}
