package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Removes instructions and parameters that nothing needs, and arrays that are only written. */
final class DeadCode {
  private final Set<Value> live = new HashSet<>();
  private final Deque<Value> pending = new ArrayDeque<>();

  /** What else is needed once a value is: a parameter's arguments, or the stores to an array. */
  private final Map<Value, List<Value>> dependents = new HashMap<>();

  private DeadCode() {}

  static boolean run(Flow flow) {
    Set<Value> live = new DeadCode().mark(flow.blocks());
    Set<Value> deadParameters = new HashSet<>();
    boolean changed = false;
    for (Block block : flow.blocks()) {
      changed |= block.instructions().retainAll(live);
      for (Parameter parameter : block.parameters()) {
        if (!live.contains(parameter)) {
          deadParameters.add(parameter);
        }
      }
    }
    if (deadParameters.isEmpty()) {
      return changed;
    }
    Values.dropParameters(flow.blocks(), deadParameters);
    return true;
  }

  private Set<Value> mark(List<Block> blocks) {
    dependents.putAll(Values.incoming(blocks));
    for (Block block : blocks) {
      block.instructions().forEach(this::keepIfEffectful);
      pending.addAll(Terminators.operands(block.terminator()));
    }
    while (!pending.isEmpty()) {
      Value value = pending.pop();
      if (live.add(value)) {
        pending.addAll(dependents.getOrDefault(value, List.of()));
        if (value instanceof Instruction instruction) {
          pending.addAll(instruction.operands());
        }
      }
    }
    return live;
  }

  private void keepIfEffectful(Instruction instruction) {
    Operation operation = instruction.operation();
    if (operation instanceof Operation.Store
        && instruction.operand(0) instanceof Instruction array
        && array.operation() instanceof Operation.NewArray) {
      dependents.computeIfAbsent(array, key -> new ArrayList<>()).add(instruction);
    } else if (operation.mayThrow()
        || operation.effect() == Effect.WRITES
        || operation.effect() == Effect.INITIALISES) {
      pending.add(instruction);
    }
  }
}
