package dev.glassbox.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.passes.Flow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Shares a graph's blocks among methods. Nearly every kernel has one. A loop is never divided, so a
 * row only moves on to later parts, and the values that it takes along wait in fields.
 */
final class Parts {
  /** Well under the limit, since a field takes more bytes to reach than a local variable. */
  private static final int PLANNED_BYTES = KernelCompiler.MAX_METHOD_BYTES / 3;

  private final Flow flow;
  private final List<List<Block>> parts = new ArrayList<>();
  private final Map<Block, Integer> numbers = new HashMap<>();

  /** Blocks whose size is not given count as empty, so with no sizes there is one part. */
  Parts(Flow flow, Map<Block, Integer> sizes) {
    this.flow = flow;
    int filled = 0;
    for (List<Block> stretch : BlockOrder.stretches(flow)) {
      int size = 0;
      for (Block block : stretch) {
        size += sizes.getOrDefault(block, 0);
      }
      if (parts.isEmpty() || (size > 0 && filled + size > PLANNED_BYTES)) {
        parts.add(new ArrayList<>());
        filled = 0;
      }
      filled += size;
      for (Block block : stretch) {
        parts.get(parts.size() - 1).add(block);
        numbers.put(block, parts.size() - 1);
      }
    }
  }

  int count() {
    return parts.size();
  }

  List<Block> blocks(int part) {
    return parts.get(part);
  }

  int numberOf(Block block) {
    return requireNonNull(numbers.get(block));
  }

  /** Whether an edge from an earlier part leads to this block. */
  boolean isEntrance(Block block) {
    for (Block predecessor : flow.predecessors(block)) {
      if (numberOf(predecessor) != numberOf(block)) {
        return true;
      }
    }
    return false;
  }
}
