package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Library;
import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.List;

/** The collections of Scala and Java, and Spark's {@code Row}. */
public final class CollectionsLibrary implements Library {
  @Override
  public List<Class<?>> models() {
    return List.of();
  }

  @Override
  public void list(PureCalls calls) {}
}
