package dev.glassbox.internal.spark.python;

import dev.glassbox.internal.spark.compat.Projections;
import dev.glassbox.internal.spark.compat.PythonRunners.Runner;
import dev.glassbox.internal.spark.exec.Verifier;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import org.apache.spark.sql.execution.metric.SQLMetric;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.Platform;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/**
 * One task's rows that wait for Python, and those that wait behind them to keep their order. Each
 * start of a worker costs as much as tens of thousands of rows, so rows are gathered until they
 * fill a share of the heap, the first has waited long enough, or the input ends.
 */
public final class Backlog {
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final int ROWS_BETWEEN_CHECKS = 64;

  /**
   * What Spark ships with each task.
   *
   * @param columns the types of the operator's output, of which the functions' results come last
   * @param stockBatchSize see {@link PythonRunners#batchSize}
   */
  public record Plan(
      List<Runner> runners,
      List<Verifier.Plan> verifications,
      List<DataType> columns,
      int stockBatchSize,
      SQLMetric fastRows,
      SQLMetric replayedRows)
      implements Serializable {
    public Backlog start() {
      return new Backlog(this, budget());
    }
  }

  /** What is kept until the task ends. Under {@code coalesce}, one task has many backlogs. */
  private static final class Arrivals implements TaskCompletionListener {
    private final SQLMetric fastRows;

    /** The number of the next row to arrive, counting those that never wait. */
    long count;

    long givenUp;

    Arrivals(SQLMetric fastRows) {
      this.fastRows = fastRows;
    }

    @Override
    public void onTaskCompletion(TaskContext ended) {
      fastRows.add(count - givenUp);
    }
  }

  private final Plan plan;
  private final long budget;
  private final TaskContext task = TaskContext.get();
  private final Replays[] replays;
  private final @Nullable Verifier[] verifiers;
  private final List<@Nullable Function1<InternalRow, InternalRow>> merges = new ArrayList<>();
  private final JoinedRow joined = new JoinedRow();
  private final InputFiles files = new InputFiles();
  private final RowPages rows = new RowPages();
  private final RowPages.Cursor oldest;

  private final Arrivals arrivals;

  /** The number of the last row that a kernel gave up on. */
  private long lastGivenUp = Positions.NONE;

  private int waiting;
  private long bytes;
  private long firstIncomplete = Positions.NONE;
  private long deadline;
  private boolean isDue;
  private boolean isGiving;
  private boolean inputEnded;
  private @Nullable Exception inputFailure;

  private Backlog(Plan plan, long budget) {
    this.plan = plan;
    this.budget = budget;
    this.oldest = rows.end(plan.columns().size());
    this.replays = new Replays[plan.runners().size()];
    this.verifiers = new Verifier[replays.length];
    for (int i = 0; i < replays.length; i++) {
      Verifier.Plan verification = plan.verifications().get(i);
      verifiers[i] = verification.function().isVerified() ? verification.start() : null;
      replays[i] = new Replays(plan.runners().get(i), plan.stockBatchSize());
      merges.add(null);
    }
    this.arrivals = new Arrivals(plan.fastRows());
    task.addTaskCompletionListener(arrivals);
  }

  /** An eighth of one task's share of the heap, within bounds. */
  private static long budget() {
    Runtime runtime = Runtime.getRuntime();
    int cores = SparkEnv.get().conf().getInt("spark.executor.cores", runtime.availableProcessors());
    return Math.max(4L << 20, Math.min(128L << 20, runtime.maxMemory() / cores / 8));
  }

  /** Whether a complete row may go straight on. If not, it must be added. */
  public boolean letsPass() {
    if (waiting > 0) {
      return false;
    }
    arrivals.count++;
    return true;
  }

  /** Whether to ask Python for a result that a function's kernel has just given. */
  public boolean picks(int function) {
    Verifier verifier = verifiers[function];
    return verifier != null && verifier.picks();
  }

  /**
   * Asks Python for one function's result in the row that is added next.
   *
   * @param isCheck whether that row holds the kernel's result, with which to compare it
   */
  public void replay(int function, UnsafeRow arguments, boolean isCheck) {
    // That is one reason for a kernel to give up.
    task.killTaskIfInterrupted();
    replays[function].add(arrivals.count, arguments, isCheck);
    if (!isCheck && lastGivenUp != arrivals.count) {
      lastGivenUp = arrivals.count;
      arrivals.givenUp++;
    }
    bytes += RowPages.bytesFor(arguments) + Long.BYTES;
    if (firstIncomplete == Positions.NONE) {
      firstIncomplete = arrivals.count;
      deadline = System.nanoTime() + PATIENCE_NANOS;
    }
  }

