package dev.glassbox.internal.ir;

import java.util.List;

/**
 * An operation applied to values. If it throws, the row is replayed, unless it is the subject of a
 * {@link Terminator.Attempt}.
 */
public final class Instruction implements Value {
  private final Operation operation;
  private final Type type;
  private List<Value> operands;
  private boolean oncePerTask;

  public Instruction(Operation operation, List<Value> operands) {
    this.operation = operation;
    this.operands = List.copyOf(operands);
    this.type = operation.resultType(this.operands);
  }

  public Operation operation() {
    return operation;
  }

  public List<Value> operands() {
    return operands;
  }

  public Value operand(int index) {
    return operands.get(index);
  }

  public void setOperands(List<Value> operands) {
    this.operands = List.copyOf(operands);
  }

  /** Whether the first row to get here computes the result for all later rows of the task. */
  public boolean isOncePerTask() {
    return oncePerTask;
  }

  public void markOncePerTask() {
    oncePerTask = true;
  }

  @Override
  public Type type() {
    return type;
  }
}
