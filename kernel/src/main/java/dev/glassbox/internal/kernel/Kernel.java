package dev.glassbox.internal.kernel;

import dev.glassbox.internal.runtime.GiveUp;
import org.jspecify.annotations.Nullable;

/**
 * One task's instance of a compiled function. It is not thread-safe.
 *
 * <p>Generated Java calls it through the source that {@link KernelCall} writes, and other callers
 * use {@link BoxedKernel}. The first arguments and the first result travel as parameters and as the
 * return value, because storing a reference costs a write barrier and defeats escape analysis. The
 * rest go through the arrays, at their own positions. A primitive travels as a long that holds its
 * bits, and a NULL reference as null.
 */
public abstract class Kernel {
  /** The outcome of a row whose first result is a value. */
  public static final int VALUE = 0;

  /** The outcome of a row whose first result is NULL. Every greater outcome is a replay. */
  public static final int NULL = 1;

  /** The outcome of a row on which an instruction threw. */
  static final int FAILED = 2;

  /** The outcome of the first of the graph's own replay points. */
  static final int FIRST_REPLAY_POINT = 3;

  /** A row that needs a longer array is replayed. At eight bytes an element, this is 128 MB. */
  static final int MAX_ARRAY_LENGTH = 1 << 24;

  /** How the last row ended. */
  public int outcome;

  public final long[] argumentBits;
  public final boolean[] argumentIsNull;
  public final @Nullable Object[] argumentObjects;
  public final long[] resultBits;
  public final boolean[] resultIsNull;
  public final @Nullable Object[] resultObjects;

  /** The block at which the next of a large kernel's {@link Parts} starts. */
  int entrance;

  final KernelCode code;
  final @Nullable Object closure;
  @Nullable Throwable failure;

  Kernel(KernelCode code, @Nullable Object closure) {
    this.code = code;
    this.closure = closure;
    argumentBits = new long[code.arguments().size()];
    argumentIsNull = new boolean[argumentBits.length];
    argumentObjects = new Object[argumentBits.length];
    resultBits = new long[code.results().size()];
    resultIsNull = new boolean[resultBits.length];
    resultObjects = new Object[resultBits.length];
  }

  /**
   * Runs a kernel whose first result is a primitive, or that has none.
   *
   * @param nulls bit n says that the nth primitive parameter is NULL
   */
  public long runForBits(
      int nulls,
      long bits0,
      long bits1,
      long bits2,
      long bits3,
      @Nullable Object object0,
      @Nullable Object object1,
      @Nullable Object object2,
      @Nullable Object object3) {
    throw new IllegalStateException("the first result is an object");
  }

  /** Like {@link #runForBits}, for a kernel whose first result is an object. */
  public @Nullable Object runForObject(
      int nulls,
      long bits0,
      long bits1,
      long bits2,
      long bits3,
      @Nullable Object object0,
      @Nullable Object object1,
      @Nullable Object object2,
      @Nullable Object object3) {
    throw new IllegalStateException("the first result is a primitive");
  }

  /**
   * Replays the row, whatever was thrown. If memory or stack ran out, the original may need less,
   * and otherwise it fails as it always would.
   */
  final void fail(Throwable thrown) {
    outcome = FAILED;
    failure = thrown;
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
  }

  /** Like {@link #fail}. Gives the outcome of later rows, or 0 if they should try again. */
  final int failSetUp(Throwable thrown) {
    fail(thrown);
    return thrown instanceof InitialiserPending || thrown instanceof VirtualMachineError
        ? 0
        : FAILED;
  }

  static int withinBudget(int arrayLength) {
    if (arrayLength > MAX_ARRAY_LENGTH) {
      throw GiveUp.onRow();
    }
    return arrayLength;
  }

  static boolean isExactly(@Nullable Object value, Class<?> type) {
    return value != null && value.getClass() == type;
  }
}
