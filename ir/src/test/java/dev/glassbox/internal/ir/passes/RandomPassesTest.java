package dev.glassbox.internal.ir.passes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.print.Printer;
import dev.glassbox.internal.ir.testing.Interpreter;
import dev.glassbox.internal.ir.testing.RandomGraphs;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class RandomPassesTest {
  @Test
  void simplifyingKeepsEveryResultAndEveryReplay() {
    int before = 0;
    int after = 0;
    for (int seed = 0; seed < Integer.getInteger("graphs", 1500); seed++) {
      Graph original = RandomGraphs.of(seed);
      Graph simplified = Passes.simplify(RandomGraphs.of(seed));
      Graph tuned = Passes.tunedForJit(simplified);
      Verifier.verify(simplified);
      Verifier.verify(tuned);
      before += original.blocks().size();
      after += simplified.blocks().size();
      Random random = new Random(seed);
      for (int i = 0; i < 20; i++) {
        List<@Nullable Object> row = RandomGraphs.row(random);
        assertThat(Interpreter.run(simplified, row))
            .as(() -> row + "\n" + Printer.print(original) + "\n" + Printer.print(simplified))
            .isEqualTo(Interpreter.run(original, row))
            .isEqualTo(Interpreter.run(tuned, row));
      }
    }
    assertThat(after).isLessThan(before / 2);
  }
}
