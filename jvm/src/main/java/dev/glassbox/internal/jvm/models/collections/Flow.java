package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import scala.Option;

/**
 * Elements that are pushed through stages one at a time, so that a pipeline becomes one loop. It
 * does nothing until it is run, and keeps no state between runs.
 *
 * @param bound how many elements there are, or at most, as far as {@code precision} says
 * @param hasBursts whether a stage passes on several elements at once, as a sort does
 */
record Flow(Flow.Run run, int bound, int precision, boolean hasBursts) {
  private static final int UNBOUNDED = 0;
  private static final int AT_MOST = 1;
  private static final int EXACT = 2;

  /** A literal collection of up to this size is spelled out, and never exists. */
  private static final int UNROLL_LIMIT = 6;

  /** The most elements for which work is done, or room is made, that may never be needed. */
  private static final int AHEAD_LIMIT = 1024;

  /** Takes the elements, and says whether it wants more. */
  interface Sink {
    boolean accept(Object element);
  }

  /** Feeds a sink, and says whether it took every element. */
  interface Run {
    boolean each(Sink sink);
  }

  private Flow(Run run, int bound, int precision) {
    this(run, bound, precision, false);
  }

  static Flow of(Source source) {
    int size = source.size();
    int version = source.version();
    if (Eval.isConstant(size) && size <= UNROLL_LIMIT && !(source instanceof Progression)) {
      return new Flow(sink -> unroll(source, version, 0, size, sink), size, EXACT);
    }
    return new Flow(sink -> loop(source, version, size, sink), size, EXACT);
  }

  static Flow of(Option<?> option) {
    return new Flow(sink -> option.isEmpty() || sink.accept(option.get()), 1, AT_MOST);
  }

  static Flow unbounded(Run run) {
    return new Flow(run, 0, UNBOUNDED);
  }

  /** The values of a function, which is called in order, for 0 to {@code size - 1}. */
  static Flow tabulate(int size, IntFunction<Object> element) {
    return of(new Progression(0, 1, Math.max(size, 0))).map(i -> element.apply((Integer) i));
  }

  /** A start, then each next value once it is asked for, without end. */
  static Flow iterate(Object start, UnaryOperator<Object> next) {
    return unbounded(
        sink -> {
          Object current = start;
          while (sink.accept(current)) {
            current = next.apply(current);
          }
          return false;
        });
  }

  static void requireUnchanged(Source source, int version) {
    if (source.version() != version) {
      throw Eval.rare("changes a collection while it traverses it");
    }
  }

  private static boolean loop(Source source, int version, int size, Sink sink) {
    requireUnchanged(source, version);
    for (int i = 0; i < size; i++) {
      boolean wantsMore = sink.accept(source.get(i));
      requireUnchanged(source, version);
      if (!wantsMore) {
        return false;
      }
    }
    return true;
  }

  private static boolean unroll(Source source, int version, int index, int size, Sink sink) {
    requireUnchanged(source, version);
    if (index == size) {
      return true;
    }
    if (sink.accept(source.get(index))) {
      return unroll(source, version, index + 1, size, sink);
    }
    requireUnchanged(source, version);
    return false;
  }

  boolean each(Sink sink) {
    return run.each(sink);
  }

  Flow map(UnaryOperator<Object> function) {
    return replacedBy(sink -> each(element -> sink.accept(function.apply(element))));
  }

  /** A stage that passes on as many elements as it gets. It is made anew for each run. */
  Flow through(UnaryOperator<Sink> stage) {
    return replacedBy(sink -> each(stage.apply(sink)));
  }

  /** A stage that passes on at most one element for each that it gets. */
  Flow thinned(UnaryOperator<Sink> stage) {
    return atMost(sink -> each(stage.apply(sink)));
  }

  /** Like {@link #thinned}, for a stage that may end the flow though its sink wants more. */
  Flow cut(UnaryOperator<Sink> stage) {
    return atMost(
        sink -> {
          Variable<Boolean> wantsMore = new Variable<>(true);
          each(stage.apply(element -> wantsMore.value = sink.accept(element)));
          return wantsMore.value;
        });
  }

