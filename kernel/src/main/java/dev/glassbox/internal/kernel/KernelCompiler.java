package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Graph;

/** Turns a graph into a class. */
public final class KernelCompiler {
  private KernelCompiler() {}

  /** Leaves the graph as it is. An unchecked exception from here is a fault of ours. */
  public static KernelCode compile(Graph graph) throws KernelDeclinedException {
    throw new KernelDeclinedException("it is not compiled");
  }
}
