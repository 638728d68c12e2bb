package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.text.NumberFormat;

/**
 * A captured or static {@code DecimalFormat}. The kernel works on a copy, and copies again once a
 * replayed row, or other code, has changed the original.
 */
public final class SharedNumberFormat {
  private final NumberFormat original;
  private DecimalPrinter copy;

  private SharedNumberFormat(NumberFormat original) {
    this.original = original;
    this.copy = DecimalPrinter.copyOf(original);
  }

  /** Gives up on any class but {@code DecimalFormat}. */
  @Helper(value = Kind.AMBIENT, mayThrow = true)
  public static SharedNumberFormat of(NumberFormat original) {
    return new SharedNumberFormat(original);
  }

  @Helper(Kind.READS)
  public DecimalPrinter current() {
    if (!copy.hasSettingsOf(original)) {
      copy = DecimalPrinter.copyOf(original);
    }
    return copy;
  }
}
