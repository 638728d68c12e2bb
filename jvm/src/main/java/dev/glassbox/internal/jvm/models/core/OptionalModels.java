package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The empty optionals, dissolved like the others. The rest of these classes is inlined. */
final class OptionalModels {
  private OptionalModels() {}

  @Model(value = Model.Kind.FIELD, owner = "java.util.Optional", name = "EMPTY")
  static Object empty() {
    return Eval.blank(Optional.class);
  }

  @Model(value = Model.Kind.FIELD, owner = "java.util.OptionalInt", name = "EMPTY")
  static Object emptyInt() {
    return Eval.blank(OptionalInt.class);
  }

  @Model(value = Model.Kind.FIELD, owner = "java.util.OptionalLong", name = "EMPTY")
  static Object emptyLong() {
    return Eval.blank(OptionalLong.class);
  }

  @Model(value = Model.Kind.FIELD, owner = "java.util.OptionalDouble", name = "EMPTY")
  static Object emptyDouble() {
    return Eval.blank(OptionalDouble.class);
  }
}
