package dev.glassbox.internal.ir;

/** Something computed once and then shared. Values are in static single assignment form. */
public sealed interface Value
    permits Constant, Instruction, Parameter, Value.Argument, Value.ArgumentIsNull, Value.Closure {
  Type type();

  /** Whether it is certain to be 0 or 1, by the way in which it is computed. */
  default boolean isTruth() {
    if (!(this instanceof Instruction instruction)) {
      return this instanceof ArgumentIsNull;
    }
    Operation operation = instruction.operation();
    if (operation instanceof Op op) {
      return op.isTest();
    } else if (operation instanceof Routine routine) {
      return routine.descriptor().endsWith(")Z");
    }
    return operation instanceof Operation.FieldIsNull || operation instanceof Operation.InstanceOf;
  }

  /** An argument as Spark stores it. It is meaningless where {@link ArgumentIsNull} is 1. */
  record Argument(int index, Type type) implements Value {}

  /** 1 if the argument is NULL, else 0. */
  record ArgumentIsNull(int index) implements Value {
    @Override
    public Type type() {
      return Type.I32;
    }
  }

  /** The task's own copy of the user's function object, from which captures are read. */
  record Closure() implements Value {
    @Override
    public Type type() {
      return Type.REF;
    }
  }
}
