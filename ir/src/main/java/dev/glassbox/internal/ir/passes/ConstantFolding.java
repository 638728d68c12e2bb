package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;

/** Replaces each instruction whose result {@link Identities} knows. */
final class ConstantFolding {
  private ConstantFolding() {}

  static boolean run(Flow flow) {
    Substitution substitution = new Substitution();
    for (Block block : flow.blocks()) {
      block.instructions().removeIf(instruction -> folds(instruction, substitution));
      if (block.terminator() instanceof Terminator.Attempt attempt
          && folds(attempt.instruction(), substitution)) {
        Terminators.succeed(block, attempt);
      }
      if (!substitution.isEmpty()) {
        Terminators.mapUses(block, substitution);
      }
    }
    return !substitution.isEmpty();
  }

  private static boolean folds(Instruction instruction, Substitution substitution) {
    if (!substitution.isEmpty()) {
      Values.mapOperands(instruction, substitution);
    }
    Value simpler = Identities.simplify(instruction.operation(), instruction.operands());
    if (simpler != null) {
      substitution.replace(instruction, simpler);
    }
    return simpler != null;
  }
}
