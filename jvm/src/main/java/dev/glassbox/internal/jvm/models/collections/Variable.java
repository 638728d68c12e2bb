package dev.glassbox.internal.jvm.models.collections;

/** A local variable that a lambda can change. */
final class Variable<T> {
  T value;

  Variable(T value) {
    this.value = value;
  }
}
