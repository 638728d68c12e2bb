package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;

/** Leads edges past blocks that do nothing but jump. */
final class JumpForwarding {
  private final Flow flow;
  private boolean changed;

  private JumpForwarding(Flow flow) {
    this.flow = flow;
  }

  static boolean run(Flow flow) {
    JumpForwarding pass = new JumpForwarding(flow);
    // Later blocks first, so that one step skips a whole chain.
    for (int i = flow.blocks().size() - 1; i >= 0; i--) {
      Terminators.mapEdges(flow.blocks().get(i), pass::forward);
    }
    return pass.changed;
  }

  private Edge forward(Edge edge) {
    Block via = edge.target();
    if (!via.instructions().isEmpty()
        || !(via.terminator() instanceof Terminator.Jump jump)
        || flow.isLoopHeader(via)
        || (!via.parameters().isEmpty() && flow.dominatesOthers(via))) {
      return edge;
    }
    changed = true;
    return Values.mapArguments(
        jump.edge(),
        value -> {
          int index = value instanceof Parameter ? via.parameters().indexOf(value) : -1;
          return index < 0 ? value : edge.arguments().get(index);
        });
  }
}
