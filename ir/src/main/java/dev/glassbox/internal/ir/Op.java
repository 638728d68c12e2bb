package dev.glassbox.internal.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Arithmetic, comparison and conversion. Both operands have one type, except for shifts. */
public enum Op implements Operation {
  /** Wraps on integers; IEEE 754 on floats. So do {@link #SUB}, {@link #MUL} and {@link #NEG}. */
  ADD,
  SUB,
  MUL,
  /** Truncates on integers, where the divisor is never 0 and MIN / -1 wraps; IEEE 754 on floats. */
  DIV,
  /** Has the sign of the dividend. An integer divisor is never 0. */
  REM,
  NEG,
  /** Replays on overflow, for languages whose integers grow. Integers only. */
  ADD_EXACT,
  SUB_EXACT,
  MUL_EXACT,
  AND,
  OR,
  XOR,
  /** The distance is an I32, of which the low 5 or 6 bits count. */
  SHL,
  SHR,
  USHR,

  /** Comparisons give 0 or 1. With a NaN only {@link #NE} holds, and -0.0 equals 0.0. */
  EQ(Type.I32),
  NE(Type.I32),
  LT(Type.I32),
  LE(Type.I32),
  GT(Type.I32),
  GE(Type.I32),
  IS_NULL(Type.I32),
  /** Whether two references are the same object. */
  SAME(Type.I32),

  /** Conversions are the JVM's: a long is cut to its low bits, a float saturates, NaN gives 0. */
  TO_I32(Type.I32),
  TO_I64(Type.I64),
  TO_F32(Type.F32),
  TO_F64(Type.F64),
  TO_BYTE(Type.I32),
  TO_SHORT(Type.I32),
  TO_CHAR(Type.I32),

  /** {@code (condition, ifNonZero, ifZero)}. */
  SELECT,
  /** Of a non-null JVM array. */
  ARRAY_LENGTH(Type.I32);

  private final @Nullable Type fixedResult;

  Op() {
    this.fixedResult = null;
  }

  Op(Type fixedResult) {
    this.fixedResult = fixedResult;
  }

  @Override
  public Type resultType(List<Value> operands) {
    return fixedResult != null ? fixedResult : operands.get(this == SELECT ? 1 : 0).type();
  }

  @Override
  public boolean mayThrow() {
    return this == ADD_EXACT || this == SUB_EXACT || this == MUL_EXACT;
  }

  public boolean isComparison() {
    return compareTo(EQ) >= 0 && compareTo(GE) <= 0;
  }

  /** Whether it gives 0 or 1. */
  public boolean isTest() {
    return isComparison() || this == IS_NULL || this == SAME;
  }
}
