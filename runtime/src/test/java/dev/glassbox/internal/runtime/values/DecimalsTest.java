package dev.glassbox.internal.runtime.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.Outcomes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  private final Random random = new Random(5);

  @Test
  void doublesConvertAndRoundAsTheirPrintedDigitsDo() {
    for (int i = 0; i < 200_000; i++) {
      double value = nextDouble();
      int scale = random.nextInt(-1, i % 10 == 0 ? 18 : 5);
      RoundingMode mode = RoundingMode.valueOf(random.nextInt(7));
      BigDecimal expected = BigDecimal.valueOf(value);
      assertThat(Decimals.ofDouble(value)).isEqualTo(expected);
      assertThat(Decimals.round(value, scale, mode))
          .as("%s to %d %s", value, scale, mode)
          .isEqualTo(expected.setScale(scale, mode));
    }
  }

  @Test
  void textParsesAsBigDecimal() {
    for (int i = 0; i < 20_000; i++) {
      BigDecimal valid =
          new BigDecimal(new BigInteger(random.nextInt(70), random), random.nextInt(5));
      String text = Outcomes.garble(valid.toString(), "0019-+.eE ,x٣", random);
      assertThat(Decimals.parse(Text.of(text)))
          .as(text)
          .isEqualTo(Outcomes.orNull(NumberFormatException.class, () -> new BigDecimal(text)));
    }
  }

  /** Short decimals, which often lie on a tie; their neighbours; and numbers of any size. */
  private double nextDouble() {
    long bound = (long) Math.pow(10, random.nextInt(1, 17));
    double decimal = (double) random.nextLong(-bound, bound) / Math.pow(10, random.nextInt(10));
    return switch (random.nextInt(8)) {
      case 0 -> Math.nextUp(decimal);
      case 1 -> Math.nextDown(decimal);
      case 2 -> Math.scalb(random.nextGaussian(), random.nextInt(-80, 80));
      case 3 -> -Math.scalb(1.0, random.nextInt(-30, 30));
      default -> decimal;
    };
  }
}
