package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.passes.Flow;
import dev.glassbox.internal.ir.passes.Terminators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A counting loop whose turn changes nothing but the counter if it takes a shortcut. Many such
 * turns can be taken as one.
 */
record IdleTurns(Edge shortcut, Loop.Counter counter) {
  private static final Set<Operation> SUMS = Set.of(Op.ADD, Op.ADD_EXACT, Op.SUB, Op.SUB_EXACT);

  /**
   * Null unless the loop is of that kind, and the index keeps step with its counter.
   *
   * @param home the block at whose end the shortcut starts, if the guards hold
   */
  static @Nullable IdleTurns of(
      Flow flow, Loop loop, Block home, Value index, Edge shortcut, Map<Value, Boolean> guards) {
    Block head = loop.head();
    Loop.Counter counter = loop.counter().orElse(null);
    if (counter == null || !shortcut.target().equals(head) || home.equals(head)) {
      return null;
    }
    Value next = shortcut.arguments().get(counter.position());
    if (!counter.isFollowedBy(next)
        || !(index.equals(counter.value()) || isOffset(index, counter.value()))
        || !keepsTheRest(shortcut, counter.position(), guards)) {
      return null;
    }
    Set<Value> counting = new HashSet<>(List.of(counter.value(), next, index, counter.isDone()));
    boolean isIdle =
        !counting.contains(counter.end())
            && guards.keySet().stream().noneMatch(counting::contains)
            && wayTo(home, flow, head).stream()
                .allMatch(at -> isIdle(at, home, head.terminator(), counting));
    return isIdle ? new IdleTurns(shortcut, counter) : null;
  }

  Value turnsLeft(Block block) {
    return block.add(Op.SUB, counter.end(), counter.value());
  }

  Edge skipping(Block block, Value turns) {
    List<Value> arguments = new ArrayList<>(shortcut.arguments());
    arguments.set(counter.position(), block.add(Op.ADD, counter.value(), turns));
    return new Edge(shortcut.target(), arguments);
  }

  private static boolean isOffset(Value index, Value counter) {
    return index instanceof Instruction sum
        && SUMS.contains(sum.operation())
        && sum.operand(0).equals(counter)
        && sum.operand(1) instanceof Constant;
  }

  private static boolean keepsTheRest(Edge shortcut, int counter, Map<Value, Boolean> guards) {
    for (int i = 0; i < shortcut.arguments().size(); i++) {
      Value own = shortcut.target().parameters().get(i);
      Value passed = shortcut.arguments().get(i);
      boolean staysZero = passed.equals(Constant.FALSE) && !guards.getOrDefault(own, true);
      if (i != counter && !passed.equals(own) && !staysZero) {
        return false;
      }
    }
    return true;
  }

  /** The blocks that a turn may pass up to the end of this one. */
  private static Set<Block> wayTo(Block home, Flow flow, Block head) {
    Set<Block> way = new HashSet<>(List.of(head));
    for (Deque<Block> open = new ArrayDeque<>(List.of(home)); !open.isEmpty(); ) {
      Block block = open.remove();
      if (way.add(block)) {
        open.addAll(flow.predecessors(block));
      }
    }
    return way;
  }

  /** Whether it changes nothing, and does the same whatever the counter is. */
  private static boolean isIdle(Block block, Block home, Terminator test, Set<Value> counting) {
    for (Instruction each : block.instructions()) {
      Operation operation = each.operation();
      boolean onlyReads =
          operation.effect().isRepeatable() || Containers.LIST_READS.contains(operation);
      if (!counting.contains(each)
          && (!onlyReads || each.operands().stream().anyMatch(counting::contains))) {
        return false;
      }
    }
    Terminator end = block.terminator();
    if (block.equals(home)) {
      return true;
    }
    List<Value> uses = end.equals(test) ? end.edges().get(1).arguments() : Terminators.uses(end);
    return !(end instanceof Terminator.Attempt) && uses.stream().noneMatch(counting::contains);
  }
}
