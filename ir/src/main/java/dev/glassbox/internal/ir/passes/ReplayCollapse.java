package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Terminator;
import java.util.Objects;

/** Gives up on a row as soon as it can no longer reach a result. */
final class ReplayCollapse {
  private static final Terminator.Replay ENDLESS =
      new Terminator.Replay(Terminator.Cause.UNFOLLOWED, "never returns");

  private ReplayCollapse() {}

  static boolean run(Flow flow) {
    Outlook outlook = new Outlook(flow);
    boolean changed = false;
    for (Block block : flow.blocks()) {
      if (!outlook.mayReturn(block) && block.onlyReplay() == null) {
        block.instructions().clear();
        block.end(Objects.requireNonNullElse(outlook.worstReplay(block), ENDLESS));
        changed = true;
      }
    }
    return changed;
  }
}
