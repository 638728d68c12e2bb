package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import org.jspecify.annotations.Nullable;

/** A helper takes no null, so a model fails first where the library would. */
final class Nulls {
  private Nulls() {}

  static <T> T refuse(@Nullable T value) {
    if (value == null) {
      throw Eval.failure(NullPointerException.class);
    }
    return value;
  }
}
