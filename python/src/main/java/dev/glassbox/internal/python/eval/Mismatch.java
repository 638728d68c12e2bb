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
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out where a turn goes from reading an item, if that and its peer are unequal strings. */
final class Mismatch {
  private static final int MAX_BLOCKS = 64;
  private static final Set<Operation> PLAIN = Set.of(Op.ADD, Op.SUB, Op.MUL, Op.TO_I64, Op.TO_F64);

  private final Flow flow;
  private final Loop loop;
  private final Block home;
  private final Instruction item;
  private final Instruction test;

  /** What a row that takes the shortcut has not computed. */
  private final Set<Value> missed = new HashSet<>();

  private final Set<Instruction> lifted = new LinkedHashSet<>();
  private final Map<Value, Boolean> guards = new LinkedHashMap<>();
  private int budget = MAX_BLOCKS;

  Mismatch(Flow flow, Loop loop, Block home, Instruction item, Instruction test) {
    this.flow = flow;
    this.loop = loop;
    this.home = home;
    this.item = item;
    this.test = test;
  }

  /** An edge that may stand for all from the item on, or null. */
  @Nullable Edge shortcut() {
    List<Instruction> own = home.instructions();
    missed.addAll(own.subList(own.indexOf(item), own.size()));
    for (Block block : loop.body()) {
      if (!block.equals(home) && flow.dominates(home, block)) {
        missed.addAll(definedIn(block));
      }
    }
    if (!isReady(test.operand(test.operand(0).equals(item) ? 1 : 0))) {
      return null;
    }
    Edge edge = pass(home, own.indexOf(item) + 1, new HashMap<>());
    return edge != null && needsNothingMissed(edge) ? edge : null;
  }

  /** Whether the peer is there before the item is. */
  private boolean isReady(Value value) {
    return !missed.contains(value)
        && loop.body().stream()
            .noneMatch(
                block ->
                    block.terminator() instanceof Terminator.Attempt attempt
                        && (attempt.instruction().equals(value) || attempt.thrown().equals(value)));
  }

  /** The conditions that must hold, or not, for the shortcut: the peer is not None, say. */
  Map<Value, Boolean> guards() {
    return guards;
  }

  /** The plain arithmetic on the way, which must move before the shortcut. */
  List<Instruction> lifted() {
    return List.copyOf(lifted);
  }

  /** The furthest edge that is certain to be taken after this one. */
  private Edge follow(Edge edge, Map<Value, Value> before) {
    Block block = edge.target();
    List<Value> arguments =
        edge.arguments().stream().map(value -> before.getOrDefault(value, value)).toList();
    Map<Value, Value> known = new HashMap<>(before);
    for (int i = 0; i < arguments.size(); i++) {
      known.put(block.parameters().get(i), arguments.get(i));
    }
    boolean isOnTheWay =
        --budget > 0
            && !block.equals(loop.head())
            && loop.body().contains(block)
            && flow.dominates(home, block);
    Edge further = isOnTheWay ? pass(block, 0, known) : null;
    return further != null ? further : new Edge(block, arguments);
  }

  private @Nullable Edge pass(Block block, int from, Map<Value, Value> known) {
    for (Instruction each : block.instructions().subList(from, block.instructions().size())) {
      Constant result = resultOf(each, known);
      if (result != null) {
        known.put(each, result);
      } else if (!lift(each)) {
        return null;
      }
    }
    if (block.terminator() instanceof Terminator.Jump jump) {
      return follow(jump.edge(), known);
    }
    if (!(block.terminator() instanceof Terminator.Branch branch)) {
      return null;
    }
    if (known.get(branch.condition()) instanceof Constant truth) {
      return follow(truth.equals(Constant.FALSE) ? branch.ifZero() : branch.ifNonZero(), known);
    }
    Value condition = known.getOrDefault(branch.condition(), branch.condition());
    boolean truth = leadsToTest(branch.ifNonZero());
    if (missed.contains(condition)
        || truth == leadsToTest(branch.ifZero())
        || guards.containsKey(condition)) {
      return null;
    }
    guards.put(condition, truth);
    return follow(truth ? branch.ifNonZero() : branch.ifZero(), known);
  }

  private boolean leadsToTest(Edge edge) {
    return !edge.target().equals(loop.head())
        && loop.body().stream()
            .anyMatch(at -> at.instructions().contains(test) && flow.dominates(edge.target(), at));
  }

  private @Nullable Constant resultOf(Instruction instruction, Map<Value, Value> known) {
    Operation operation = instruction.operation();
    if (instruction.equals(test)) {
      return Constant.FALSE;
    } else if (operation == Op.EQ && instruction.operand(1).equals(Constant.FALSE)) {
      return known.get(instruction.operand(0)) instanceof Constant truth
          ? Constant.of(truth.equals(Constant.FALSE))
          : null;
    } else if (instruction.operands().size() != 1
        || !test.operands().contains(instruction.operand(0))) {
      return null;
    } else if (operation instanceof Operation.InstanceOf check) {
      return check.className().equals(Routines.internalName(Text.class)) ? Constant.TRUE : null;
    }
    return operation == Op.IS_NULL ? Constant.FALSE : null;
  }

  private boolean lift(Instruction instruction) {
    boolean isPlain =
        PLAIN.contains(instruction.operation())
            && !instruction.isOncePerTask()
            && instruction.operands().stream().noneMatch(missed::contains);
    if (isPlain) {
      lifted.add(instruction);
      missed.remove(instruction);
    }
    return isPlain;
  }

  private boolean needsNothingMissed(Edge edge) {
    Set<Block> ahead = new HashSet<>();
    for (Deque<Block> open = new ArrayDeque<>(List.of(edge.target())); !open.isEmpty(); ) {
      Block block = open.remove();
      if (!block.equals(loop.head()) && ahead.add(block)) {
        block.terminator().edges().forEach(next -> open.add(next.target()));
      }
    }
    Set<Value> lacking = new HashSet<>(missed);
    ahead.forEach(block -> lacking.removeAll(definedIn(block)));
    return edge.arguments().stream().noneMatch(missed::contains)
        && ahead.stream()
            .flatMap(block -> Terminators.usesOfBlock(block).stream())
            .noneMatch(lacking::contains);
  }

  private static Set<Value> definedIn(Block block) {
    Set<Value> values = new HashSet<>(block.parameters());
    values.addAll(block.instructions());
    return values;
  }
}
