package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import java.util.function.Supplier;
import scala.reflect.ClassTag;

/** A {@code CanBuildFrom} of Scala 2.12, or a {@code BuildFrom} of 2.13. */
final class BuildFrom implements StandIn {

  private final Kind kind;

  /** Whether it asks the collection that it is given for a builder of its own kind. */
  private final boolean isGeneric;

  BuildFrom(Kind kind, boolean isGeneric) {
    this.kind = kind;
    this.isGeneric = isGeneric;
  }

  Kind kind() {
    return kind;
  }

  /** The kind that an implicit argument asks for: one of these, or a class tag. */
  static Kind target(Object evidence, Supplier<Kind> receiver) {
    if (evidence instanceof BuildFrom from) {
      return from.isGeneric ? receiver.get().mapped() : from.kind;
    }
    if (evidence instanceof ClassTag<?> tag) {
      return ArrayKind.of(tag);
    }
    throw Eval.unsupported("builds a collection of a class that is not translated");
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("scala.collection.generic.CanBuildFrom", className);
  }
}
