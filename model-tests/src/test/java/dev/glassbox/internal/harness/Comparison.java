package dev.glassbox.internal.harness;

import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.ir.print.Printer;
import dev.glassbox.internal.kernel.BoxedKernel;
import dev.glassbox.internal.kernel.InitialiserPending;
import dev.glassbox.internal.kernel.KernelCode;
import dev.glassbox.internal.kernel.KernelCompiler;
import dev.glassbox.internal.kernel.KernelDeclinedException;
import dev.glassbox.internal.spark.call.UdfCall;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;

/** One check: it translates a function, and runs the kernel and the original on the same rows. */
final class Comparison {
  /** A system property that prints the graph of every check. */
  private static final String SHOW_GRAPHS = "glassbox.showGraphs";

  private static final int MAX_GRAPH_LINES = 120;

  /** The check failed. */
  static final class Mismatch extends Exception {
    private static final long serialVersionUID = 1L;

    Mismatch(String message) {
      super(message);
    }
  }

  private final Subject subject;
  private final Plan plan;
  private String graph = "";

  Comparison(Subject subject, Plan plan) {
    this.subject = subject;
    this.plan = plan;
  }

  void run() throws Mismatch, KernelDeclinedException {
    Defaults before = Defaults.current();
    SQLConf conf = SQLConf.get();
    try {
      Defaults.PLAIN.install();
      plan.settings.forEach(conf::setConfString);
      Translation translation = new UdfCall(subject.call(plan)).translation();
      graph = Printer.print(translation.graph());
      if (Boolean.getBoolean(SHOW_GRAPHS)) {
        System.out.println(graph);
      }
      if (plan.declinedFor != null) {
        String reason = translation.declined().orElseThrow(() -> mismatch("was not declined"));
        require(reason.contains(plan.declinedFor), () -> "was declined because " + reason);
      } else {
        compare(translation);
      }
    } finally {
      plan.settings.keySet().forEach(conf::unsetConf);
      before.install();
    }
  }

  private void compare(Translation translation) throws Mismatch, KernelDeclinedException {
    require(
        translation.declined().isEmpty(),
        () -> "declined: " + translation.declined().orElseThrow());
    for (String text : plan.forbidden) {
      require(!graph.contains(text), () -> "the graph contains " + text);
    }
    KernelCode code = KernelCompiler.compile(translation.graph());
    Rows rows = new Rows(subject.call(plan), plan);
    int computed = 0;
    for (Defaults executor : plan.executors) {
      executor.install();
      computed += runTask(code, rows);
    }
    require(computed > 0, () -> "the kernel computed no row, so nothing was compared");
  }

  private int runTask(KernelCode code, Rows rows) throws Mismatch {
    ScalaUDF original = subject.shipped().call(plan);
    Object closure = new UdfCall(original).closure();
    BoxedKernel kernel = new BoxedKernel(code.instantiate(closure, getClass().getClassLoader()));
    UnsafeProjection pack = UnsafeProjection.create(rows.schema());
    int computed = 0;
    boolean packed = false;
    for (InternalRow row : rows.all()) {
      Outcome expected = Outcome.of(original, pack.apply(row).copy());
      // Kernels meet both forms: slices of a packed row, and objects of their own.
      packed = !packed;
      if (compare(kernel, rows.schema(), packed ? pack.apply(row) : row, expected)) {
        computed++;
      }
    }
    return computed;
  }

  /** Whether the kernel computed the row. */
  private boolean compare(BoxedKernel kernel, StructType schema, InternalRow row, Outcome expected)
      throws Mismatch {
    String input = Rendering.of(row, schema);
    Supplier<String> context =
        () -> "on " + input + " (" + Defaults.current() + ") the original " + expected + ", but ";
    Object[] arguments = new Object[schema.length()];
    Arrays.setAll(
        arguments, i -> row.isNullAt(i) ? null : row.get(i, schema.fields()[i].dataType()));
    Object[] results = new Object[1];
    boolean computed;
    do {
      computed = kernel.run(arguments, results);
    } while (!computed && kernel.lastFailure() instanceof InitialiserPending);
    require(
        input.equals(Rendering.of(row, schema)),
        () -> context.get() + "the kernel changes its input");
    if (computed) {
      String actual = Rendering.of(results[0], expected.type());
      require(actual.equals(expected.result()), () -> context.get() + "the kernel gives " + actual);
    } else if (expected.result() != null) {
      Terminator.Replay replay = kernel.lastReplay();
      Throwable failure = kernel.lastFailure();
      require(
          replay.cause() != Terminator.Cause.THROWS
              && !(failure instanceof LinkageError || failure instanceof ClassCastException)
              && plan.allowedReplays.stream().anyMatch(replay.reason()::contains),
          () ->
              context.get()
                  + "the kernel replays: "
                  + (failure == null
                      ? replay.cause() + ", " + replay.reason()
                      : Rendering.trace(failure)));
    }
    return computed;
  }

  private void require(boolean condition, Supplier<String> problem) throws Mismatch {
    if (!condition) {
      throw mismatch(problem.get());
    }
  }

  private Mismatch mismatch(String problem) {
    List<String> lines = graph.lines().toList();
    return new Mismatch(
        lines.size() <= MAX_GRAPH_LINES
            ? problem + "\n" + graph
            : problem
                + "\n(-D"
                + SHOW_GRAPHS
                + "=true shows the "
                + lines.size()
                + " lines of the graph)");
  }
}
