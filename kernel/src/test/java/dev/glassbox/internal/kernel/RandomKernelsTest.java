package dev.glassbox.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.drawn.Evaluation;
import dev.glassbox.internal.ir.drawn.RandomGraphs;
import dev.glassbox.internal.ir.passes.Passes;
import dev.glassbox.internal.ir.print.Printer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RandomKernelsTest {
  @Test
  void kernelsAgreeWithTheInterpreter() throws KernelDeclinedException {
    for (int seed = 0; seed < Integer.getInteger("graphs", 600); seed++) {
      check(seed, RandomGraphs.of(seed));
      check(seed, Passes.simplify(RandomGraphs.of(seed)));
    }
  }

  @Test
  void kernelsInSeveralMethodsAgreeToo() throws KernelDeclinedException {
    int computed = 0;
    for (int seed = 0; seed < 30; seed++) {
      Graph graph = RandomGraphs.of(seed, 60);
      assertThat(KernelCompiler.compile(graph).classFile())
          .asString(StandardCharsets.ISO_8859_1)
          .contains("runForBits2");
      computed += check(seed, graph);
      check(seed, Passes.simplify(graph));
    }
    assertThat(computed).isGreaterThan(20);
  }

  @Test
  void equalGraphsGiveEqualCode() throws KernelDeclinedException {
    for (int seed = 0; seed < 100; seed++) {
      assertThat(KernelCompiler.compile(Passes.simplify(RandomGraphs.of(seed))))
          .isEqualTo(KernelCompiler.compile(Passes.simplify(RandomGraphs.of(seed))));
    }
  }

  /** Returns the number of rows that were not replayed. */
  private int check(int seed, Graph graph) throws KernelDeclinedException {
    KernelCode code = KernelCompiler.compile(graph);
    BoxedKernel kernel = new BoxedKernel(code.instantiate(null, getClass().getClassLoader()));
    Random random = new Random(seed);
    int computed = 0;
    for (int i = 0; i < 20; i++) {
      List<@Nullable Object> row = RandomGraphs.row(random);
      Object[] results = new Object[graph.results().size()];
      boolean returned = kernel.run(row.toArray(), results);
      assertThat(returned ? Optional.of(Arrays.asList(results)) : Optional.empty())
          .as(() -> row + " " + kernel.lastFailure() + "\n" + Printer.print(graph))
          .isEqualTo(Evaluation.results(graph, row));
      computed += returned ? 1 : 0;
    }
    return computed;
  }
}
