package dev.glassbox.internal.ir.drawn;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.testing.Graphs;
import dev.glassbox.internal.ir.testing.Probes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Makes well-formed graphs of nested branches, switches, attempts and loops that all end. The
 * solver and the built-ins would give up on nearly all of them, so they use {@link DrawnGraph}.
 */
public final class RandomGraphs {
  private static final List<SqlType> SIGNATURE =
      List.of(
          SqlType.Scalar.INT,
          SqlType.Scalar.DOUBLE,
          SqlType.Scalar.INT,
          SqlType.Scalar.LONG,
          SqlType.Scalar.FLOAT,
          SqlType.Scalar.INT);
  private static final List<Type> TYPES =
      List.of(Type.I32, Type.I32, Type.I32, Type.I64, Type.F32, Type.F64, Type.REF);
  private static final int ARRAY_LENGTH = 4;

  private final Random random;
  private final RandomValues values;
  private int exitOdds;
  private Block block = new Block();
  private final Value array = block.add(new Operation.NewArray("I"), Constant.of(ARRAY_LENGTH));

  private RandomGraphs(long seed) {
    random = new Random(seed);
    values = new RandomValues(random);
  }

  public static Graph of(long seed) {
    return of(seed, 1);
  }

  /** A graph that is so many times as long. */
  public static Graph of(long seed, int length) {
    return new RandomGraphs(seed).build(length);
  }

  /** Arguments for any of these graphs. */
  public static List<@Nullable Object> row(Random random) {
    RandomValues values = new RandomValues(random);
    List<@Nullable Object> row = new ArrayList<>();
    for (SqlType type : SIGNATURE) {
      row.add(random.nextInt(6) == 0 ? null : values.constant(type.machineType()).value());
    }
    return row;
  }

  private Graph build(int length) {
    Block entry = block;
    List<Value> scope = new ArrayList<>();
    for (int i = 0; i < SIGNATURE.size(); i++) {
      scope.add(new Value.ArgumentIsNull(i));
      scope.add(new Value.Argument(i, SIGNATURE.get(i).machineType()));
    }
    // A long graph has few rows that reach its end, unless its early exits are rare.
    exitOdds = length;
    for (int i = 0; i < length; i++) {
      statements(scope, 3);
    }
    finish(scope);
    List<SqlType.Slot> slots = Graphs.slots(SIGNATURE);
    return new Graph(slots, slots, entry);
  }

  private void finish(List<Value> scope) {
    List<Terminator.Result> results = new ArrayList<>();
    for (SqlType type : SIGNATURE) {
      Value isNull = random.nextInt(5) == 0 ? values.test(block, scope) : Constant.FALSE;
      results.add(new Terminator.Result(isNull, values.pick(scope, type.machineType())));
    }
    block.end(new Terminator.Return(results));
  }

  private void statements(List<Value> scope, int depth) {
    for (int count = random.nextInt(3 + depth); count > 0; count--) {
      switch (random.nextInt(depth == 0 ? 4 : 11)) {
        case 0, 1, 2 -> scope.add(values.compute(block, scope, values.oneOf(TYPES)));
        case 3 -> useArray(scope);
        case 4, 5, 6 -> branch(scope, depth - 1);
        case 7 -> choose(scope, depth - 1);
        case 8 -> attempt(scope, depth - 1);
        case 9 -> loop(scope, depth - 1);
        default -> {
          if (random.nextInt(exitOdds) == 0) {
            exitEarly(scope, depth - 1);
          }
        }
      }
    }
  }

  private void useArray(List<Value> scope) {
    Value index = block.add(Op.AND, values.pick(scope, Type.I32), Constant.of(ARRAY_LENGTH - 1));
    if (random.nextBoolean()) {
      block.add(new Operation.Store("I"), array, index, values.pick(scope, Type.I32));
    } else {
      scope.add(block.add(new Operation.Load("I"), array, index));
    }
  }

  private void branch(List<Value> scope, int depth) {
    Block join = join();
    Block start = block;
    Value condition = values.condition(block, scope);
    start.end(new Terminator.Branch(condition, arm(scope, join, depth), arm(scope, join, depth)));
    enter(join, scope);
  }

