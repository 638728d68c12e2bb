package dev.glassbox.internal.spark;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.ir.solver.Column;
import dev.glassbox.internal.ir.solver.Ranges;
import dev.glassbox.internal.ir.solver.RowFilter;
import dev.glassbox.internal.ir.solver.Solver;
import dev.glassbox.internal.ir.solver.Term;
import dev.glassbox.internal.ir.solver.Values;
import dev.glassbox.internal.jvm.JvmFrontEnd;
import dev.glassbox.internal.kernel.KernelCompiler;
import dev.glassbox.internal.kernel.KernelDeclinedException;
import dev.glassbox.internal.spark.library.CallLibrary;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads the front end, the kernel compiler and the solver, so that the first query does not wait
 * for them. It plans nothing: to initialise Catalyst's classes beside Spark's own start-up could
 * deadlock.
 */
final class WarmUp {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** Starts it in the background, the first time. */
  static void start() {
    if (STARTED.compareAndSet(false, true)) {
      Thread thread =
          new Thread(() -> Faults.guard(WarmUp::run, reason -> List.of()), "glassbox-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Gives the filters that it derived. */
  static List<RowFilter> run() {
    List<RowFilter> filters = new ArrayList<>();
    for (Translation translation : JvmFrontEnd.warmUp()) {
      try {
        KernelCompiler.compile(translation.graph());
      } catch (KernelDeclinedException e) {
        throw new IllegalStateException(e);
      }
      filters.add(filterFrom(translation.graph()));
    }
    return filters;
  }

  private static RowFilter filterFrom(Graph graph) {
    Term column = new Term.Read(new Column(0, graph.arguments().get(0).type()));
    Term call = new Term.Call(graph, List.of(column), new CallLibrary(graph, new Object()));
    Values wanted =
        graph.results().get(0).type() == SqlType.Scalar.STRING
            ? new Values.OneOf(Set.of("a"), /* negated= */ false)
            : Ranges.only(1);
    Solver solver = new Solver();
    return solver
        .neededBy(new Term.Test(call, wanted), solver.everything())
        .toFilter((tested, values) -> Optional.of(values));
  }
}
