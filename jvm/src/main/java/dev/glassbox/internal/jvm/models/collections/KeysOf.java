package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.runtime.collections.Layout;
import org.jspecify.annotations.Nullable;

/** The keys of a map, as a set that follows the map's changes. */
record KeysOf(Lookup map) implements Lookup {
  @Override
  public int size() {
    return map.size();
  }

  @Override
  public boolean isEmpty() {
    return map.isEmpty();
  }

  @Override
  public boolean has(Object key) {
    return map.has(key);
  }

  @Override
  public @Nullable Found find(Object key) {
    return map.has(key) ? new Found(key) : null;
  }

  @Override
  public Entries entries() {
    Source keys = map.keys();
    return new Entries(keys, keys);
  }

  @Override
  public int layout() {
    int layout = map.layout();
    return layout == Layout.SCALA_HASH_MAP ? Layout.SMALL : TableKind.loosened(layout);
  }
}
