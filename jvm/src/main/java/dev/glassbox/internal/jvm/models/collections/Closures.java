package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import scala.Function1;
import scala.PartialFunction;
import scala.Tuple2;
import scala.runtime.BoxesRunTime;

/** Calls to the user's Scala closures. */
final class Closures {
  private Closures() {}

  /** What a partial function gives where it is not defined. */
  private record Undefined() {}

  /** Takes the place of a closure, for work that calls none of the user's. */
  record None() {}

  static Predicate<Object> test(Function1<Object, Object> predicate) {
    return element -> BoxesRunTime.unboxToBoolean(predicate.apply(element));
  }

  static Predicate<Object> testNot(Function1<Object, Object> predicate) {
    return element -> !BoxesRunTime.unboxToBoolean(predicate.apply(element));
  }

  /** The results of a partial function, where it is defined. */
  static Flow collect(Flow flow, PartialFunction<Object, Object> function) {
    return defined(flow, element -> attempt(function, element));
  }

  /** The same for a function that must change neither its argument nor what it captures. */
  static Flow collectUnchanged(Flow flow, PartialFunction<Object, Object> function) {
    return defined(
        flow,
        element ->
            Eval.whileUnchanged(new Tuple2<>(element, function), () -> attempt(function, element)));
  }

  private static Object attempt(PartialFunction<Object, Object> function, Object element) {
    return function.applyOrElse(element, ignored -> new Undefined());
  }

  private static Flow defined(Flow flow, UnaryOperator<Object> attempt) {
    return flow.map(attempt).filter(result -> !(result instanceof Undefined));
  }

  /**
   * Does work now that the library leaves for later, and may never do. Only the original can tell
   * whether a failure in it is ever seen.
   */
  static <T> T early(Object closure, Supplier<T> work) {
    if (!Eval.isStateless(closure)) {
      throw Eval.unsupported("uses a lazy collection with a closure whose state can change");
    }
    Eval.readEarly(closure); // It may hold an immutable collection of things that can change.
    return orReplay("fails in a lazy collection", work);
  }

  /** Does work whose failure no handler may see, and replays the row for this reason instead. */
  static <T> T orReplay(String reason, Supplier<T> work) {
    try {
      return work.get();
    } catch (Throwable failure) {
      throw Eval.rare(reason);
    }
  }
}
