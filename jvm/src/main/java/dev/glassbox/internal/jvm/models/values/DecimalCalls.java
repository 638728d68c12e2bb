package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;

/** The pure methods of the big numbers of Java, Scala and Spark. */
final class DecimalCalls {
  private static final String JAVA_NUMBER =
      """
      add subtract multiply divide remainder divideAndRemainder pow sqrt abs negate min max
      compareTo equals hashCode toString valueOf byteValueExact shortValueExact intValueExact
      longValueExact
      """;
  private static final String NARROWING =
      "signum byteValue shortValue intValue longValue floatValue doubleValue";
  private static final String SCALA_NUMBER =
      """
      $plus $minus $times $div $percent $div$percent unary_$minus $less $less$eq $greater
      $greater$eq compare compareTo equals hashCode toString min max abs pow underlying isWhole
      isValidInt isValidLong isValidShort isValidByte isValidChar
      """;
  private static final String SCALA_NARROWING = "toByte toShort toInt toLong toFloat toDouble";

  private DecimalCalls() {}

  static void list(PureCalls calls) {
    listJava(calls);
    listScala(calls);
    calls
        .of("org.apache.spark.sql.types.Decimal")
        .neverNull()
        .reads(
            names(
                SCALA_NARROWING, "toJavaBigDecimal toBigDecimal toString precision scale isZero"));
  }

  private static void listJava(PureCalls calls) {
    calls
        .of(BigDecimal.class)
        .neverNull()
        .total(names("signum scale precision unscaledValue floatValue doubleValue"))
        .reads("<init>([C)")
        .pure(
            names(
                JAVA_NUMBER,
                """
            <init>(I) <init>(J) <init>(D) <init>(Ljava/math/BigInteger;)
            <init>(Ljava/math/BigInteger;I) <init>(ILjava/math/MathContext;)
            <init>(JLjava/math/MathContext;) <init>(DLjava/math/MathContext;)
            <init>(Ljava/lang/String;Ljava/math/MathContext;) setScale round plus
            byteValue shortValue intValue longValue
            divideToIntegralValue movePointLeft movePointRight scaleByPowerOfTen stripTrailingZeros
            ulp toPlainString toEngineeringString toBigInteger toBigIntegerExact
            """));
    calls
        .of(BigInteger.class)
        .neverNull()
        .total(names(NARROWING, "bitLength bitCount getLowestSetBit"))
        .reads("<init>([B)", "<init>(I[B)")
        .creates("toByteArray")
        .pure(
            names(
                JAVA_NUMBER,
                """
            <init>(Ljava/lang/String;) <init>(Ljava/lang/String;I) mod modPow modInverse gcd and or
            xor not andNot shiftLeft shiftRight testBit setBit clearBit flipBit
            """));
    calls.of(MathContext.class).neverNull().pure(names("<init> getPrecision getRoundingMode"));
    calls.of(RoundingMode.class).neverNull().pure("valueOf");
  }

  private static void listScala(PureCalls calls) {
    calls
        .of("scala.math.BigDecimal")
        .neverNull()
        .total(
            names("signum scale precision bigDecimal mc toDouble toFloat doubleValue floatValue"))
        .pure(
            names(
                SCALA_NUMBER,
                """
            <init> byteValue shortValue intValue longValue toByte toShort toInt toLong setScale
            round rounded apply quot remainder ulp toBigInt toIntExact toLongExact
            """));
    calls
        .of("scala.math.BigDecimal$")
        .pure("javaBigDecimal2bigDecimal")
        .neverNull()
        .reads("apply([C)")
        .pure(
            names(
                """
            apply(I) apply(J) apply(F) apply(JI) apply(Ljava/math/BigDecimal;)
            apply(Lscala/math/BigInt;) apply(Lscala/math/BigInt;I) apply(ILjava/math/MathContext;)
            apply(JLjava/math/MathContext;) apply(DLjava/math/MathContext;)
            apply(Ljava/lang/String;Ljava/math/MathContext;) exact(Ljava/math/BigDecimal;) exact(D)
            decimal binary valueOf int2bigDecimal long2bigDecimal defaultMathContext
            """));
    calls
        .of("scala.math.BigDecimal$RoundingMode$")
        .neverNull()
        .total(names("UP DOWN CEILING FLOOR HALF_UP HALF_DOWN HALF_EVEN UNNECESSARY"));
    calls
        .of("scala.math.BigInt")
        .neverNull()
        .total(names(NARROWING, SCALA_NARROWING, "bitLength bitCount bigInteger"))
        .creates("toByteArray")
        .pure(
            names(
                SCALA_NUMBER,
                """
            <init>(Ljava/math/BigInteger;) mod modPow modInverse gcd $amp $bar $up $less$less
            $greater$greater unary_$tilde testBit setBit clearBit flipBit
            """));
    calls
        .of("scala.math.BigInt$")
        .pure("javaBigInteger2bigInt")
        .neverNull()
        .reads("apply([B)", "apply(I[B)")
        .pure(
            names(
                """
            apply(I) apply(J) apply(Ljava/lang/String;) apply(Ljava/lang/String;I)
            apply(Ljava/math/BigInteger;) int2bigInt long2bigInt
            """));
  }
}
