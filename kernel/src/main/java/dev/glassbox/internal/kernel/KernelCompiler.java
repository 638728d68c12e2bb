package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.passes.Passes;
import dev.glassbox.internal.ir.passes.Verifier;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Turns a graph into a class. */
public final class KernelCompiler {
  /** HotSpot never compiles a longer method, and interpreting it would be slower than stock. */
  static final int MAX_METHOD_BYTES = 8000;

  /** The limit for all the methods that a row may run. */
  static final int MAX_KERNEL_BYTES = 60_000;

  private KernelCompiler() {}

  /** Leaves the graph as it is. An unchecked exception from here is a fault of ours. */
  public static KernelCode compile(Graph graph) throws KernelDeclinedException {
    Graph tuned = Passes.tunedForJit(graph);
    // Locals are shared, so the JVM's verifier may miss a value that is used before it is defined.
    Verifier.verify(tuned);
    Layout layout = Layout.of(tuned);
    KernelClass kernel = new KernelClass();
    RowWriter whole = new RowWriter(kernel, layout, 0);
    int length = whole.write();
    if (length > MAX_KERNEL_BYTES) {
      throw tooLarge("its kernel", MAX_KERNEL_BYTES);
    } else if (length > MAX_METHOD_BYTES) {
      layout = layout.divided(whole.blockSizes());
      kernel = new KernelClass();
      for (int part = 0; part < layout.parts().count(); part++) {
        if (new RowWriter(kernel, layout, part).write() > MAX_METHOD_BYTES) {
          throw tooLarge("one loop or straight stretch of it", MAX_METHOD_BYTES);
        }
      }
    }
    for (Setups.Group group : layout.setups().groups()) {
      SetupWriter.write(kernel, layout, group);
    }
    try {
      return kernel.finish(graph);
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      throw tooLarge("what it prepares once per task", 0xFFFF);
    }
  }

  private static KernelDeclinedException tooLarge(String what, int limit) {
    return new KernelDeclinedException(
        "it is too large: " + what + " would take more than " + limit + " bytes of bytecode");
  }
}
