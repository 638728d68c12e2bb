package dev.glassbox.internal.ir.testing;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.List;

/** Short words for building graphs by hand. */
public final class Graphs {
  public static final Value X = new Value.Argument(0, Type.I32);
  public static final Value Y = new Value.Argument(1, Type.I32);

  private Graphs() {}

  /** A function from the ints {@link #X} and {@link #Y} to an int. */
  public static Graph ofInts(Block entry) {
    return of(List.of(SqlType.Scalar.INT, SqlType.Scalar.INT), SqlType.Scalar.INT, entry);
  }

  public static Graph of(List<SqlType> arguments, SqlType result, Block entry) {
    return new Graph(slots(arguments), slots(List.of(result)), entry);
  }

  public static List<SqlType.Slot> slots(List<SqlType> types) {
    return types.stream().map(type -> new SqlType.Slot("c", type, true)).toList();
  }

  public static Block returning(Block block, Value value) {
    block.end(new Terminator.Return(List.of(new Terminator.Result(Constant.FALSE, value))));
    return block;
  }

  public static Block returning(Value value) {
    return returning(new Block(), value);
  }

  public static Block replaying(Terminator.Cause cause) {
    Block block = new Block();
    block.end(new Terminator.Replay(cause, "test"));
    return block;
  }

  public static Block branching(Block block, Value condition, Block ifNonZero, Block ifZero) {
    block.end(new Terminator.Branch(condition, Edge.to(ifNonZero), Edge.to(ifZero)));
    return block;
  }

  public static Edge edge(Block target, Value... arguments) {
    return new Edge(target, List.of(arguments));
  }
}
