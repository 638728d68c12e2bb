package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.passes.Passes;
import org.jspecify.annotations.Nullable;

/** One instance of a graph's kernel, for tests. */
final class Task {
  static final Object REPLAY = "replay";

  final BoxedKernel kernel;

  Task(Graph graph, @Nullable Object closure) throws KernelDeclinedException {
    this(KernelCompiler.compile(Passes.simplify(graph)), closure);
  }

  Task(KernelCode code, @Nullable Object closure) {
    kernel = new BoxedKernel(code.instantiate(closure, Task.class.getClassLoader()));
  }

  /** The only result, or {@link #REPLAY}. */
  @Nullable Object run(@Nullable Object... arguments) {
    Object[] results = new Object[1];
    return kernel.run(arguments, results) ? results[0] : REPLAY;
  }

  static Routine member(
      Routine.Kind kind, Class<?> owner, String name, String descriptor, Effect effect) {
    boolean isMethod = kind == Routine.Kind.STATIC || kind == Routine.Kind.VIRTUAL;
    return new Routine(kind, Descriptors.internalName(owner), name, descriptor, effect, isMethod);
  }
}
