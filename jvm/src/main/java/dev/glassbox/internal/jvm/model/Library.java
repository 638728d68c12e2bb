package dev.glassbox.internal.jvm.model;

import java.util.List;

/** The models and listed calls of one area. */
public interface Library {
  /** The classes that have static {@link Model} methods. Stand-ins need no listing. */
  List<Class<?>> models();

  void list(PureCalls calls);
}
