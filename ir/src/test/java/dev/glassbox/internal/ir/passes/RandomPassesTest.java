package dev.glassbox.internal.ir.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.drawn.Code;
import dev.glassbox.internal.ir.drawn.Draw;
import dev.glassbox.internal.ir.drawn.DrawnGraph;
import dev.glassbox.internal.ir.drawn.Evaluation;
import dev.glassbox.internal.ir.drawn.RandomGraphs;
import dev.glassbox.internal.ir.print.Printer;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RandomPassesTest {
  private static final int GRAPHS = Integer.getInteger("graphs", 1500);

  @Test
  void simplifyingKeepsEveryResultAndEveryReplay() {
    int before = 0;
    int after = 0;
    for (int seed = 0; seed < GRAPHS; seed++) {
      Graph graph = RandomGraphs.of(seed);
      Random random = new Random(seed);
      before += graph.blocks().size();
      after += simplifiedAlike(graph, () -> RandomGraphs.row(random)).blocks().size();
    }
    assertThat(after).isLessThan(before / 2);
  }

  @Test
  void theSameHoldsForTextAndStructs() {
    for (int seed = 0; seed < GRAPHS / 5; seed++) {
      Draw draw = new Draw(seed);
      Graph graph = DrawnGraph.of(draw, draw.of(DrawnGraph.RESULTS), 1 + draw.below(3), true);
      simplifiedAlike(graph, () -> DrawnGraph.ARGUMENTS.stream().map(draw::value).toList());
    }
  }

  /** Each round decides one branch, which gives the next its constant. */
  @Test
  void stoppingAtTheLimitOfRoundsLeavesAnExactGraph() {
    Code code = new Code(SqlType.Scalar.INT);
    Value count = Constant.of(0);
    for (int i = 0; i < 20; i++) {
      Value next = code.add(Op.ADD, count, Constant.of(1));
      count = code.choose(code.add(Op.GT, next, count), () -> next, () -> code.argument(0));
      code.math("negateExact", Type.I32, count);
    }

    Graph simplified = simplifiedAlike(code.returns(SqlType.Scalar.INT, count), () -> List.of(-1));

    assertThat(simplified.blocks()).hasSizeGreaterThan(1);
    assertThat(Passes.simplify(simplified).blocks()).hasSize(1);
  }

  private static Graph simplifiedAlike(Graph original, Supplier<List<?>> rows) {
    Graph simplified = Passes.simplify(GraphCopy.of(original));
    Graph tuned = Passes.tunedForJit(simplified);
    Verifier.verify(simplified);
    Verifier.verify(tuned);
    for (int i = 0; i < 20; i++) {
      List<?> row = rows.get();
      assertThat(Evaluation.results(simplified, row))
          .as(() -> row + "\n" + Printer.print(original) + "\n" + Printer.print(simplified))
          .isEqualTo(Evaluation.results(original, row))
          .isEqualTo(Evaluation.results(tuned, row));
    }
    return simplified;
  }
}
