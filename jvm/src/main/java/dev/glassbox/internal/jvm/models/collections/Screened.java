package dev.glassbox.internal.jvm.models.collections;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The entries of a lazy view, which tests a key that it is asked for even if that is absent. */
record Screened(Lookup contents, Lookup origin, Predicate<Object> admits) implements Lookup {
  @Override
  public int size() {
    return contents.size();
  }

  @Override
  public @Nullable Found find(Object key) {
    return admits.test(key) ? contents.find(key) : null;
  }

  @Override
  public Entries entries() {
    return contents.entries();
  }

  @Override
  public int layout() {
    return origin.layout();
  }
}
