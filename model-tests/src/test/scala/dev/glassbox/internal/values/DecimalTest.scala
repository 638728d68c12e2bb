package dev.glassbox.internal.values

import java.math.{BigDecimal => JavaDecimal, BigInteger, MathContext, RoundingMode}

import scala.math.BigDecimal.RoundingMode.{FLOOR, HALF_EVEN, HALF_UP}
import scala.util.Try

import org.apache.spark.sql.types.Decimal
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class DecimalTest extends ScalaDifferential {
  private def overflow = mayReplay()
  private def numbers =
    also(0, "19.99", "-0.50", "1e3", "+7", ".5", "1,5", "12345678901234567890.5")

  @Test def atTheBoundary(): Unit = {
    check((x: BigDecimal) => x)
    check((x: JavaDecimal) => x)
    check((x: BigInt) => x)
    check((x: BigInteger) => x)
    check((x: Decimal) => x.toJavaBigDecimal)
    check((x: Decimal) => x.toDouble)
    for (ansi <- Seq("true", "false")) {
      check((x: BigDecimal) => x * x, overflow, conf("spark.sql.ansi.enabled", ansi))
      check((x: BigInt) => x * x, overflow, conf("spark.sql.ansi.enabled", ansi))
    }
  }

  @Test def roundingADouble(): Unit = {
    check((x: Double) => BigDecimal(x).setScale(2, HALF_UP).toDouble, without("ofDouble"))
    check((x: Double, n: Int) => BigDecimal.decimal(x).setScale(n, HALF_EVEN).toString, small())
    check((x: Double) => Try(BigDecimal.valueOf(x).setScale(0, FLOOR).toLong).getOrElse(-1L))
    check((x: Double) => JavaDecimal.valueOf(x).setScale(3, RoundingMode.HALF_DOWN).doubleValue)
    check((x: Double) => JavaDecimal.valueOf(x).setScale(1, JavaDecimal.ROUND_CEILING).toString)
    check((x: Double) => new JavaDecimal(x).setScale(2, RoundingMode.HALF_UP).doubleValue)
    check((x: Double) => JavaDecimal.valueOf(x).stripTrailingZeros.toPlainString)
    check((x: Float) => BigDecimal(x.toDouble).round(new MathContext(3)).toFloat)
  }

  @Test def parsing(): Unit = {
    check((s: String) => Try(BigDecimal(s).toString).toOption, numbers)
    check((s: String) => Try(new JavaDecimal(s).scale).toOption, numbers)
    check((s: String) => Try(BigInt(s, 16).toString).toOption, numbers)
  }

  @Test def arithmetic(): Unit = {
    val rate = BigDecimal("0.0825")
    check((a: BigDecimal, b: BigDecimal) => ((a + b).toString, (a - b).toString, (-a).toString))
    check((a: BigDecimal, b: BigDecimal) => Try((a / b).toString).toOption)
    check((a: BigDecimal, b: BigDecimal) => (a < b, a >= b, a.max(b).abs))
    check((a: BigDecimal, b: BigDecimal) => a == b)
    check((a: BigDecimal) => if (a == 0) a else a * rate / 3 - 0.5)
    check((xs: Seq[BigDecimal]) => xs.sum.toString)
    check((a: JavaDecimal, b: JavaDecimal) => a.divide(b, 4, RoundingMode.HALF_UP).toString)
    check((a: JavaDecimal) =>
      a.compareTo(JavaDecimal.ZERO) > 0 && a.add(JavaDecimal.TEN).signum > 0)
    check((a: Long, b: Int) => (BigInt(a) * b + 1).pow(2).mod(97).toInt)
    check((bytes: Array[Byte]) => new BigInteger(1, bytes).toString(16))
  }
}
