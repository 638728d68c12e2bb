package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.passes.Flow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A loop of a finished graph.
 *
 * @param body its blocks, the head first, each after those that dominate it
 * @param latches the blocks that lead back to the head
 */
record Loop(Block head, List<Block> body, Set<Block> latches, boolean isInnermost) {
  /**
   * A parameter of the head, which leaves the loop once that has reached an end.
   *
   * @param position among the head's parameters
   */
  record Counter(int position, Instruction isDone) {
    Value value() {
      return isDone.operand(0);
    }

    Value end() {
      return isDone.operand(1);
    }

    /** Whether this is the counter plus one. */
    boolean isFollowedBy(Value next) {
      return next instanceof Instruction sum
          && sum.operation() == Op.ADD
          && sum.operands().equals(List.of(value(), Constant.of(1L)));
    }
  }

  static List<Loop> allIn(Flow flow) {
    return flow.blocks().stream().filter(flow::isLoopHeader).map(head -> at(flow, head)).toList();
  }

  private static Loop at(Flow flow, Block head) {
    Set<Block> latches = new LinkedHashSet<>(flow.predecessors(head));
    latches.removeIf(source -> !flow.dominates(head, source));
    Set<Block> body = new HashSet<>(List.of(head));
    for (Deque<Block> open = new ArrayDeque<>(latches); !open.isEmpty(); ) {
      Block block = open.remove();
      if (body.add(block)) {
        open.addAll(flow.predecessors(block));
      }
    }
    return new Loop(
        head,
        body.stream().sorted(Comparator.comparingInt(flow::position)).toList(),
        latches,
        body.stream().filter(flow::isLoopHeader).count() == 1);
  }

  /** Its instructions, those that it attempts included. */
  List<Instruction> instructions() {
    List<Instruction> all = new ArrayList<>();
    for (Block block : body) {
      all.addAll(block.instructions());
      if (block.terminator() instanceof Terminator.Attempt attempt) {
        all.add(attempt.instruction());
      }
    }
    return all;
  }

  /** Whether the value is made within it. */
  boolean defines(Value value) {
    return instructions().contains(value)
        || body.stream()
            .anyMatch(
                block ->
                    block.parameters().contains(value)
                        || (block.terminator() instanceof Terminator.Attempt attempt
                            && attempt.thrown().equals(value)));
  }

  /** The block that leads into it, if there is only one. */
  Optional<Block> entrance(Flow flow) {
    List<Block> sources = new ArrayList<>(flow.predecessors(head));
    sources.removeAll(latches);
    return sources.size() == 1 ? Optional.of(sources.get(0)) : Optional.empty();
  }

  Optional<Counter> counter() {
    if (head.terminator() instanceof Terminator.Branch test
        && !body.contains(test.ifNonZero().target())
        && test.condition() instanceof Instruction isDone
        && isDone.operation() == Op.GE
        && head.parameters().contains(isDone.operand(0))) {
      return Optional.of(new Counter(head.parameters().indexOf(isDone.operand(0)), isDone));
    }
    return Optional.empty();
  }

  /** The edges from a block to the head. */
  Stream<Edge> edgesFrom(Block source) {
    return source.terminator().edges().stream().filter(edge -> edge.target().equals(head));
  }
}
