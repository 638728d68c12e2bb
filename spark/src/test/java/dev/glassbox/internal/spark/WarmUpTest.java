package dev.glassbox.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.ir.solver.Ranges;
import dev.glassbox.internal.ir.solver.RowFilter;
import org.junit.jupiter.api.Test;

class WarmUpTest {
  @Test
  void getsAsFarAsAFilter() {
    assertThat(WarmUp.run().stream().flatMap(RowFilter::tests).map(RowFilter.Test::values))
        .contains(Ranges.between(1000, 1999));
  }
}
