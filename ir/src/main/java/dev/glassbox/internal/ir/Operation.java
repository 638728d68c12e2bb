package dev.glassbox.internal.ir;

import java.util.List;

/** What an instruction does. Each operation means exactly one thing. */
public sealed interface Operation
    permits Op,
        Routine,
        Operation.Field,
        Operation.FieldIsNull,
        Operation.Element,
        Operation.IndexIn,
        Operation.Table,
        Operation.NewArray,
        Operation.Load,
        Operation.Store,
        Operation.InstanceOf {

  Type resultType(List<Value> operands);

  default Effect effect() {
    return Effect.NONE;
  }

  default boolean mayThrow() {
    return false;
  }

  /** {@code (row)}: a field of a non-null struct, as Spark stores it. The field is not NULL. */
  record Field(int ordinal, SqlType type) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return type.machineType();
    }
  }

  /** {@code (row)}: whether a field of a non-null struct is NULL. */
  record FieldIsNull(int ordinal) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return Type.I32;
    }
  }

  /** {@code (arrayData, index)}: an element that exists and is not NULL, as Spark stores it. */
  record Element(SqlType type) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return type.machineType();
    }
  }

  /** {@code (key)}: its position among distinct I32, I64 or text constants, or -1. Never null. */
  record IndexIn(List<Constant> keys) implements Operation {
    public IndexIn {
      keys = List.copyOf(keys);
    }

    @Override
    public Type resultType(List<Value> operands) {
      return Type.I32;
    }
  }

  /** {@code (index)}: one of these constants, all of one type. The index is in range. */
  record Table(List<Constant> entries) implements Operation {
    public Table {
      entries = List.copyOf(entries);
    }

    @Override
    public Type resultType(List<Value> operands) {
      return entries.get(0).type();
    }
  }

  /**
   * {@code (length)}: a zeroed JVM array with this element descriptor. The length is not negative.
   */
  record NewArray(String element) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return Type.REF;
    }

    @Override
    public Effect effect() {
      return Effect.READS;
    }
  }

  /** {@code (array, index)}: an element of a non-null JVM array. The index is in range. */
  record Load(String element) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return Type.ofDescriptor(element);
    }

    @Override
    public Effect effect() {
      return Effect.READS;
    }
  }

  /** {@code (array, index, value)}: sets an element of the kernel's own array, in range. */
  record Store(String element) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return Type.VOID;
    }

    @Override
    public Effect effect() {
      return Effect.WRITES;
    }
  }

  /**
   * {@code (object)}: the JVM's {@code instanceof}, or with {@code exact} whether that is the very
   * class of the object. The class, given by internal name, may be a user's and may be private.
   */
  record InstanceOf(String className, boolean exact) implements Operation {
    @Override
    public Type resultType(List<Value> operands) {
      return Type.I32;
    }
  }
}
