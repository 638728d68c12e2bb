package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Meaning;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Encodes text before paths meet rather than after. A literal is then encoded only once, and other
 * text meets no other, so that the JIT can avoid allocating it.
 */
final class EarlyEncoding {
  private EarlyEncoding() {}

  static boolean run(Flow flow) {
    Map<Value, Integer> useCounts = new HashMap<>();
    for (Block block : flow.blocks()) {
      Terminators.usesOfBlock(block).forEach(use -> useCounts.merge(use, 1, Integer::sum));
    }
    Substitution substitution = new Substitution();
    for (Block block : flow.blocks()) {
      for (Instruction instruction : List.copyOf(block.instructions())) {
        if (!flow.isLoopHeader(block)
            && Meaning.of(instruction.operation()).equals(Optional.of(Meaning.TEXT_ENCODE))
            && instruction.operand(0) instanceof Parameter text
            && block.parameters().contains(text)
            && useCounts.getOrDefault(text, 0) == 1) {
          block.instructions().remove(instruction);
          substitution.replace(instruction, text);
          encodeOnEdges(flow, block, text, instruction.operation());
          // The block's predecessors are no longer those of the flow.
          break;
        }
      }
    }
    if (substitution.isEmpty()) {
      return false;
    }
    substitution.applyTo(new Graph(List.of(), List.of(), flow.blocks().get(0)).blocks());
    return true;
  }

  private static void encodeOnEdges(Flow flow, Block join, Parameter text, Operation encode) {
    int position = join.parameters().indexOf(text);
    for (Block source : new LinkedHashSet<>(flow.predecessors(join))) {
      Terminators.mapEdges(
          source,
          edge -> {
            if (!edge.target().equals(join)) {
              return edge;
            }
            Block detour = new Block();
            List<Value> arguments = new ArrayList<>(edge.arguments());
            arguments.set(position, detour.add(encode, arguments.get(position)));
            detour.end(new Terminator.Jump(new Edge(join, arguments)));
            return Edge.to(detour);
          });
    }
  }
}
