package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.CapturedElements;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** A stand-in for a collection, an iterator or a stream; and the way to read any of them. */
interface Elements extends StandIn {
  /** The elements in the library's order. This uses an iterator or a stream up. */
  Flow flow();

  /** The same by position. The function may change them later. */
  Source source();

  static Flow flowOf(@Nullable Object collection) {
    if (collection instanceof Elements elements) {
      return elements.flow();
    }
    return collection instanceof Option<?> option ? Flow.of(option) : Flow.of(sourceOf(collection));
  }

  static Source sourceOf(@Nullable Object collection) {
    if (collection == null) {
      throw Eval.failure(NullPointerException.class);
    }
    if (collection instanceof Elements elements) {
      return elements.source();
    }
    if (collection instanceof Option<?> option) {
      return Computed.tabulated(option.isEmpty() ? 0 : 1, index -> option.get());
    }
    if (collection instanceof StandIn) {
      return ((Elements) Pending.forced(Eval.call(collection, "toList"))).source();
    }
    if (collection instanceof Iterable<?> iterable && !Eval.isReal(collection)) {
      return iterated(iterable).drain();
    }
    if (collection instanceof scala.collection.Map<?, ?>) {
      return new CapturedTable(collection).entries().pairs();
    }
    if (collection instanceof scala.collection.Iterable<?> || collection instanceof Iterable<?>) {
      return Captured.elements(collection, CapturedElements.KEYS);
    }
    return new ArraySource(collection);
  }

  /** The elements of an iterable whose code is inlined, such as Guava's. */
  private static Flow iterated(Iterable<?> iterable) {
    return Flow.unbounded(
        sink -> {
          for (Object element : iterable) {
            if (!sink.accept(element)) {
              return false;
            }
          }
          return true;
        });
  }
}
