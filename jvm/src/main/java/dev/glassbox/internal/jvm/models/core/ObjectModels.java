package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.core.PlainValues;
import org.jspecify.annotations.Nullable;

/** What every object can do, for a real one whose class has no model of its own. */
@ModelsOf("java.lang.Object")
final class ObjectModels {
  private ObjectModels() {}

  @Model
  static boolean equals(Object self, @Nullable Object other) {
    return other != null && PlainValues.areEqual(Eval.real(self), Eval.real(other));
  }

  @Model
  static int hashCode(Object self) {
    return PlainValues.hashOf(Eval.real(self));
  }

  @Model
  static String toString(Object self) {
    return PlainValues.textOf(Eval.real(self));
  }
}
