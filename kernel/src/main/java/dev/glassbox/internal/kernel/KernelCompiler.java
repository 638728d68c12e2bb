package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Graph;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Turns a graph into a class. */
public final class KernelCompiler {
  /** HotSpot never compiles a longer method, and interpreting it would be slower than stock. */
  static final int MAX_METHOD_BYTES = 8000;

  private KernelCompiler() {}

  /** Leaves the graph as it is. An unchecked exception from here is a fault of ours. */
  public static KernelCode compile(Graph graph) throws KernelDeclinedException {
    Layout layout = Layout.of(graph);
    KernelClass kernel = new KernelClass();
    try {
      RowWriter.write(kernel, layout);
      for (Setups.Group group : layout.setups().groups()) {
        SetupWriter.write(kernel, layout, group);
      }
      return kernel.finish(graph);
    } catch (MethodTooLargeException | ClassTooLargeException e) {
      throw new KernelDeclinedException(
          "it is too large: what it prepares once per task exceeds the JVM's limit of 64 KB of bytecode");
    }
  }

  static KernelDeclinedException tooLarge() {
    return new KernelDeclinedException(
        "it is too large: its kernel would exceed the "
            + MAX_METHOD_BYTES
            + " bytes of bytecode that the JIT compiles");
  }
}