  private void choose(List<Value> scope, int depth) {
    Block join = join();
    Block start = block;
    List<Edge> cases = List.of(arm(scope, join, depth), arm(scope, join, depth));
    Value selector = values.pick(scope, Type.I32);
    start.end(new Terminator.Switch(selector, List.of(0, 2), cases, arm(scope, join, depth)));
    enter(join, scope);
  }

  private void attempt(List<Value> scope, int depth) {
    Block join = join();
    Block start = block;
    // A failure that is the same for every row replays once it is hoisted, so this one never is.
    Value index = block.add(Op.AND, new Value.Argument(0, Type.I32), Constant.of(ARRAY_LENGTH - 1));
    Value varying = block.add(new Operation.Load("I"), array, index);
    Value operand = block.add(Op.ADD, varying, values.pick(scope, Type.I32));
    Instruction attempted = new Instruction(Probes.HALVE, List.of(operand));
    Parameter thrown = new Parameter(Type.REF);
    Block onSuccess = body(with(scope, attempted), join, depth);
    Block onFailure = body(with(scope, thrown), join, depth);
    start.end(new Terminator.Attempt(attempted, onSuccess, thrown, onFailure));
    enter(join, scope);
  }

  private void loop(List<Value> scope, int depth) {
    Block header = join();
    Edge in = edgeTo(header, scope);
    Parameter counter = header.addParameter(Type.I32);
    block.end(new Terminator.Jump(new Edge(header, with(in.arguments(), Constant.of(0)))));
    enter(header, scope);
    Value more = header.add(Op.LT, counter, Constant.of(random.nextInt(4)));
    Block body = new Block();
    Block exit = new Block();
    header.end(new Terminator.Branch(more, Edge.to(body), Edge.to(exit)));
    block = body;
    List<Value> inner = new ArrayList<>(scope);
    statements(inner, depth);
    List<Value> carried = new ArrayList<>(edgeTo(header, inner).arguments());
    carried.set(carried.size() - 1, block.add(Op.ADD, counter, Constant.of(1)));
    block.end(new Terminator.Jump(new Edge(header, carried)));
    block = exit;
  }

  private void exitEarly(List<Value> scope, int depth) {
    Block exit = new Block();
    Block rest = new Block();
    block.end(new Terminator.Branch(values.condition(block, scope), Edge.to(exit), Edge.to(rest)));
    block = exit;
    List<Value> inner = new ArrayList<>(scope);
    statements(inner, depth);
    if (random.nextBoolean()) {
      finish(inner);
    } else {
      block.end(new Terminator.Replay(values.oneOf(List.of(Terminator.Cause.values())), "random"));
    }
    block = rest;
  }

  private Edge arm(List<Value> scope, Block join, int depth) {
    return random.nextInt(3) == 0 ? edgeTo(join, scope) : Edge.to(body(scope, join, depth));
  }

  private Block body(List<Value> scope, Block join, int depth) {
    Block first = new Block();
    block = first;
    List<Value> inner = new ArrayList<>(scope);
    statements(inner, depth);
    block.end(new Terminator.Jump(edgeTo(join, inner)));
    return first;
  }

  private Block join() {
    Block join = new Block();
    for (int count = random.nextInt(4); count > 0; count--) {
      join.addParameter(values.oneOf(TYPES));
    }
    return join;
  }

  private Edge edgeTo(Block target, List<Value> scope) {
    List<Value> arguments = new ArrayList<>();
    for (Parameter parameter : target.parameters()) {
      Type type = parameter.type();
      arguments.add(random.nextInt(3) == 0 ? values.constant(type) : values.pick(scope, type));
    }
    return new Edge(target, arguments);
  }

  private void enter(Block join, List<Value> scope) {
    block = join;
    scope.addAll(join.parameters());
  }

  private static List<Value> with(List<Value> values, Value more) {
    List<Value> longer = new ArrayList<>(values);
    longer.add(more);
    return longer;
  }
}
