package dev.glassbox.internal.jvm.models.collections;

/** A source that has the elements of another. */
interface Forwarding extends Source {
  Source elements();

  @Override
  default int size() {
    return elements().size();
  }

  @Override
  default Object get(int index) {
    return elements().get(index);
  }
}
