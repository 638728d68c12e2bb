package dev.glassbox.internal.ir;

import java.io.Serializable;
import java.util.List;

/** How Spark stores a value. */
public sealed interface SqlType extends Serializable {
  /** The machine type of the stored value. */
  default Type machineType() {
    return Type.REF;
  }

  /** A type without parameters. */
  enum Scalar implements SqlType {
    BOOLEAN(Type.I32),
    BYTE(Type.I32),
    SHORT(Type.I32),
    INT(Type.I32),
    LONG(Type.I64),
    FLOAT(Type.F32),
    DOUBLE(Type.F64),
    /** A {@code UTF8String}, whose bytes may be invalid UTF-8. */
    STRING(Type.REF),
    /** A {@code byte[]}. */
    BINARY(Type.REF),
    /** Days since 1970, in the proleptic Gregorian calendar. */
    DATE(Type.I32),
    /** Microseconds since 1970 UTC. */
    TIMESTAMP(Type.I64),
    /** Microseconds since 1970 on a wall clock. */
    TIMESTAMP_NTZ(Type.I64);

    private final Type machineType;

    Scalar(Type machineType) {
      this.machineType = machineType;
    }

    @Override
    public Type machineType() {
      return machineType;
    }
  }

  /** A {@code Decimal}. */
  record Decimal(int precision, int scale) implements SqlType {}

  /** An {@code ArrayData}. */
  record Array(SqlType element, boolean containsNull) implements SqlType {}

  /** A {@code MapData}. */
  record Map(SqlType key, SqlType value, boolean valueContainsNull) implements SqlType {}

  /** An {@code InternalRow}. */
  record Struct(List<Slot> fields) implements SqlType {
    public Struct {
      fields = List.copyOf(fields);
    }
  }

  /** A type that the IR cannot read. A function may still have an unread field of this type. */
  record Other(String name) implements SqlType {}

  /** A field, an argument or a result. */
  record Slot(String name, SqlType type, boolean nullable) implements Serializable {}
}
