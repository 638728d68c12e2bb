package dev.glassbox.internal.jvm.models.collections;

/**
 * A view of elements that can change, but not through it.
 *
 * @param isPinned whether it holds only while they have the version {@code since}
 */
record ReadOnly(Source elements, int since, boolean isPinned) implements Forwarding {
  /** A view that follows every change. */
  static Source following(Source elements) {
    return elements instanceof Writable ? new ReadOnly(elements, 0, false) : elements;
  }

  /** A view that replays the row if it is read after a change. */
  static Source pinned(Source elements) {
    return elements.canChange() ? new ReadOnly(elements, elements.version(), true) : elements;
  }

  @Override
  public int size() {
    if (isPinned) {
      Flow.requireUnchanged(elements, since);
    }
    return elements.size();
  }

  @Override
  public boolean canChange() {
    return true;
  }

  @Override
  public int version() {
    return elements.version();
  }
}
