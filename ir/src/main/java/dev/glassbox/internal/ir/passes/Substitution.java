package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Values that stand for others. A replacement may itself be replaced later. */
final class Substitution implements UnaryOperator<Value> {
  private final Map<Value, Value> replacements = new HashMap<>();

  void replace(Value value, Value replacement) {
    replacements.put(value, replacement);
  }

  Set<Value> replaced() {
    return replacements.keySet();
  }

  boolean isEmpty() {
    return replacements.isEmpty();
  }

  @Override
  public Value apply(Value value) {
    Value last = value;
    for (Value next = replacements.get(last); next != null; next = replacements.get(last)) {
      last = next;
    }
    // Shortens the chain for the next look-up.
    replacements.replace(value, last);
    return last;
  }

  void applyTo(List<Block> blocks) {
    if (!isEmpty()) {
      for (Block block : blocks) {
        Values.mapUses(block, this);
      }
    }
  }
}