  /** Copies a row of the output, in which the results that were asked for may be anything. */
  public void add(UnsafeRow row) {
    files.note(arrivals.count);
    rows.add(row);
    bytes += RowPages.bytesFor(row);
    waiting++;
    if (++arrivals.count % ROWS_BETWEEN_CHECKS == 0 && System.nanoTime() - deadline > 0) {
      isDue = true;
    }
  }

  public void endInput() {
    inputEnded = true;
  }

  /**
   * Throws this once the rows before it have been taken. We read further ahead than stock Spark,
   * and a query with a limit may never get that far.
   */
  public void failInput(Exception failure) {
    if (waiting == 0 || isGiving) {
      Platform.throwException(failure);
    }
    inputFailure = failure;
    inputEnded = true;
  }

  public boolean hasInputEnded() {
    return inputEnded;
  }

  /** Whether to take a row now. The input may go on only after this has said no. */
  public boolean hasNext() {
    isGiving =
        waiting > 0
            && (arrivals.count - waiting < firstIncomplete
                || inputEnded
                || isDue
                || bytes > budget
                || isFirstUnderWay());
    if (!isGiving) {
      files.restore();
      if (inputFailure != null) {
        Platform.throwException(inputFailure);
      }
    }
    return isGiving;
  }

  private boolean isFirstUnderWay() {
    for (Replays function : replays) {
      if (function.firstPosition() == firstIncomplete && !function.isUnderWay()) {
        return false;
      }
    }
    return true;
  }

  /** The oldest row, complete. It is valid until the next call. */
  public InternalRow next() {
    long position = arrivals.count - waiting--;
    UnsafeRow row = oldest.next();
    bytes -= RowPages.bytesFor(row);
    InternalRow complete = position == firstIncomplete ? completed(row, position) : row;
    files.show(position);
    return complete;
  }

  private InternalRow completed(InternalRow incomplete, long position) {
    InternalRow row = incomplete;
    boolean isReplay = false;
    firstIncomplete = Positions.NONE;
    for (int i = 0; i < replays.length; i++) {
      Replays function = replays[i];
      if (function.firstPosition() == position) {
        boolean startsWorker = !function.isUnderWay();
        isReplay |= !function.isCheck();
        row = withAnswer(i, row);
        bytes -= function.advance() + Long.BYTES;
        if (startsWorker) {
          deadline = System.nanoTime() + PATIENCE_NANOS;
        }
      }
      firstIncomplete = Math.min(firstIncomplete, function.firstPosition());
    }
    isDue = false;
    plan.replayedRows().add(isReplay ? 1 : 0);
    return row;
  }

  private InternalRow withAnswer(int function, InternalRow row) {
    Replays python = replays[function];
    Verifier verifier = verifiers[function];
    InternalRow answer = verifier == null ? python.answer(task) : checkedAnswer(function, verifier);
    InternalRow merged = merge(function).apply(joined.apply(row, answer));
    if (verifier != null && python.isCheck()) {
      int ordinal = resultOf(function);
      BoundReference result = new BoundReference(ordinal, plan.columns().get(ordinal), true);
      verifier.expect(python.firstArguments(), result.eval(row));
      verifier.settle(result.eval(merged));
    }
    return merged;
  }

  private InternalRow checkedAnswer(int function, Verifier verifier) {
    try {
      return replays[function].answer(task);
    } catch (Exception failure) {
      Optional<InternalRow> arguments = replays[function].failingCheck(task);
      if (arguments.isEmpty()) {
        throw failure;
      }
      verifier.expect(arguments.get(), null);
      throw verifier.rethrow(failure);
    }
  }

  private int resultOf(int function) {
    return plan.columns().size() - replays.length + function;
  }

  /** Puts the field that follows a row in the place of one function's result. */
  private Function1<InternalRow, InternalRow> merge(int function) {
    Function1<InternalRow, InternalRow> merge = merges.get(function);
    if (merge == null) {
      List<DataType> types = plan.columns();
      int result = resultOf(function);
      merge =
          Projections.unsafe(
              IntStream.range(0, types.size())
                  .<Expression>mapToObj(
                      i -> new BoundReference(i == result ? types.size() : i, types.get(i), true))
                  .toList());
      merges.set(function, merge);
    }
    return merge;
  }
}
