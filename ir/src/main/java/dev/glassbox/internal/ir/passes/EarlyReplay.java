package dev.glassbox.internal.ir.passes;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Replays on an edge that passes null, if every path from there would. The object that the other
 * edges pass then meets no null, and only so can the JIT avoid allocating it.
 */
final class EarlyReplay {
  private static final int MAX_BLOCKS_AHEAD = 16;

  private final Flow flow;
  private int budget = MAX_BLOCKS_AHEAD;
  private Terminator.@Nullable Replay worst;

  private EarlyReplay(Flow flow) {
    this.flow = flow;
  }

  static boolean run(Flow flow) {
    Map<Edge, Edge> shortcuts = new HashMap<>();
    for (Block block : flow.blocks()) {
      for (Edge edge : block.terminator().edges()) {
        EarlyReplay search = new EarlyReplay(flow);
        if (edge.arguments().contains(Constant.NULL) && search.onlyReplays(edge, Map.of())) {
          Block replay = new Block();
          replay.end(requireNonNull(search.worst));
          shortcuts.put(edge, Edge.to(replay));
        }
      }
    }
    for (Block block : shortcuts.isEmpty() ? List.<Block>of() : flow.blocks()) {
      Terminators.mapEdges(block, edge -> shortcuts.getOrDefault(edge, edge));
    }
    return !shortcuts.isEmpty();
  }

  private boolean onlyReplays(Edge edge, Map<Value, Value> knownBefore) {
    Block block = edge.target();
    Terminator terminator = block.terminator();
    if (--budget < 0 || flow.isLoopHeader(block) || terminator instanceof Terminator.Return) {
      return false;
    } else if (terminator instanceof Terminator.Replay replay) {
      worst = worst == null || worst.cause().compareTo(replay.cause()) < 0 ? replay : worst;
      return true;
    }
    Map<Value, Value> known = Identities.onEdge(edge, knownBefore);
    Edge taken = Terminators.taken(terminator, known);
    for (Edge next : taken != null ? List.of(taken) : terminator.edges()) {
      if (!onlyReplays(next, known)) {
        return false;
      }
    }
    return true;
  }
}
