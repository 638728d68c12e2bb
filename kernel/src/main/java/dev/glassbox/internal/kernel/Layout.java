package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.passes.Flow;

/** What was decided about a graph before any of its code is written. */
record Layout(Graph graph, Flow flow, StaticTypes types, Locals locals, Setups setups) {
  static Layout of(Graph graph) {
    Flow flow = new Flow(graph);
    return new Layout(
        graph,
        flow,
        new StaticTypes(graph, flow.blocks()),
        new Locals(flow, ArgumentWriter.FIRST_FREE_SLOT),
        new Setups(flow));
  }
}
