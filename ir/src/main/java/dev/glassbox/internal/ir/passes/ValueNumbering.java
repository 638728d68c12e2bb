package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.util.List;

/** Reuses the result of an equal, repeatable instruction that has already run. */
final class ValueNumbering {
  private final Scopes<Expression> available;
  private final Substitution substitution = new Substitution();

  private ValueNumbering(Flow flow) {
    available = new Scopes<>(flow);
  }

  static boolean run(Flow flow) {
    ValueNumbering pass = new ValueNumbering(flow);
    for (Block block : flow.dominatorsFirst()) {
      if (flow.hasOneWayIn(block)
          && flow.predecessors(block).get(0).terminator() instanceof Terminator.Attempt attempt
          && attempt.onSuccess().equals(block)) {
        pass.offer(block, attempt.instruction());
      }
      pass.visit(block);
    }
    return !pass.substitution.isEmpty();
  }

  private void visit(Block block) {
    List<Instruction> instructions = List.copyOf(block.instructions());
    block.instructions().clear();
    for (Instruction instruction : instructions) {
      if (!reuse(block, instruction)) {
        block.instructions().add(instruction);
        offer(block, instruction);
      }
    }
    if (block.terminator() instanceof Terminator.Attempt attempt
        && reuse(block, attempt.instruction())) {
      Terminators.succeed(block, attempt);
    }
    if (!substitution.isEmpty()) {
      Terminators.mapUses(block, substitution);
    }
  }

  private boolean reuse(Block block, Instruction instruction) {
    if (!substitution.isEmpty()) {
      Values.mapOperands(instruction, substitution);
    }
    Value earlier = available.get(block, Expression.of(instruction));
    // Hoisted work may only use hoisted work, so it waits until its twin is hoisted too.
    if (!(earlier instanceof Instruction twin)
        || (instruction.isOncePerTask() && !twin.isOncePerTask())) {
      return false;
    }
    substitution.replace(instruction, twin);
    return true;
  }

  private void offer(Block block, Instruction instruction) {
    Operation operation = instruction.operation();
    if (!operation.effect().isRepeatable() && !instruction.isOncePerTask()) {
      return;
    }
    available.put(block, Expression.of(instruction), instruction);
    // The order of float operands decides which NaN comes out.
    if (operation instanceof Op op
        && Identities.commutes(op)
        && Values.isInteger(instruction.operand(0))) {
      List<Value> swapped = List.of(instruction.operand(1), instruction.operand(0));
      available.put(block, new Expression(op, swapped), instruction);
    }
  }
}
