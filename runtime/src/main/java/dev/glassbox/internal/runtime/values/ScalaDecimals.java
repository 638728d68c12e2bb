package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.math.MathContext;
import java.math.RoundingMode;
import scala.Enumeration;
import scala.math.BigDecimal;

/** Steps between Java's decimals and Scala's. */
@Helper
public final class ScalaDecimals {
  private ScalaDecimals() {}

  /** With Scala's default context, and no rounding. */
  public static BigDecimal wrap(java.math.BigDecimal value) {
    return new BigDecimal(value, MathContext.DECIMAL128);
  }

  /** With a context that is wide enough for every digit. */
  public static BigDecimal wrapExactly(java.math.BigDecimal value) {
    return BigDecimal.exact(value);
  }

  @Helper(mayThrow = true)
  public static RoundingMode toJava(Enumeration.Value mode) {
    if (mode.getClass() != Enumeration.Val.class) {
      throw GiveUp.onRow();
    }
    return RoundingMode.valueOf(mode.id());
  }
}
