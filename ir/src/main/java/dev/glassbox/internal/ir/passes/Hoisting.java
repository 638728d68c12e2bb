package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Marks the instructions that are the same for every row as once per task. They keep their place,
 * so that none runs unless a row reaches it. If one fails the row is replayed, and no handler runs.
 */
final class Hoisting {
  private final Flow flow;
  private final Outlook outlook;

  /** The block that holds each hoisted instruction, or the first in which it is defined. */
  private final Map<Value, Block> homes = new HashMap<>();

  private boolean changed;

  private Hoisting(Flow flow) {
    this.flow = flow;
    this.outlook = new Outlook(flow);
  }

  static boolean run(Flow flow) {
    Hoisting pass = new Hoisting(flow);
    flow.blocks().forEach(pass::visit);
    return pass.changed;
  }

  private void visit(Block block) {
    List<Instruction> instructions = List.copyOf(block.instructions());
    block.instructions().clear();
    for (Instruction instruction : instructions) {
      Block home = block;
      if (hoist(instruction)) {
        home = isHarmless(instruction) ? besideOperands(instruction) : block;
        homes.put(instruction, home);
      }
      home.instructions().add(instruction);
    }
    if (block.terminator() instanceof Terminator.Attempt attempt && hoist(attempt.instruction())) {
      homes.put(attempt.instruction(), attempt.onSuccess());
      Terminator.Replay worst = outlook.worstReplay(attempt.onFailure());
      boolean isOpaque = worst != null && worst.cause().isOpaque();
      attempt.onFailure().instructions().clear();
      attempt
          .onFailure()
          .end(
              new Terminator.Replay(
                  isOpaque ? Terminator.Cause.UNFOLLOWED : Terminator.Cause.RARE_VALUE,
                  "fails in work that is the same for every row"));
    }
  }

  private boolean hoist(Instruction instruction) {
    if (instruction.isOncePerTask()) {
      return true;
    }
    Effect effect = instruction.operation().effect();
    if (!effect.isRepeatable() && effect != Effect.INITIALISES) {
      return false;
    }
    for (Value operand : instruction.operands()) {
      if (!(operand instanceof Constant
          || operand instanceof Value.Closure
          || homes.containsKey(operand))) {
        return false;
      }
    }
    changed = true;
    instruction.markOncePerTask();
    return true;
  }

  /** Whether it may run for rows that would not reach it, since it has no precondition. */
  private static boolean isHarmless(Instruction instruction) {
    return instruction.operation() instanceof Op op
        && !op.mayThrow()
        && op != Op.DIV
        && op != Op.REM
        && op != Op.ARRAY_LENGTH;
  }

  /** There it shares their test of whether the task has computed them yet. */
  private Block besideOperands(Instruction instruction) {
    Block latest = flow.blocks().get(0);
    for (Value operand : instruction.operands()) {
      Block home = homes.getOrDefault(operand, latest);
      latest = flow.position(home) > flow.position(latest) ? home : latest;
    }
    return latest;
  }
}
