package dev.glassbox.internal.ir;

/** Something computed once and then shared. Values are in static single assignment form. */
public sealed interface Value
    permits Constant, Instruction, Parameter, Value.Argument, Value.ArgumentIsNull, Value.Closure {
  Type type();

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
