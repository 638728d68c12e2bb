package dev.glassbox.internal.core

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class PrimitivesTest extends ScalaDifferential {
  @Test def arithmetic(): Unit = {
    check((a: Int, b: Int) => (a + b, a - b, a * b, -a))
    check((a: Int, b: Int) => (a / b, a % b))
    check((a: Long, b: Long) => (a / b, a % b, a * b - a))
    check((a: Long, n: Int) => (a << n, a >> n, a >>> n, a.toInt >>> n))
    check((a: Int, b: Int) => (a & b, a | b, a ^ b, ~a))
    check((a: Double, b: Double) => (a / b, a % b, a * b + a, -a))
    check((a: Float, b: Float) => (a / b, a % b, a * b - a))
  }

  @Test def comparisons(): Unit = {
    check((a: Double, b: Double) => (a < b, a <= b, a > b, a >= b, a == b, a != b))
    check((a: Float, b: Float) => (!(a < b), !(a <= b), !(a > b), !(a >= b)))
    check((a: Long, b: Long) => (a < b, a <= b, a > b, a >= b, a == b, a != b))
    check((a: Double, b: Double) => (a compare b, a.max(b), a.min(b), a.isNaN, a.isInfinite))
    check((a: Boolean, b: Boolean) => (a && b, a || !b, a ^ b, a == b))
  }

  @Test def conversions(): Unit = {
    check((x: Double) => (x.toInt, x.toLong, x.toFloat, x.toByte, x.toShort, x.toChar.toInt))
    check((x: Long) => (x.toInt, x.toDouble, x.toFloat, x.toByte, x.toShort))
    check((x: Float) => (x.toInt, x.toLong, x.toDouble))
  }

  @Test def math(): Unit = {
    check((x: Double) => (scala.math.round(x), x.floor, x.ceil, x.abs, scala.math.signum(x)))
    check((x: Double, y: Double) => scala.math.pow(x, y) + scala.math.pow(x, 2) + Math.hypot(x, y))
    check((x: Double) => (Math.sin(x), Math.exp(x), Math.log(x), Math.sqrt(x), x.toRadians))
    check((a: Int, b: Int) => (Math.floorMod(a, b), Math.addExact(a, b), a.max(b), a.abs))
    check((x: Long) => (java.lang.Long.bitCount(x), x.hashCode, x.##, x.toDouble.##))
    check((x: Double) => x + Math.random(), declined("java.lang.Math.random"))
  }

  @Test def boxes(): Unit = {
    check((x: Integer) => if (x == null) 0 else x / 12)
    check((x: Integer) => x.intValue + 1)
    check((x: Integer) => x.asInstanceOf[Int])
    check((a: Integer, b: java.lang.Long) => (a: Any) == (b: Any))
    check((a: java.lang.Double, b: java.lang.Double) => (a: Any) == (b: Any), mayReplay("NaN"))
    check((a: java.lang.Double, b: java.lang.Double) => (a.equals(b), a.compareTo(b), a.hashCode))
    check((a: Integer, b: Integer) => a eq b, declined("identity"))
  }
}
