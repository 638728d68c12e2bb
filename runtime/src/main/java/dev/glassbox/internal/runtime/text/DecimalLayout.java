package dev.glassbox.internal.runtime.text;

import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import org.jspecify.annotations.Nullable;

/** Prints what a plain {@code DecimalFormat} does, for numbers that are nowhere near a tie. */
final class DecimalLayout {
  private static final int MAX_WHOLE_DIGITS = 14;

  private final Digits digits;
  private final int leastWhole;
  private final int leastDecimals;
  private final int mostDecimals;
  private final int group;
  private final int multiplier;
  private final Text positivePrefix;
  private final Text positiveSuffix;
  private final Text negativePrefix;
  private final Text negativeSuffix;

  private DecimalLayout(DecimalFormat format, Digits digits) {
    this.digits = digits;
    leastWhole = format.getMinimumIntegerDigits();
    leastDecimals = format.getMinimumFractionDigits();
    mostDecimals = format.getMaximumFractionDigits();
    group = format.isGroupingUsed() ? format.getGroupingSize() : 0;
    multiplier = format.getMultiplier();
    positivePrefix = Text.of(format.getPositivePrefix());
    positiveSuffix = Text.of(format.getPositiveSuffix());
    negativePrefix = Text.of(format.getNegativePrefix());
    negativeSuffix = Text.of(format.getNegativeSuffix());
  }

  /** Null if the format is not plain. */
  static @Nullable DecimalLayout of(DecimalFormat format) {
    DecimalFormatSymbols symbols = format.getDecimalFormatSymbols();
    char point = symbols.getDecimalSeparator();
    char comma = symbols.getGroupingSeparator();
    RoundingMode mode = format.getRoundingMode();
    boolean isPlain =
        (mode == RoundingMode.HALF_EVEN
                || mode == RoundingMode.HALF_UP
                || mode == RoundingMode.HALF_DOWN)
            && symbols.getZeroDigit() == '0'
            && (point | comma) < 0x80
            && point == symbols.getMonetaryDecimalSeparator()
            && comma == symbols.getMonetaryGroupingSeparator()
            && format.getMultiplier() > 0
            && !format.isDecimalSeparatorAlwaysShown()
            && format.getMinimumIntegerDigits() <= MAX_WHOLE_DIGITS
            && format.getMaximumIntegerDigits() >= MAX_WHOLE_DIGITS
            && format.getMaximumFractionDigits() <= Rounding.MAX_DECIMALS
            && !format.toPattern().contains("E");
    return isPlain ? new DecimalLayout(format, new Digits((byte) point, (byte) comma)) : null;
  }

  /** Null if the JDK must print this number. */
  @Nullable Text print(double value) {
    long scaled = Rounding.nearest(Math.abs(value) * multiplier, mostDecimals);
    if (scaled == Rounding.UNSURE) {
      return null;
    }
    int decimals = mostDecimals;
    while (decimals > leastDecimals && scaled % 10 == 0) {
      scaled /= 10;
      decimals--;
    }
    byte[] bytes = new byte[Digits.ROOM];
    int at =
        digits.put(
            bytes, scaled, decimals, decimals == 0 ? Math.max(1, leastWhole) : leastWhole, group);
    Text number = Text.ofAscii(bytes, at, bytes.length - at);
    return Double.doubleToRawLongBits(value) < 0
        ? Joins.three(negativePrefix, number, negativeSuffix)
        : Joins.three(positivePrefix, number, positiveSuffix);
  }
}
