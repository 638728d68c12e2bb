package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Restores single assignment after blocks were copied, with a parameter wherever copies meet. */
final class SsaRepair {
  private record Addition(Value variable, Block block) {}

  /** For each value that has copies, what stands for it at the end of a block. */
  private final Map<Value, Map<Block, Value>> definitions = new HashMap<>();

  private final Deque<Addition> unfinished = new ArrayDeque<>();

  void define(Value variable, Block block, Value value) {
    definitions.computeIfAbsent(variable, key -> new HashMap<>()).put(block, value);
  }

  /** Rewrites every use, and says whether there was anything to repair. */
  boolean run(Block entry) {
    if (definitions.isEmpty()) {
      return false;
    }
    Flow flow = new Flow(new Graph(List.of(), List.of(), entry));
    for (Block block : flow.blocks()) {
      Values.mapUses(block, value -> valueIn(flow, block, value));
    }
    while (!unfinished.isEmpty()) {
      Addition addition = unfinished.remove();
      for (Block source : new LinkedHashSet<>(flow.predecessors(addition.block()))) {
        Value argument = valueIn(flow, source, addition.variable());
        Terminators.mapEdges(
            source, edge -> edge.target().equals(addition.block()) ? append(edge, argument) : edge);
      }
    }
    return true;
  }

  private Value valueIn(Flow flow, Block user, Value variable) {
    Map<Block, Value> known = definitions.get(variable);
    if (known == null) {
      return variable;
    }
    Block block = user;
    while (!known.containsKey(block) && flow.hasOneWayIn(block)) {
      block = flow.predecessors(block).get(0);
    }
    Value value = known.get(block);
    if (value == null) {
      value = block.addParameter(variable.type());
      known.put(block, value);
      unfinished.add(new Addition(variable, block));
    }
    known.put(user, value);
    return value;
  }

  private static Edge append(Edge edge, Value argument) {
    List<Value> arguments = new ArrayList<>(edge.arguments());
    arguments.add(argument);
    return new Edge(edge.target(), arguments);
  }
}
