package dev.glassbox.internal.ir.print;

import static dev.glassbox.internal.ir.testing.Graphs.X;
import static dev.glassbox.internal.ir.testing.Graphs.Y;
import static dev.glassbox.internal.ir.testing.Graphs.branching;
import static dev.glassbox.internal.ir.testing.Graphs.edge;
import static dev.glassbox.internal.ir.testing.Graphs.ofInts;
import static dev.glassbox.internal.ir.testing.Graphs.replaying;
import static dev.glassbox.internal.ir.testing.Graphs.returning;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.drawn.RandomGraphs;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PseudoCodeTest {
  private static String code(Block entry) {
    return PseudoCode.of(ofInts(entry), List.of("x", "y"));
  }

  @Test
  void guardComesFirstAndExpressionsNest() {
    Block rest = new Block();
    Block divide = returning(rest, rest.add(Op.DIV, rest.add(Op.ADD, X, Constant.of(1)), Y));
    Block entry = new Block();
    Value isZero = entry.add(Op.EQ, Y, Constant.of(0));
    branching(entry, isZero, replaying(Terminator.Cause.THROWS), divide);
    assertThat(code(entry)).isEqualTo("if y == 0:\n  run the original: test\nreturn (x + 1) / y");
  }

  @Test
  void loopAssignsItsVariablesTogether() {
    Block head = new Block();
    Value count = head.addParameter(Type.I32);
    Value sum = head.addParameter(Type.I32);
    Block body = new Block();
    body.end(
        new Terminator.Jump(
            edge(head, body.add(Op.ADD, count, Constant.of(1)), body.add(Op.ADD, sum, count))));
    branching(head, head.add(Op.GE, count, X), returning(sum), body);
    Block entry = new Block();
    entry.end(new Terminator.Jump(edge(head, Constant.of(0), Y)));
    assertThat(code(entry))
        .isEqualTo(
            """
            v1, v2 = 0, y
            loop L1:
              if v1 >= x:
                return v2
              v1, v2 = v1 + 1, v2 + v1\
            """);
  }

  @Test
  void tableShowsOnlyItsSize() {
    Block entry = new Block();
    Operation table = new Operation.Table(List.of(Constant.of(41), Constant.of(42)));
    assertThat(code(returning(entry, entry.add(table, X)))).isEqualTo("return <2 values>[x]");
  }

  @Test
  void anyGraphIsShortAndEachJumpHasItsLabel() {
    for (long seed = 0; seed < 300; seed++) {
      Graph graph = RandomGraphs.of(seed);
      String code =
          PseudoCode.of(graph, graph.arguments().stream().map(SqlType.Slot::name).toList());
      assertThat(code.lines().count()).isBetween(1L, 41L);
      if (!code.endsWith("...")) {
        Pattern.compile("(?:go to|repeat) (L\\d+)")
            .matcher(code)
            .results()
            .forEach(jump -> assertThat(code).contains(jump.group(1) + ":"));
      }
    }
  }
}
