package dev.glassbox.internal.jvm.models.collections;

/** Elements that can be read by position, any number of times, and that never change. */
public interface Source {
  int size();

  /** The index is in range. An element may be null. */
  Object get(int index);
}
