package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Skips a test whose outcome follows from the edge that leads to it, such as the test of an
 * option's tag just after the paths that set it have met. The testing block is copied once for each
 * outcome, with a jump in place of the test.
 */
final class JumpThreading {
  private static final int MAX_COPIED_INSTRUCTIONS = 8;

  private final Block block;
  private final SsaRepair repair;
  private final Map<Edge, Block> copies = new HashMap<>();

  private JumpThreading(Block block, SsaRepair repair) {
    this.block = block;
    this.repair = repair;
  }

  static boolean run(Flow flow) {
    SsaRepair repair = new SsaRepair();
    for (Block block : flow.blocks()) {
      // A copy of a loop's header would be a second way into the loop.
      if (!flow.isLoopHeader(block) && !flow.hasOneWayIn(block) && onlyTests(block)) {
        JumpThreading threading = new JumpThreading(block, repair);
        for (Block predecessor : new LinkedHashSet<>(flow.predecessors(block))) {
          Terminators.mapEdges(predecessor, threading::thread);
        }
      }
    }
    return repair.run(flow.blocks().get(0));
  }

  /** An instruction that uses no parameter is never copied, since it could no longer be hoisted. */
  private static boolean onlyTests(Block block) {
    if (block.parameters().isEmpty()
        || !Terminators.isTest(block.terminator())
        || block.instructions().size() > MAX_COPIED_INSTRUCTIONS) {
      return false;
    }
    Set<Value> varying = new HashSet<>(block.parameters());
    for (Instruction instruction : block.instructions()) {
      if (!(instruction.operation() instanceof Op)
          || Collections.disjoint(varying, instruction.operands())) {
        return false;
      }
      varying.add(instruction);
    }
    return varying.contains(Terminators.operands(block.terminator()).get(0));
  }

  private Edge thread(Edge edge) {
    Edge taken =
        edge.target().equals(block)
            ? Terminators.taken(block.terminator(), Identities.onEdge(edge, Map.of()))
            : null;
    return taken == null
        ? edge
        : new Edge(copies.computeIfAbsent(taken, this::copyJumping), edge.arguments());
  }

  private Block copyJumping(Edge taken) {
    Block copy = new Block();
    Map<Value, Value> twins = new HashMap<>();
    UnaryOperator<Value> twin = value -> twins.getOrDefault(value, value);
    for (Parameter parameter : block.parameters()) {
      twins.put(parameter, copy.addParameter(parameter.type()));
    }
    for (Instruction instruction : block.instructions()) {
      List<Value> operands = Values.map(instruction.operands(), twin);
      twins.put(instruction, copy.add(instruction.operation(), operands));
    }
    copy.end(new Terminator.Jump(Values.mapArguments(taken, twin)));
    twins.forEach(
        (original, copied) -> {
          repair.define(original, block, original);
          repair.define(original, copy, copied);
        });
    return copy;
  }
}
