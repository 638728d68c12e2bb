package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values that are known in a block and in all that it dominates. The blocks must be visited in the
 * order of {@link Flow#dominatorsFirst}.
 */
final class Scopes<K> {
  private record Entry(Block scope, Value value, @Nullable Entry outer) {}

  private final Flow flow;
  private final Map<K, @Nullable Entry> entries = new HashMap<>();

  Scopes(Flow flow) {
    this.flow = flow;
  }

  void put(Block scope, K key, Value value) {
    entries.put(key, new Entry(scope, value, innermost(scope, key)));
  }

  @Nullable Value get(Block block, K key) {
    Entry entry = innermost(block, key);
    return entry == null ? null : entry.value();
  }

  private @Nullable Entry innermost(Block block, K key) {
    Entry entry = entries.get(key);
    while (entry != null && !flow.dominates(entry.scope(), block)) {
      entry = entry.outer();
      entries.put(key, entry);
    }
    return entry;
  }
}
