package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;

/** A Scala {@code ClassTag} of a class that is known while planning. */
final class ClassTagOf implements StandIn {
  private final Class<?> type;

  ClassTagOf(Class<?> type) {
    this.type = type;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("scala.reflect.ClassTag", className);
  }

  public Class<?> runtimeClass() {
    return type;
  }

  public Object newArray(int length) {
    return Eval.newArray(type, length);
  }
}
