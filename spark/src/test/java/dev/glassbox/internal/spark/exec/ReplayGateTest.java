package dev.glassbox.internal.spark.exec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongPredicate;
import org.junit.jupiter.api.Test;

class ReplayGateTest {
  private static final long ROWS = 1_000_000;

  private static long rowsTried(ReplayGate gate, LongPredicate replays) {
    long tried = 0;
    for (long row = 0; row < ROWS; row++) {
      if (gate.admit()) {
        tried++;
        if (replays.test(row)) {
          gate.replayed();
        }
      }
    }
    return tried;
  }

  @Test
  void staysOpenWhileAMinorityReplays() {
    assertThat(rowsTried(new ReplayGate(), row -> row % 3 == 0)).isEqualTo(ROWS);
  }

  @Test
  void hardlyTriesWhenEveryRowReplays() {
    assertThat(rowsTried(new ReplayGate(), row -> true)).isLessThan(300);
  }

  @Test
  void opensAgainAfterARunOfOddRows() {
    assertThat(rowsTried(new ReplayGate(), row -> row < 1000))
        .isEqualTo(ROWS - ReplayGate.FIRST_PAUSE);
  }

  @Test
  void closedGateAdmitsNothing() {
    assertThat(rowsTried(ReplayGate.closed(), row -> false)).isZero();
  }
}