  /** As many elements, from another loop. */
  Flow replacedBy(Run other) {
    return new Flow(other, bound, precision, hasBursts);
  }

  private Flow atMost(Run other) {
    return new Flow(other, bound, Math.min(precision, AT_MOST), hasBursts);
  }

  Flow inBursts() {
    return new Flow(run, bound, precision, true);
  }

  boolean isExact() {
    return precision == EXACT;
  }

  /** Nothing at all, with no stage run, if the condition holds. */
  Flow unless(boolean condition) {
    return atMost(sink -> condition || each(sink));
  }

  Flow filter(Predicate<Object> test) {
    return thinned(sink -> element -> !test.test(element) || sink.accept(element));
  }

  Flow flatMap(Function<Object, Flow> function) {
    return unbounded(sink -> each(element -> function.apply(element).each(sink))).inBursts();
  }

  Flow concat(Flow other) {
    return new Flow(
        sink -> each(sink) && other.each(sink),
        bound + other.bound,
        Math.min(precision, other.precision),
        hasBursts || other.hasBursts);
  }

  /** Runs every stage so far to its end, as a strict collection does, even if the sink stops. */
  Flow completed() {
    return replacedBy(
        sink -> {
          Variable<Boolean> wantsMore = new Variable<>(true);
          forEach(element -> wantsMore.value = wantsMore.value && sink.accept(element));
          return wantsMore.value;
        });
  }

  void forEach(Consumer<Object> action) {
    each(
        element -> {
          action.accept(element);
          return true;
        });
  }

  boolean exists(Predicate<Object> test) {
    return !each(element -> !test.test(element));
  }

  @Nullable Found first() {
    Found.Slot first = new Found.Slot();
    each(
        element -> {
          first.value = new Found(element);
          return false;
        });
    return first.value;
  }

  Object fold(Object zero, BinaryOperator<Object> operator) {
    Variable<Object> result = new Variable<>(zero);
    forEach(element -> result.value = operator.apply(result.value, element));
    return result.value;
  }

  @Nullable Found reduce(BinaryOperator<Object> operator) {
    Found.Slot result = new Found.Slot();
    forEach(
        element -> {
          Found sofar = result.value;
          result.value =
              new Found(sofar == null ? element : operator.apply(sofar.value(), element));
        });
    return result.value;
  }

  int count() {
    return (Integer) fold(0, (count, element) -> (Integer) count + 1);
  }

  /** The same flow, to be run to its end although the library may need only its start. */
  Flow ahead() {
    if (bound > AHEAD_LIMIT) {
      throw Eval.rare("may need only the start of a long lazy collection");
    }
    return Eval.readEarly(this);
  }

  /** The same flow, for a library that runs its stages more or less often. They change nothing. */
  Flow unchanging() {
    return replacedBy(sink -> Eval.whileUnchanged(this, () -> map(Eval::mayRecur).each(sink)));
  }

  /** Runs it, and keeps the elements. */
  Source drain() {
    if (precision == UNBOUNDED) {
      return Growable.of(this).finish();
    }
    if (precision == AT_MOST && !(Eval.isConstant(bound) && bound <= AHEAD_LIMIT)) {
      // A filter may keep a few of a range's billion numbers.
      return Growable.of(this, Math.min(bound, AHEAD_LIMIT)).finish();
    }
    boolean isLiteral = isExact() && Eval.isConstant(bound) && bound <= UNROLL_LIMIT;
    Object[] cells = isLiteral ? new Object[bound] : Eval.buffer(bound);
    return new Cells(cells, fill(cells));
  }

  /** Runs it into a new array with this element class. */
  Object toArray(Class<?> elementClass) {
    if (precision != EXACT) {
      return of(drain()).toArray(elementClass);
    }
    Object array = Eval.newArray(elementClass, bound);
    fill(array);
    return array;
  }

  private int fill(Object array) {
    Variable<Integer> count = new Variable<>(0);
    forEach(element -> Eval.set(array, count.value++, element));
    return precision == EXACT ? bound : count.value;
  }
}
