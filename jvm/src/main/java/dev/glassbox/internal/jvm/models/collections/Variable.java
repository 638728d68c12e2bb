package dev.glassbox.internal.jvm.models.collections;

import org.jspecify.annotations.Nullable;

/** A local variable that a lambda can change. */
final class Variable<T extends @Nullable Object> {
  T value;

  Variable(T value) {
    this.value = value;
  }
}
