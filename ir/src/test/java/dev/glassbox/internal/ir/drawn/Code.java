package dev.glassbox.internal.ir.drawn;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Meaning;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Builds a graph with one result, from the top down. */
public final class Code {
  private static final String TEXT = "Ldev/glassbox/internal/runtime/text/Text;";
  private static final String STORED = "Lorg/apache/spark/unsafe/types/UTF8String;";

  private final List<SqlType.Slot> arguments;
  private final Block entry = new Block();
  private final List<Block> nullExits = new ArrayList<>();
  private Block current = entry;

  public Code(SqlType... arguments) {
    this.arguments = Arrays.stream(arguments).map(t -> new SqlType.Slot("a", t, true)).toList();
  }

  public Value argument(int index) {
    return new Value.Argument(index, arguments.get(index).type().machineType());
  }

  /** An argument whose NULL throws. */
  public Value required(int index) {
    replayIf(new Value.ArgumentIsNull(index), Terminator.Cause.THROWS);
    return argument(index);
  }

  /** An argument whose NULL gives NULL. */
  public Value optional(int index) {
    nullExits.add(exitIf(new Value.ArgumentIsNull(index)));
    return argument(index);
  }

  public Value add(Operation operation, Value... operands) {
    return current.add(operation, operands);
  }

  public Value call(Meaning meaning, Value... operands) {
    String descriptor =
        switch (meaning) {
          case TEXT_DECODE -> "(" + STORED + ")" + TEXT;
          case TEXT_ENCODE -> "()" + STORED;
          case TEXT_IS_EMPTY -> "()Z";
          case TEXT_LENGTH -> "()I";
          case YEAR_OF_DAY, MONTH_OF_DAY, DAY_OF_MONTH -> "(I)I";
          default -> "(" + TEXT + ")Z";
        };
    boolean isStatic = meaning == Meaning.TEXT_DECODE || descriptor.equals("(I)I");
    Routine.Kind kind = isStatic ? Routine.Kind.STATIC : Routine.Kind.VIRTUAL;
    return add(
        new Routine(kind, meaning.owner(), meaning.method(), descriptor, Effect.NONE, false),
        operands);
  }

  /** Calls a method of {@code java.lang.Math}. */
  public Value math(String name, Type result, Value... operands) {
    String descriptor =
        Arrays.stream(operands).map(o -> letter(o.type())).collect(Collectors.joining("", "(", ")"))
            + letter(result);
    boolean mayThrow = name.endsWith("Exact");
    return add(
        new Routine(Routine.Kind.STATIC, "java/lang/Math", name, descriptor, Effect.NONE, mayThrow),
        operands);
  }

  public Value choose(Value condition, Supplier<Value> ifTrue, Supplier<Value> otherwise) {
    List<Block> arms = List.of(new Block(), new Block());
    current.end(new Terminator.Branch(condition, Edge.to(arms.get(0)), Edge.to(arms.get(1))));
    return join(arms, List.of(ifTrue, otherwise));
  }

  /** The last case is the default. */
  public Value match(Value selector, List<Integer> keys, List<Supplier<Value>> cases) {
    List<Block> arms = cases.stream().map(unused -> new Block()).toList();
    List<Edge> edges = arms.stream().map(Edge::to).toList();
    current.end(
        new Terminator.Switch(
            selector, keys, edges.subList(0, keys.size()), edges.get(keys.size())));
    return join(arms, cases);
  }

  public void replayIf(Value condition, Terminator.Cause cause) {
    exitIf(condition).end(new Terminator.Replay(cause, "a test asks for it"));
  }

  /** A loop that counts to two. */
  public Value countToTwo() {
    Block head = new Block();
    Value count = head.addParameter(Type.I32);
    current.end(new Terminator.Jump(new Edge(head, List.of(Constant.of(0)))));
    current = new Block();
    Edge again = new Edge(head, List.of(head.add(Op.ADD, count, Constant.of(1))));
    head.end(
        new Terminator.Branch(head.add(Op.LT, count, Constant.of(2)), again, Edge.to(current)));
    return count;
  }

  public Graph returns(SqlType type, Value value) {
    return returns(type, Constant.FALSE, value);
  }

  public Graph returns(SqlType type, Value isNull, Value value) {
    current.end(returning(isNull, value));
    nullExits.forEach(exit -> exit.end(returning(Constant.TRUE, Constant.zero(value.type()))));
    return new Graph(arguments, List.of(new SqlType.Slot("result", type, true)), entry);
  }

  private Value join(List<Block> arms, List<Supplier<Value>> bodies) {
    Block join = new Block();
    for (int i = 0; i < arms.size(); i++) {
      current = arms.get(i);
      Value value = bodies.get(i).get();
      current.end(new Terminator.Jump(new Edge(join, List.of(value))));
      if (i == 0) {
        join.addParameter(value.type());
      }
    }
    current = join;
    return join.parameters().get(0);
  }

  private Block exitIf(Value condition) {
    Block exit = new Block();
    Block next = new Block();
    current.end(new Terminator.Branch(condition, Edge.to(exit), Edge.to(next)));
    current = next;
    return exit;
  }

  private static Terminator returning(Value isNull, Value value) {
    return new Terminator.Return(List.of(new Terminator.Result(isNull, value)));
  }

  private static String letter(Type type) {
    return Map.of(Type.I32, "I", Type.I64, "J", Type.F32, "F", Type.F64, "D").get(type);
  }
}
