package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls a kernel with Spark's internal values in boxes, where null is NULL. Not thread-safe. */
public final class BoxedKernel {
  private final Kernel kernel;
  private final int[] registers;
  private final long[] bits = new long[Convention.REGISTERS];
  private final @Nullable Object[] objects = new Object[Convention.REGISTERS];

  public BoxedKernel(Kernel kernel) {
    this.kernel = kernel;
    this.registers = Convention.registers(kernel.code.arguments());
  }

  /** Fills in the results and returns true, or returns false if the row must be replayed. */
  public boolean run(@Nullable Object[] arguments, @Nullable Object[] results) {
    int nulls = pass(arguments);
    List<SqlType.Slot> slots = kernel.code.results();
    long firstBits = 0;
    Object firstObject = null;
    long[] b = bits;
    @Nullable Object[] o = objects;
    if (Convention.returnsObject(slots)) {
      firstObject = kernel.runForObject(nulls, b[0], b[1], b[2], b[3], o[0], o[1], o[2], o[3]);
    } else {
      firstBits = kernel.runForBits(nulls, b[0], b[1], b[2], b[3], o[0], o[1], o[2], o[3]);
    }
    if (kernel.outcome > Kernel.NULL) {
      return false;
    }
    for (int i = 0; i < slots.size(); i++) {
      if (i == 0 ? kernel.outcome == Kernel.NULL : kernel.resultIsNull[i]) {
        results[i] = null;
      } else if (Convention.isObject(slots.get(i))) {
        results[i] = i == 0 ? firstObject : kernel.resultObjects[i];
      } else {
        results[i] = box(slots.get(i).type(), i == 0 ? firstBits : kernel.resultBits[i]);
      }
    }
    return true;
  }

  /** Why the last row must be replayed. */
  public Terminator.Replay lastReplay() {
    return kernel.outcome == Kernel.FAILED
        ? new Terminator.Replay(Terminator.Cause.RARE_VALUE, "fails with " + kernel.failure)
        : kernel.code.replayPoint(kernel.outcome - Kernel.FIRST_REPLAY_POINT);
  }

  /** What an instruction threw on the last row, if one did. */
  public @Nullable Throwable lastFailure() {
    return kernel.outcome == Kernel.FAILED ? kernel.failure : null;
  }

  private int pass(@Nullable Object[] arguments) {
    int nulls = 0;
    for (int i = 0; i < registers.length; i++) {
      Object argument = arguments[i];
      boolean isObject = Convention.isObject(kernel.code.arguments().get(i));
      if (registers[i] == Convention.IN_ARRAY) {
        kernel.argumentIsNull[i] = argument == null;
        kernel.argumentObjects[i] = argument;
        kernel.argumentBits[i] = isObject ? 0 : bitsOf(argument);
      } else if (isObject) {
        objects[registers[i]] = argument;
      } else {
        nulls |= argument == null ? 1 << registers[i] : 0;
        bits[registers[i]] = bitsOf(argument);
      }
    }
    return nulls;
  }

  static long bitsOf(@Nullable Object box) {
    if (box instanceof Double number) {
      return Double.doubleToRawLongBits(number);
    } else if (box instanceof Float number) {
      return Float.floatToRawIntBits(number);
    } else if (box instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    return box == null ? 0 : ((Number) box).longValue();
  }

  private static Object box(SqlType type, long bits) {
    return switch ((SqlType.Scalar) type) {
      case BOOLEAN -> Boolean.valueOf(bits != 0);
      case BYTE -> Byte.valueOf((byte) bits);
      case SHORT -> Short.valueOf((short) bits);
      case INT, DATE -> Integer.valueOf((int) bits);
      case FLOAT -> Float.valueOf(Float.intBitsToFloat((int) bits));
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
      default -> Long.valueOf(bits);
    };
  }
}
