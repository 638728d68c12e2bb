package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.CapturedElements;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** A stand-in for a collection, an iterator or a stream; and the way to read any of them. */
interface Elements extends StandIn {
  /** The elements in the library's order. This uses an iterator or a stream up. */
  default Flow flow() {
    return Flow.of(source());
  }

  /** The same by position, which the function may change later. Override this or the flow. */
  default Source source() {
    return flow().drain();
  }

  static Flow flowOf(@Nullable Object collection) {
    if (collection instanceof Elements elements) {
      return elements.flow();
    }
    return collection instanceof Option<?> option ? Flow.of(option) : Flow.of(sourceOf(collection));
  }

  static Source sourceOf(@Nullable Object collection) {
    if (collection == null) {
      // Some methods throw, and some never look at an argument.
      throw Eval.rare("takes null for a collection");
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
    if (Captured.isCertainly(collection, "scala.collection.Map")) {
      return new CapturedTable(collection).entries().pairs();
    }
    boolean isArray =
        Captured.isCertainly(collection, "java.lang.Cloneable")
            && !(collection instanceof Iterable<?>)
            && !(collection instanceof scala.collection.Iterable<?>);
    return isArray
        ? new ArraySource(collection)
        : Captured.elements(collection, CapturedElements.WHOLE);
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
