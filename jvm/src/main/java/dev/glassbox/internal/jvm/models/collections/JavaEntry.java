package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entry of a map. The library's shows later changes of its value. */
final class JavaEntry implements StandIn {

  private final Object key;
  private final Object value;

  /** The map, if it can change. */
  private final @Nullable MutableTable owner;

  /** How many changes the map had had when the value was read. */
  private final int edits;

  JavaEntry(Object key, Object value, @Nullable MutableTable owner, int edits) {
    this.key = key;
    this.value = value;
    this.owner = owner;
    this.edits = edits;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.util.Map$Entry", className);
  }

  public Object getKey() {
    return key;
  }

  public Object getValue() {
    if (owner != null && owner.edits() != edits) {
      throw Eval.rare("reads an entry after it changed the map");
    }
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry<?, ?> entry
        && Objects.equals(key, entry.getKey())
        && Objects.equals(getValue(), entry.getValue());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(getValue());
  }

  @Override
  public String toString() {
    return key + "=" + getValue();
  }
}
