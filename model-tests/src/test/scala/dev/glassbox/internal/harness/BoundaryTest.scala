package dev.glassbox.internal.harness

import java.sql.{Date, Timestamp}
import java.time.{Instant, LocalDate, LocalDateTime}

import org.apache.spark.ml.linalg.Vector
import org.apache.spark.sql.Row
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._

case class Parcel(id: Long, label: String, weight: Option[Double])

/** Each kind of value makes the trip into a function and back out. */
class BoundaryTest extends ScalaDifferential {
  @Test def primitives(): Unit = {
    check((x: Boolean) => x)
    check((x: Byte) => x)
    check((x: Short) => x)
    check((x: Int) => x)
    check((x: Long) => x)
    check((x: Float) => x)
    check((x: Double) => x)
    check((a: Int, b: Long, c: Float, d: Double) => a + b + c + d)
  }

  @Test def boxesAndOptions(): Unit = {
    check((x: java.lang.Integer) => x)
    check((x: Option[Long]) => x)
    check((x: Option[String]) => x)
  }

  @Test def textAndBinary(): Unit = {
    check((x: String) => x)
    check((x: Array[Byte]) => x)
  }

  @Test def products(): Unit = {
    check((x: (Int, String)) => x)
    check((x: Parcel) => x)
    check((x: Row) => x, types("struct<a:int,b:string> -> struct<a:int,b:string>"))
  }

  @Test def collections(): Unit = {
    check((x: Seq[Int]) => x)
    check((x: List[String]) => x)
    check((x: Array[Double]) => x)
    check((x: Set[Long]) => x, mayReplay) // Two of the edge values have the same hash.
    check((x: Map[String, Int]) => x)
    check((x: Seq[Parcel]) => x)
  }

  @Test def times(): Unit = {
    check((x: LocalDate) => x)
    check((x: Instant) => x)
    check((x: LocalDateTime) => x)
    check((x: Date) => x, anywhere, mayReplay)
    check((x: Timestamp) => x, anywhere, mayReplay)
  }

  @Test def decimalsAndVectors(): Unit = {
    check((x: BigDecimal) => x)
    check((x: java.math.BigDecimal) => x)
    check((x: Vector) => x)
  }

  @Test def sideEffects(): Unit =
    check((x: Int) => { Thread.`yield`(); x }, declined("Thread.yield"))
}
