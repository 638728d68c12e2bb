package dev.glassbox.internal.core;

import dev.glassbox.internal.harness.Differential;
import org.junit.jupiter.api.Test;

/** Each array that turns out to need real memory costs the evaluator one more pass. */
final class PassLimitTest extends Differential {
  private static int oneArray(int n) {
    int[] pair = new int[2];
    pair[n & 1] = n;
    return pair[0];
  }

  private static int arrays(int count, int n) {
    return count == 1 ? oneArray(n) : arrays(count / 2, n) + arrays(count - count / 2, n + 1);
  }

  private static int inThirds(int count, int n) {
    return arrays(count / 3, n) + arrays(count / 3, -n) + arrays(count - count / 3 * 2, ~n);
  }

  @Test
  void thereAreOnlySoManyPasses() {
    check("int -> int", (Integer n) -> inThirds(39, n));
    check("int -> int", (Integer n) -> inThirds(40, n), declined("more than 40 passes"));
  }
}
