package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Terminator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Appends a block to its only predecessor, if that jumps to it. */
final class BlockMerging {
  private BlockMerging() {}

  static boolean run(Flow flow) {
    Substitution substitution = new Substitution();
    Set<Block> absorbed = new HashSet<>();
    List<Block> kept = new ArrayList<>();
    for (Block block : flow.blocks()) {
      if (absorbed.contains(block)) {
        continue;
      }
      kept.add(block);
      while (block.terminator() instanceof Terminator.Jump jump
          && flow.hasOneWayIn(jump.edge().target())) {
        Block next = jump.edge().target();
        for (int i = 0; i < next.parameters().size(); i++) {
          substitution.replace(next.parameters().get(i), jump.edge().arguments().get(i));
        }
        block.instructions().addAll(next.instructions());
        block.end(next.terminator());
        absorbed.add(next);
      }
    }
    substitution.applyTo(kept);
    return !absorbed.isEmpty();
  }
}
