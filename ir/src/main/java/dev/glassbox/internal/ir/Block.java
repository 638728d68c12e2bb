package dev.glassbox.internal.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Straight-line code. Front ends and passes change its lists in place. */
public final class Block {
  private final List<Parameter> parameters = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private @Nullable Terminator terminator;

  public List<Parameter> parameters() {
    return parameters;
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  public Parameter addParameter(Type type) {
    Parameter parameter = new Parameter(type);
    parameters.add(parameter);
    return parameter;
  }

  public Instruction add(Operation operation, Value... operands) {
    return add(operation, List.of(operands));
  }

  public Instruction add(Operation operation, List<Value> operands) {
    Instruction instruction = new Instruction(operation, operands);
    instructions.add(instruction);
    return instruction;
  }

  public Terminator terminator() {
    if (terminator == null) {
      throw new IllegalStateException("the block has no terminator");
    }
    return terminator;
  }

  /** The replay of a block that does nothing else. */
  public Terminator.@Nullable Replay onlyReplay() {
    return instructions.isEmpty() && terminator instanceof Terminator.Replay replay ? replay : null;
  }

  public void end(Terminator terminator) {
    this.terminator = terminator;
  }
}
