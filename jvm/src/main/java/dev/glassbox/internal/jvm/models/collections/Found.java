package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** An element, which may be null, where a null {@code Found} says that there is none. */
record Found(Object value) {
  /** A local variable that starts with none. */
  static final class Slot {
    @Nullable Found value;
  }

  static Option<Object> toOption(@Nullable Found found) {
    return found == null ? Option.empty() : new Some<>(found.value);
  }

  static Optional<Object> toOptional(@Nullable Found found) {
    return found == null ? Optional.empty() : Optional.of(found.value);
  }

  static @Nullable Object orNull(@Nullable Found found) {
    return found == null ? null : found.value;
  }

  static Object orThrow(@Nullable Found found, Class<? extends Exception> failure) {
    if (found == null) {
      throw Eval.failure(failure);
    }
    return found.value;
  }
}
