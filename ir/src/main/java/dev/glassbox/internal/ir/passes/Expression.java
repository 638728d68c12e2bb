package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Value;
import java.util.List;

/** An operation on operands, as a key: equal keys of a repeatable operation give equal results. */
record Expression(Operation operation, List<Value> operands) {
  static Expression of(Instruction instruction) {
    return new Expression(instruction.operation(), instruction.operands());
  }
}
