package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import org.jspecify.annotations.Nullable;

/** A helper takes no null, so a model fails first where the library would. */
public final class Nulls {
  private Nulls() {}

  public static <T> T notNull(@Nullable T value) {
    if (value == null) {
      throw Eval.failure(NullPointerException.class);
    }
    return value;
  }
}
