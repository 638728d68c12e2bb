package dev.glassbox.internal.core

import java.util.Arrays.asList

import org.junit.jupiter.api.Assertions.assertTrue
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential
import dev.glassbox.internal.ir.SqlType
import dev.glassbox.internal.ir.print.Printer
import dev.glassbox.internal.jvm.{Binding, CallSite, JvmFrontEnd}

case class Tariff(base: Double, perKg: Double, label: Option[String], limits: (Int, Int))

class Job(threshold: Int) extends Serializable {
  var bonus = 3
  var shape: Shape = Square(2)
  @transient lazy val doubled: Int = threshold * 2
  def passes: Int => Boolean = n => n + bonus > threshold
}

object Rates {
  val Vat = 1.19
  val Derived: Double = Vat * 2
  val net: (Double, Double) => Double = (price, discount) => price * (1 - discount)
  val Standard: Tariff = Tariff(4.5, 1.2, Some("standard"), (1, 9))
  val Other: Any = ("a", 1)
  val Numbers: Any = Array(1, 2, 3)
  var counter = 0
}

object Pipeline {
  val Step = 2
  val early: Int = late + 1
  val late: Int = Step * 5
  val label: String = "x" + late
  val add: Int => Int = _ + Step
  val show: Int => String = label + _
  val both: Int => String = add andThen add andThen show
  val wrapped: Int => Int = Generic.timed(add)
  val shapes: Seq[Shape] = Seq(Circle(1), Dot, Square(3))
}

object Hits { var count = 0 }

object CountsItself {
  Hits.count += 1
  def half(n: Int): Int = n / 2
}

object Colour extends Enumeration {
  val Red, Green = Value
}

class CapturesTest extends ScalaDifferential {
  @Test def immutableCapturesAreConstants(): Unit = {
    val (low, name) = (5, "n")
    val tariff = Tariff(1, 2, None, (3, 4))
    val twice = (n: Int) => n * 2
    check((n: Int) => name + (n + low), without("closure"))
    check((kg: Double) => tariff.base + kg * tariff.perKg + tariff.label.size, without("closure"))
    check((n: Int) => twice(twice(n)) + tariff.limits._2, without("closure"))
    check((price: Double) => Rates.net(price, 0.25) * Rates.Vat, without("Rates$.Vat"))
  }

  @Test def theSameCodeWithOtherCaptures(): Unit =
    for (step <- Seq(1, 2, 1); unit <- Seq("a", null)) check((n: Int) => (n + step, unit))

  @Test def mutableCapturesAreReadByTheTask(): Unit = {
    val table = Array(2, 3, 5)
    val names = Array("x", null)
    val job = new Job(10)
    check((i: Int) => i + table(0) + table(i), small())
    check((i: Int) => names(i), small())
    check(job.passes)
    check((x: Double) => x + job.shape.area)
    check((n: Int) => n + job.doubled, mayReplay("lazy"))
  }

  @Test def statics(): Unit = {
    check((x: Double) => x * Rates.Derived + Rates.counter)
    check((x: Double) => (x * Rates.Standard.perKg, Rates.Standard.label, Rates.Standard.limits._1, Rates.Standard.limits._2))
    check((s: String) => (Rates.Other == ((s, 1)), Rates.Other.toString, Rates.Other.hashCode), also(0, "a"))
    check((i: Int) => scala.runtime.ScalaRunTime.array_length(Rates.Numbers.asInstanceOf[AnyRef]) + i)
    check((n: Int) => if (n > 0) Colour.Red.toString else Colour.Green.toString)
    check((s: String) => Colour.withName(s).id, also(0, "Red", "Green"))
  }

  @Test def staticsBuiltFromOthers(): Unit = {
    check((n: Int) => (Pipeline.both(n), Pipeline.wrapped(n) + Pipeline.late), without("Pipeline$.late"))
    check((n: Int) => n + Pipeline.early)
  }

  @Test def objectsOfSeveralClasses(): Unit = {
    for (shapes <- Seq(Seq[Shape](Circle(2), Dot), Seq[Shape](Square(1), Circle(3))))
      check((x: Double) => shapes.count(_.area > x))
    check((x: Double) => Pipeline.shapes.map(_.area * x))
  }

  @Test def anInitialiserThatChangesAnotherObjectIsKept(): Unit = {
    val number = new SqlType.Slot("n", SqlType.Scalar.INT, false)
    val int: Binding = new Binding.Leaf("int")
    val site = new CallSite("apply", asList(number), asList(int), false, asList(number), int, false, false)
    val graph = JvmFrontEnd.translate((n: Int) => CountsItself.half(n), site).graph
    assertTrue(Printer.print(graph).contains("CountsItself$.<clinit>"))
  }

  @Test def effectsAreLeftToTheOriginal(): Unit = {
    val table = Array(0)
    val job = new Job(1)
    check((n: Int) => { Rates.counter += 0; n }, declined("changes the"))
    check((n: Int) => { table(0) = 0; n }, declined("changes an array"))
    check((n: Int) => { job.bonus = 3; n }, declined("changes the field"))
    check((n: Int) => job.synchronized(n), declined("lock"))
    check((n: Long) => n + System.nanoTime() * 0, declined("java.lang.System.nanoTime"))
    check((n: Int) => n + scala.util.Random.nextInt(1), declined("CapturesTest.scala"))
    check((n: Int) => { if (n == 7) print(""); n }, also(0, 7), mayReplay)
  }
}
