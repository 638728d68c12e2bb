package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.core.PlainValues;
import java.util.Objects;

/** Java's enums. The evaluator itself knows the name and ordinal of a constant. */
@ModelsOf("java.lang.Enum")
public final class EnumModels {
  private EnumModels() {}

  @Model
  static int ordinal(Enum<?> self) {
    return PlainValues.ordinal(self);
  }

  @Model
  static String name(Enum<?> self) {
    return PlainValues.name(self);
  }

  @Model
  @SuppressWarnings("EnumOrdinal")
  static int compareTo(Enum<?> self, Enum<?> other) {
    return self.ordinal() - other.ordinal();
  }

  @Model(Model.Kind.STATIC)
  static Object valueOf(Class<?> type, String name) {
    return find(Eval.enumConstants(type), 0, Objects.requireNonNull(name));
  }

  private static Object find(Enum<?>[] constants, int index, String name) {
    if (index == constants.length) {
      throw new IllegalArgumentException();
    }
    return name.equals(constants[index].name())
        ? constants[index]
        : find(constants, index + 1, name);
  }
}
