package dev.glassbox.internal.kernel;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.passes.Flow;
import dev.glassbox.internal.ir.passes.Terminators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;

/**
 * Gives each value of a row a local variable, or has it computed on the stack at its only use. Both
 * keep the method short, and the JIT goes by its length: to inline it, and to compile it at all.
 */
final class Locals {
  private static final int MAX_EXPRESSION_DEPTH = 24;

  private static final class Range {
    final Value value;
    final int start;
    int end;
    int slot;

    Range(Value value, int start) {
      this.value = value;
      this.start = start;
      this.end = start;
    }
  }

  private final Map<Value, Integer> inlineDepths = new HashMap<>();
  private final Map<Value, Range> ranges = new LinkedHashMap<>();

  /** The first and last position of each loop. */
  private final TreeMap<Integer, Integer> loops = new TreeMap<>();

  private final List<Value.Argument> arguments = new ArrayList<>();
  private final Set<Value> handedOver = new HashSet<>();
  private int position;
  private int partStart;

  Locals(Flow flow, Parts parts) {
    chooseInline(flow.blocks());
    for (int part = 0; part < parts.count(); part++) {
      partStart = part == 0 ? 0 : position + 1;
      measure(parts, part);
    }
    extendThroughLoops();
    assignSlots();
  }

  /** Whether the value outlives its method: it serves the whole task, or a later part. */
  boolean isInField(Value value) {
    return handedOver.contains(value)
        || (value instanceof Instruction instruction && instruction.isOncePerTask());
  }

  boolean isInline(Value value) {
    return inlineDepths.containsKey(value);
  }

  int slot(Value value) {
    return requireNonNull(ranges.get(value), "a value is used but never defined").slot;
  }

  /** The arguments that are used. They are unpacked on entry. */
  List<Value.Argument> arguments() {
    return arguments;
  }

  private void chooseInline(List<Block> blocks) {
    Map<Value, Integer> useCounts = new HashMap<>();
    Map<Value, Block> users = new HashMap<>();
    for (Block block : blocks) {
      for (Value use : Terminators.usesOfBlock(block)) {
        useCounts.merge(use, 1, Integer::sum);
        users.put(use, block);
      }
    }
    for (Block block : blocks) {
      for (Instruction instruction : block.instructions()) {
        int depth = 1;
        for (Value operand : instruction.operands()) {
          depth = Math.max(depth, 1 + inlineDepths.getOrDefault(operand, 0));
        }
        if (canWait(instruction)
            && depth <= MAX_EXPRESSION_DEPTH
            && useCounts.getOrDefault(instruction, 0) == 1
            && block.equals(users.get(instruction))) {
          inlineDepths.put(instruction, depth);
        }
      }
    }
  }

  private static boolean canWait(Instruction instruction) {
    Operation operation = instruction.operation();
    return !instruction.isOncePerTask()
        && operation.effect() == Effect.NONE
        && !operation.mayThrow();
  }

  private void measure(Parts parts, int part) {
    Map<Block, Integer> starts = new HashMap<>();
    for (Block block : parts.blocks(part)) {
      starts.put(block, ++position);
      block.parameters().forEach(this::define);
      if (part > 0 && parts.isEntrance(block)) {
        handedOver.addAll(block.parameters());
      }
      for (Instruction instruction : block.instructions()) {
        if (!isInline(instruction) && !instruction.isOncePerTask()) {
          position++;
          instruction.operands().forEach(this::use);
          position++;
          define(instruction);
        }
      }
      position++;
      Terminators.uses(block.terminator()).forEach(this::use);
      if (block.terminator() instanceof Terminator.Attempt attempt) {
        define(attempt.instruction());
        define(attempt.thrown());
      }
      for (Edge edge : block.terminator().edges()) {
        Integer header = starts.get(edge.target());
        if (header != null) {
          loops.put(header, position);
        }
      }
    }
  }

  /** What is defined before a loop and used in it lives through all of it. */
  private void extendThroughLoops() {
    for (Range range : ranges.values()) {
      Map.Entry<Integer, Integer> loop = loops.higherEntry(range.start);
      for (; loop != null && loop.getKey() <= range.end; loop = loops.higherEntry(loop.getKey())) {
        range.end = Math.max(range.end, loop.getValue());
      }
    }
  }

  private void define(Value value) {
    ranges.put(value, new Range(value, position));
  }

  private void use(Value value) {
    if (value instanceof Instruction instruction && isInline(instruction)) {
      instruction.operands().forEach(this::use);
    } else if (value instanceof Value.Argument argument && !ranges.containsKey(argument)) {
      arguments.add(argument);
      ranges.put(argument, new Range(argument, 0));
    }
    Range range = ranges.get(value);
    if (range != null) {
      range.end = position;
      if (range.start < partStart) {
        handedOver.add(value);
      }
    }
  }

  private void assignSlots() {
    List<Range> byStart = new ArrayList<>(ranges.values());
    byStart.sort(Comparator.comparingInt(range -> range.start));
    PriorityQueue<Range> live = new PriorityQueue<>(Comparator.comparingInt(range -> range.end));
    Deque<Integer> freeSingles = new ArrayDeque<>();
    Deque<Integer> freePairs = new ArrayDeque<>();
    int nextSlot = ArgumentWriter.FIRST_FREE_SLOT;
    for (Range range : byStart) {
      while (!live.isEmpty() && live.element().end < range.start) {
        Range ended = live.remove();
        (isWide(ended.value) ? freePairs : freeSingles).push(ended.slot);
      }
      Deque<Integer> free = isWide(range.value) ? freePairs : freeSingles;
      if (free.isEmpty()) {
        free.push(nextSlot);
        nextSlot += isWide(range.value) ? 2 : 1;
      }
      range.slot = free.pop();
      live.add(range);
    }
  }

  static boolean isWide(Value value) {
    return value.type() == Type.I64 || value.type() == Type.F64;
  }
}
