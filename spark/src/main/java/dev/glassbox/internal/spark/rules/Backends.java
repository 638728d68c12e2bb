package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.kernel.KernelCode;
import dev.glassbox.internal.kernel.KernelCompiler;
import dev.glassbox.internal.kernel.KernelDeclinedException;
import dev.glassbox.internal.spark.Faults;
import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.builtins.Builtins;
import dev.glassbox.internal.spark.call.Call;
import dev.glassbox.internal.spark.compat.Nodes;
import dev.glassbox.internal.spark.report.Findings;
import dev.glassbox.internal.spark.report.Status;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.jspecify.annotations.Nullable;

/** Chooses what runs in place of a call: built-ins if they will do, or else a kernel. */
final class Backends {
  /** The remark says why there is no code, or else what the code leaves to the original. */
  private record Compilation(@Nullable KernelCode code, String remark) {}

  /** Lives as long as the front end keeps the graph, which it gives again for the same function. */
  private static final Map<Graph, Compilation> KERNELS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final boolean executorsHaveKernels;
  private final boolean offersBuiltins;

  Backends(boolean executorsHaveKernels) {
    this(executorsHaveKernels, /* offersBuiltins= */ true);
  }

  private Backends(boolean executorsHaveKernels, boolean offersBuiltins) {
    this.executorsHaveKernels = executorsHaveKernels;
    this.offersBuiltins = offersBuiltins;
  }

  Backends withoutBuiltins() {
    return new Backends(executorsHaveKernels, /* offersBuiltins= */ false);
  }

  Optional<Expression> builtins(Call call, Expression original) {
    // Only a kernel can be verified.
    if (!offersBuiltins
        || call.translation().declined().isPresent()
        || Settings.verifiedShare() > 0) {
      return Optional.empty();
    }
    Optional<Expression> builtins =
        Faults.guard(
            () ->
                Builtins.of(
                    call.translation().graph(),
                    call.arguments(),
                    original.dataType(),
                    original.nullable()),
            reason -> Optional.empty());
    builtins.ifPresent(found -> Findings.inlined(call, found));
    return builtins.map(found -> Nodes.withNullability(found, original.nullable()));
  }

  /** What {@code use} makes of the call's kernel, if it has one. */
  <T> Optional<T> kernel(Call call, Function<KernelCode, T> use) {
    return Faults.guard(
        () -> {
          if (call.translation().declined().isEmpty() && !Settings.kernels()) {
            return keepOriginal(call, "it needs a kernel, and " + Settings.KERNELS + " is off");
          }
          Compilation compilation = compile(call.translation());
          if (compilation.code() == null) {
            return keepOriginal(call, compilation.remark());
          }
          T replacement = use.apply(compilation.code());
          Findings.outcome(call, Status.COMPILED, compilation.remark());
          return Optional.of(replacement);
        },
        reason -> keepOriginal(call, reason));
  }

  private static String gapIn(Graph graph) {
    for (Block block : graph.blocks()) {
      if (block.terminator() instanceof Terminator.Replay replay
          && replay.cause() == Terminator.Cause.UNSUPPORTED) {
        return "the original runs for the rows where it " + replay.reason();
      }
    }
    return "";
  }

  private static <T> Optional<T> keepOriginal(Call call, String reason) {
    Findings.outcome(call, Status.ORIGINAL, reason);
    return Optional.empty();
  }

  private Compilation compile(Translation translation) {
    if (translation.declined().isPresent()) {
      return new Compilation(null, translation.declined().get());
    }
    if (!executorsHaveKernels) {
      return new Compilation(null, "Glassbox could not send its jar to the executors");
    }
    Compilation compilation = KERNELS.get(translation.graph());
    if (compilation == null) {
      try {
        compilation =
            new Compilation(
                KernelCompiler.compile(translation.graph()), gapIn(translation.graph()));
      } catch (KernelDeclinedException e) {
        compilation = new Compilation(null, String.valueOf(e.getMessage()));
      }
      KERNELS.put(translation.graph(), compilation);
    }
    return compilation;
  }
}
