package dev.glassbox.internal.jvm.models.collections;

/** A source whose elements can be replaced. */
interface Writable extends Source {
  /** The index must be in range. */
  void set(int index, Object element);

  @Override
  default boolean canChange() {
    return true;
  }

  /** Replaces each element by the one at its place in another source of the same size. */
  default void setAll(Source elements) {
    for (int i = 0; i < elements.size(); i++) {
      set(i, elements.get(i));
    }
  }
}
