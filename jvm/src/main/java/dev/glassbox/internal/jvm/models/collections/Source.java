package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** Elements that can be read by position, any number of times. */
public interface Source {
  int size();

  /** The index is in range. An element may be null. */
  Object get(int index);

  /** Whether the function may change these elements later, as it may those of an array. */
  default boolean canChange() {
    return false;
  }

  /** A number that changes when a traversal that is under way could no longer be trusted. */
  default int version() {
    return 0;
  }

  /** The elements as they are now. */
  default Source stable() {
    return canChange() ? Flow.of(this).drain() : this;
  }

  /** The same, for a collection that the library reads lazily. They must not change afterwards. */
  default Source stableEarly() {
    return canChange() ? Eval.readEarly(this).stable() : this;
  }

  /** A view of a part that is in range. */
  default Source slice(int from, int size) {
    return new Slice(this, from, size);
  }
}
