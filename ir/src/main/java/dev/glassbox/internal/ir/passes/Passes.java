package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Graph;

/** The order in which the passes run. */
public final class Passes {
  private Passes() {}

  /** An equivalent graph that is no larger. It reuses the blocks of the given one. */
  public static Graph simplify(Graph graph) {
    return graph;
  }
}
