package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Terminator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can become of a row from each block on. */
final class Outlook {
  private static final Terminator.Replay INITIALISES =
      new Terminator.Replay(Terminator.Cause.UNFOLLOWED, "runs a static initialiser");

  private final Set<Block> mayReturn = new HashSet<>();
  private final Map<Block, Terminator.Replay> worst = new HashMap<>();

  Outlook(Flow flow) {
    boolean changed;
    do {
      changed = false;
      for (int i = flow.blocks().size() - 1; i >= 0; i--) {
        Block block = flow.blocks().get(i);
        // Only a back edge leads to a block that this round has not yet seen.
        changed |= update(block) && flow.isLoopHeader(block);
      }
    } while (changed);
  }

  boolean mayReturn(Block block) {
    return mayReturn.contains(block);
  }

  /** The replay, among all that can follow, of which the least is known. */
  Terminator.@Nullable Replay worstReplay(Block block) {
    return worst.get(block);
  }

  private boolean update(Block block) {
    Terminator terminator = block.terminator();
    boolean changed = terminator instanceof Terminator.Return && mayReturn.add(block);
    changed |= terminator instanceof Terminator.Replay replay && worsen(block, replay);
    for (Edge edge : terminator.edges()) {
      changed |= mayReturn(edge.target()) && mayReturn.add(block);
      changed |= worsen(block, worst.get(edge.target()));
    }
    for (Instruction instruction : block.instructions()) {
      changed |= worsenBy(block, instruction);
    }
    if (terminator instanceof Terminator.Attempt attempt) {
      changed |= worsenBy(block, attempt.instruction());
    }
    return changed;
  }

  private boolean worsenBy(Block block, Instruction instruction) {
    if (instruction.operation().effect() == Effect.INITIALISES) {
      return worsen(block, INITIALISES);
    }
    Terminator.Replay later = worst.get(block);
    return instruction.operation().mayThrow()
        && later != null
        && worsen(block, new Terminator.Replay(Terminator.Cause.RARE_VALUE, later.reason()));
  }

  private boolean worsen(Block block, Terminator.@Nullable Replay replay) {
    Terminator.Replay before = worst.get(block);
    if (replay == null || (before != null && before.cause().compareTo(replay.cause()) >= 0)) {
      return false;
    }
    worst.put(block, replay);
    return true;
  }
}
