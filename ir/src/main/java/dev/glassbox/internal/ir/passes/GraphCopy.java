package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.Map;

/** Copies a graph, so that passes can change one that others still read. */
final class GraphCopy {
  private final Map<Block, Block> blocks = new HashMap<>();
  private final Map<Value, Value> values = new HashMap<>();

  private GraphCopy() {}

  static Graph of(Graph graph) {
    GraphCopy copy = new GraphCopy();
    graph.blocks().forEach(copy::fill);
    return new Graph(graph.arguments(), graph.results(), copy.twin(graph.entry()));
  }

  private void fill(Block block) {
    Block copy = twin(block);
    for (Parameter parameter : block.parameters()) {
      values.put(parameter, copy.addParameter(parameter.type()));
    }
    for (Instruction instruction : block.instructions()) {
      copy.instructions().add(copy(instruction));
    }
    if (block.terminator() instanceof Terminator.Attempt attempt) {
      Parameter thrown = new Parameter(Type.REF);
      values.put(attempt.thrown(), thrown);
      copy.end(
          new Terminator.Attempt(
              copy(attempt.instruction()),
              twin(attempt.onSuccess()),
              thrown,
              twin(attempt.onFailure())));
    } else {
      copy.end(block.terminator());
      Terminators.mapEdges(copy, edge -> new Edge(twin(edge.target()), edge.arguments()));
      Terminators.mapUses(copy, this::twinValue);
    }
  }

  private Instruction copy(Instruction instruction) {
    Instruction copy =
        new Instruction(
            instruction.operation(), Values.map(instruction.operands(), this::twinValue));
    if (instruction.isOncePerTask()) {
      copy.markOncePerTask();
    }
    values.put(instruction, copy);
    return copy;
  }

  private Block twin(Block block) {
    return blocks.computeIfAbsent(block, key -> new Block());
  }

  private Value twinValue(Value value) {
    return values.getOrDefault(value, value);
  }
}
