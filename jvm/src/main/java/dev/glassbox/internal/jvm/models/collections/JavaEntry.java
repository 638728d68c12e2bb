package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry of a map. The library's shows later changes of its value.
 *
 * @param owner the map, if it can change
 * @param edits how many changes the map had had when the value was read
 */
record JavaEntry(Object key, Object value, @Nullable MutableTable owner, int edits)
    implements StandIn {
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
