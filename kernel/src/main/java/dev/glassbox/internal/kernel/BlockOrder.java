package dev.glassbox.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.passes.Flow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Orders blocks so that only back edges lead backwards, and no loop has a stranger in its midst.
 */
final class BlockOrder {
  private BlockOrder() {}

  /** Each stretch is a block that is in no loop, or a whole outermost loop. */
  static List<List<Block>> stretches(Flow flow) {
    Map<Block, int[]> addresses = addresses(flow);
    List<Block> blocks = new ArrayList<>(flow.blocks());
    blocks.sort(Comparator.comparing(addresses::get, Arrays::compare));
    Map<Integer, List<Block>> stretches = new LinkedHashMap<>();
    for (Block block : blocks) {
      int outermost = requireNonNull(addresses.get(block))[0];
      stretches.computeIfAbsent(outermost, key -> new ArrayList<>()).add(block);
    }
    return List.copyOf(stretches.values());
  }

  /** For each block, the positions of the headers of the loops around it, and then its own. */
  private static Map<Block, int[]> addresses(Flow flow) {
    Map<Block, int[]> addresses = new HashMap<>();
    for (Block block : flow.blocks()) {
      int position = flow.position(block);
      for (Block member : flow.isLoopHeader(block) ? loop(flow, block) : Set.of(block)) {
        int[] outer = addresses.getOrDefault(member, new int[0]);
        int[] address = Arrays.copyOf(outer, outer.length + 1);
        address[outer.length] = position;
        addresses.put(member, address);
      }
    }
    return addresses;
  }

  private static Set<Block> loop(Flow flow, Block header) {
    Set<Block> members = new HashSet<>(List.of(header));
    Deque<Block> pending = new ArrayDeque<>(flow.predecessors(header));
    while (!pending.isEmpty()) {
      Block block = pending.pop();
      if (flow.dominates(header, block) && members.add(block)) {
        pending.addAll(flow.predecessors(block));
      }
    }
    return members;
  }
}
