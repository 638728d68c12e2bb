package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Turns tests and attempts that have one outcome into jumps, and takes negations off branches. */
final class BranchFolding {
  private BranchFolding() {}

  static boolean run(Flow flow) {
    boolean changed = false;
    for (Block block : flow.blocks()) {
      while (fold(block)) {
        changed = true;
      }
    }
    return changed;
  }

  private static boolean fold(Block block) {
    Terminator terminator = block.terminator();
    if (terminator instanceof Terminator.Attempt attempt && needsNoHandler(attempt)) {
      block.instructions().add(attempt.instruction());
      Terminators.succeed(block, attempt);
      return true;
    }
    if (!Terminators.isTest(terminator)) {
      return false;
    }
    Edge taken = Terminators.taken(terminator, Map.of());
    List<Edge> edges = terminator.edges();
    if (taken != null) {
      block.end(new Terminator.Jump(taken));
    } else if (Collections.frequency(edges, edges.get(0)) == edges.size()) {
      block.end(new Terminator.Jump(edges.get(0)));
    } else {
      return terminator instanceof Terminator.Branch branch && unwrap(block, branch);
    }
    return true;
  }

  /** A plain instruction replays when it fails, but cannot say that the original has effects. */
  private static boolean needsNoHandler(Terminator.Attempt attempt) {
    Terminator.Replay handler = attempt.onFailure().onlyReplay();
    return !attempt.instruction().operation().mayThrow()
        || (handler != null && !handler.cause().isOpaque());
  }

  private static boolean unwrap(Block block, Terminator.Branch branch) {
    if (!(branch.condition() instanceof Instruction test)
        || !(test.operation() == Op.EQ || test.operation() == Op.NE || test.operation() == Op.XOR)
        || test.operand(0).type() != Type.I32) {
      return false;
    }
    Value inner = test.operand(0);
    boolean withZero = Values.is(test.operand(1), 0);
    if (!withZero && !(Values.is(test.operand(1), 1) && inner.isTruth())) {
      return false;
    }
    boolean negates = (test.operation() == Op.EQ) == withZero;
    block.end(
        negates
            ? new Terminator.Branch(inner, branch.ifZero(), branch.ifNonZero())
            : new Terminator.Branch(inner, branch.ifNonZero(), branch.ifZero()));
    return true;
  }
}
