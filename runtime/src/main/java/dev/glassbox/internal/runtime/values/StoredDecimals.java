package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.spark.sql.types.Decimal;
import scala.math.BigInt;

/**
 * Spark's own steps to and from its {@code Decimal}. They keep even the {@code MathContext} of a
 * Scala result, which the next function in the same stage can see.
 */
@Helper
public final class StoredDecimals {
  private StoredDecimals() {}

  public static BigDecimal toJava(Decimal stored) {
    return stored.toJavaBigDecimal();
  }

  public static scala.math.BigDecimal toScala(Decimal stored) {
    return stored.toBigDecimal();
  }

  /** Spark may fail on a scale that is negative or longer than a long. */
  @Helper(mayThrow = true)
  public static BigInteger toJavaInteger(Decimal stored) {
    return withOrdinaryScale(stored).toJavaBigInteger();
  }

  @Helper(mayThrow = true)
  public static BigInt toScalaInteger(Decimal stored) {
    return withOrdinaryScale(stored).toScalaBigInt();
  }

  /** Gives up on an overflow, whose outcome depends on the ANSI setting. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static Decimal store(Object value, int precision, int scale) {
    try {
      Decimal decimal = copyOf(value);
      if (decimal.changePrecision(precision, scale)) {
        return decimal;
      }
    } catch (ArithmeticException e) {
      throw GiveUp.onRow();
    }
    throw GiveUp.onRow();
  }

  /** As it is read back from a row of bytes, which holds no {@code MathContext}. */
  @Helper(Helper.Kind.AMBIENT)
  public static Decimal withDefaultContext(Decimal stored) {
    return Decimal.apply(stored.toJavaBigDecimal(), stored.precision(), stored.scale());
  }

  private static Decimal copyOf(Object value) {
    if (value.getClass() == BigDecimal.class) {
      return Decimal.apply((BigDecimal) value);
    }
    if (value instanceof scala.math.BigDecimal decimal) {
      return Decimal.apply(decimal);
    }
    if (value.getClass() == BigInteger.class) {
      return Decimal.apply((BigInteger) value);
    }
    if (value instanceof BigInt integer) {
      return Decimal.apply(integer);
    }
    if (value instanceof Decimal decimal) {
      return decimal.clone();
    }
    throw GiveUp.onRow();
  }

  private static Decimal withOrdinaryScale(Decimal stored) {
    if (stored.scale() < 0 || stored.scale() > Decimal.MAX_LONG_DIGITS()) {
      throw GiveUp.onRow();
    }
    return stored;
  }
}
