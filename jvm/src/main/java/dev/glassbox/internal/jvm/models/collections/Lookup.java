package dev.glassbox.internal.jvm.models.collections;

import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The contents of a set or a map. A set's values are its keys. */
interface Lookup {
  int size();

  @Nullable Found find(Object key);

  /** In the library's order. */
  Entries entries();

  /** The {@link Layout} of a Scala collection that is filtered from this one. */
  int layout();

  default boolean isEmpty() {
    return size() == 0;
  }

  default boolean has(Object key) {
    return find(key) != null;
  }

  default Source keys() {
    return entries().keys();
  }

  /** In any order that builds the same collection again, given its {@link #layout}. */
  default Entries unordered() {
    return entries();
  }

  /** Keys, and the value of each at the same position. */
  record Entries(Source keys, Source values) {
    Source pairs() {
      return combined(Tuple2::new);
    }

    Source combined(BiFunction<Object, Object, Object> combiner) {
      return new Computed(values, keys.size(), i -> combiner.apply(keys.get(i), values.get(i)));
    }

    void forEach(BiConsumer<Object, Object> action) {
      Flow.of(pairs())
          .forEach(pair -> action.accept(((Tuple2<?, ?>) pair)._1(), ((Tuple2<?, ?>) pair)._2()));
    }
  }
}
