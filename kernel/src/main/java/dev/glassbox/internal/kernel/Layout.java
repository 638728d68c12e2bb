package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.passes.Flow;
import java.util.Map;

/** What was decided about a graph before any of its code is written. */
record Layout(
    Graph graph, Flow flow, Parts parts, StaticTypes types, Locals locals, Setups setups) {
  static Layout of(Graph graph) {
    Flow flow = new Flow(graph);
    Parts whole = new Parts(flow, Map.of());
    StaticTypes types = new StaticTypes(graph, flow.blocks());
    return new Layout(graph, flow, whole, types, new Locals(flow, whole), new Setups(flow));
  }

  /** The layout in several methods, given how many bytes each block took in one. */
  Layout divided(Map<Block, Integer> sizes) {
    Parts divided = new Parts(flow, sizes);
    return new Layout(graph, flow, divided, types, new Locals(flow, divided), setups);
  }
}
