package dev.glassbox.internal.spark.exec;

import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.stats.Counts;
import dev.glassbox.internal.spark.stats.Tally;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.Platform;
import org.jspecify.annotations.Nullable;
import scala.collection.AbstractIterator;
import scala.collection.Iterator;

/**
 * Picks some of one thread's fast rows, and compares the kernel's results on them with the
 * original's. The caller runs the original, and always goes on with its outcome.
 */
public final class Verifier {
  /**
   * What Spark ships with each task.
   *
   * @param elements for a {@code flatMap}, what reads its values
   */
  public record Plan(
      CompiledFunction function,
      List<DataType> arguments,
      DataType result,
      @Nullable Flatten elements)
      implements Serializable {
    public Verifier start() {
      return new Verifier(this);
    }
  }

  /** What is kept until the task ends, without the last row. */
  private static final class Checks {
    long verified;
    long differences;
  }

  private final Plan plan;
  private final Tally tally;
  private InternalRow arguments = new GenericInternalRow(0);
  private @Nullable Object translated;
  private final Checks checks;

  private Verifier(Plan plan) {
    this.plan = plan;
    this.tally = plan.function().tally();
    Checks kept = new Checks();
    this.checks = kept;
    tally.addAtEnd(ended -> Counts.ofChecks(kept.verified, Math.max(0, kept.differences - 1), ""));
  }

  /** Whether to verify this row. */
  public boolean picks() {
    return ThreadLocalRandom.current().nextDouble() < plan.function().verifiedShare();
  }

  /** Takes a row's arguments and the kernel's result, which must last until it is settled. */
  public void expect(InternalRow arguments, @Nullable Object translated) {
    this.arguments = arguments;
    this.translated = translated;
    checks.verified++;
  }

  /** Takes the original's result for that row, and gives it back. */
  public @Nullable Object settle(@Nullable Object original) {
    if (plan.elements() != null && original instanceof Iterator<?> rows) {
      return settle(plan.elements(), rows);
    }
    compare(plan.result(), translated, original);
    return original;
  }

  /** The original's rows may never end, so one more than the kernel gave is enough. */
  private Iterator<Object> settle(Flatten flatten, Iterator<?> rows) {
    int expected = translated instanceof ArrayData array ? array.numElements() : 0;
    List<Object> taken = new ArrayList<>();
    while (taken.size() <= expected && rows.hasNext()) {
      taken.add(((InternalRow) rows.next()).copy());
    }
    Object[] elements = taken.stream().map(row -> flatten.elementOf((InternalRow) row)).toArray();
    compare(
        new ArrayType(flatten.elementType(), true),
        translated == null ? new GenericArrayData(new Object[0]) : translated,
        new GenericArrayData(elements));
    Iterator<Object> first = Scala.iterator(taken);
    return new AbstractIterator<>() {
      @Override
      public boolean hasNext() {
        return first.hasNext() || rows.hasNext();
      }

      @Override
      public Object next() {
        return first.hasNext() ? first.next() : rows.next();
      }
    };
  }

  /** Takes what the original threw on that row, and throws it. */
  public RuntimeException rethrow(Throwable thrown) {
    TaskContext task = TaskContext.get();
    if (!(thrown instanceof VirtualMachineError) && (task == null || !task.isInterrupted())) {
      differ(() -> "the original throws, and the translation does not");
    }
    Platform.throwException(thrown);
    return new IllegalStateException(thrown);
  }

  private void compare(DataType type, @Nullable Object ours, @Nullable Object original) {
    if (!Values.areSame(type, ours, original)) {
      differ(
          () ->
              "the original gives "
                  + show(type, original)
                  + ", and the translation "
                  + show(type, ours));
    }
  }

  /** The first is told at once, since a kernel that runs on the driver has no task to end. */
  private void differ(Supplier<String> how) {
    if (checks.differences++ == 0) {
      StructType types = new StructType();
      for (DataType type : plan.arguments()) {
        types = types.add("_" + types.size(), type);
      }
      tally.add(Counts.ofChecks(0, 1, "for " + show(types, arguments) + " " + how.get()));
    }
  }

  private String show(DataType type, @Nullable Object value) {
    return tally.censored(Values.show(type, value));
  }
}
