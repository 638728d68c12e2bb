package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What streams of objects and of numbers have in common. Stages are lazy, as in the library. */
abstract class BaseStream implements Elements {
  private final Flow flow;

  /** What gives the size without running a stage, so that {@code count} runs none; or null. */
  final @Nullable Source sizedBy;

  /** A {@link Sortedness}. */
  final int sortedness;

  private boolean isSpent;

  BaseStream(Flow flow, @Nullable Source sizedBy, int sortedness) {
    this.flow = flow;
    this.sizedBy = sizedBy;
    this.sortedness = sortedness;
  }

  /** A stream of the same type. */
  abstract Object next(Flow stage, @Nullable Source sizedBy, int sortedness);

  @Override
  public Flow flow() {
    if (isSpent) {
      throw Eval.rare("uses a stream twice");
    }
    isSpent = true;
    return flow;
  }

  public Object sorted() {
    Flow all = flow();
    if (sortedness == Sortedness.FLAGGED) {
      return next(all, sizedBy, sortedness);
    }
    Flow sorted = sortedness == Sortedness.UNKNOWN ? perhapsSorted(all) : sort(all, null);
    return next(sorted, sizedBy, Sortedness.FLAGGED);
  }

  public Object limit(long count) {
    if (count <= 0) {
      throw Eval.rare("limits a stream to nothing");
    }
    return next(Stages.take(flow(), count), sizedBy, sortedness);
  }

  public Object skip(long count) {
    if (count < 0) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return next(Stages.drop(flow(), count), sizedBy, sortedness);
  }

  public Object filter(@Any Object predicate) {
    return next(flow().filter(test(predicate)), null, sortedness);
  }

  public Object takeWhile(@Any Object predicate) {
    return next(Stages.takeWhile(flow(), test(predicate)), null, sortedness);
  }

  public Object dropWhile(@Any Object predicate) {
    return next(Stages.dropWhile(flow(), test(predicate)), null, sortedness);
  }

  public Object mapToInt(@Any Object function) {
    return new NumberStream(mapped(function, "applyAsInt"), sizedBy, int.class);
  }

  public Object mapToLong(@Any Object function) {
    return new NumberStream(mapped(function, "applyAsLong"), sizedBy, long.class);
  }

  public Object mapToDouble(@Any Object function) {
    return new NumberStream(mapped(function, "applyAsDouble"), sizedBy, double.class);
  }

  public Object flatMap(@Any Object function) {
    Flow streams = mapped(function, "apply").filter(Objects::nonNull);
    return next(streams.flatMap(BaseStream::pulled), null, Sortedness.UNFLAGGED);
  }

  @Model(name = {"forEach", "forEachOrdered"})
  public void forEach(@Any Object action) {
    flow().forEach(element -> Eval.call(action, "accept", element));
  }

  public boolean anyMatch(@Any Object predicate) {
    return flow().exists(test(predicate));
  }

  public boolean noneMatch(@Any Object predicate) {
    return !anyMatch(predicate);
  }

  public boolean allMatch(@Any Object predicate) {
    Predicate<Object> test = test(predicate);
    return !flow().exists(element -> !test.test(element));
  }

  public Object collect(
      Supplier<Object> factory, @Any Object adder, BiConsumer<?, ?> unusedCombiner) {
    Flow all = flow();
    Object result = factory.get();
    all.forEach(element -> Eval.call(adder, "accept", result, element));
    return result;
  }

  public long count() {
    Flow all = flow();
    if (sizedBy == null) {
      return all.count();
    }
    if (!all.isExact()) {
      throw Eval.unsupported("counts a part of a stream, for which the library runs no stage");
    }
    return sizedBy.size();
  }

  /** The library pulls lazily, so a stage that fails here might never have run. */
  public Object iterator() {
    Flow all = flow();
    return new JavaIterator(Closures.early(all, all.ahead()::drain));
  }

  /** A stream within another. The library may take a whole burst through its stages at once. */
  static Flow pulled(Object stream) {
    Flow flow = Elements.flowOf(stream);
    return flow.hasBursts() ? flow.unchanging() : flow;
  }

  final Flow mapped(Object function, String method) {
    return flow().map(element -> Eval.call(function, method, element));
  }

  static Flow withoutRepeats(Flow flow) {
    return Stages.distinctBy(flow, element -> element, Equality.java());
  }

  static Flow sort(Flow flow, @Nullable Comparator<Object> comparator) {
    return flow.replacedBy(sink -> inOrder(flow.drain(), comparator).each(sink)).inBursts();
  }

  /**
   * If the library skips the sort, the filters before it take turns with later stages, and may stop
   * early. So they must change nothing and not fail, and later stages must not change them.
   */
  private static Flow perhapsSorted(Flow flow) {
    return flow.replacedBy(
            sink -> {
              Source all = Closures.orReplay("fails before a sort", flow.unchanging()::drain);
              return Eval.whileUnchanged(flow, () -> inOrder(all, null).each(sink));
            })
        .inBursts();
  }

  private static Flow inOrder(Source elements, @Nullable Comparator<Object> comparator) {
    return Flow.of(Computed.arranged(elements, Sorts.byComparator(elements, comparator)));
  }

  private static Predicate<Object> test(Object predicate) {
    return element -> (Boolean) Eval.call(predicate, "test", element);
  }
}
