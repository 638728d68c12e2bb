package dev.glassbox.internal.core

import scala.collection.mutable

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class Cell(var n: Int)
case class Reading(value: Double)
case class Boxed(id: java.lang.Integer, name: String)

class Key(val id: java.lang.Long) {
  override def equals(other: Any): Boolean = other match {
    case key: Key => (this eq key) || (id eq key.id)
    case _ => false
  }
}

class AliasingTest extends ScalaDifferential {
  @Test def eitherOfTwoMutableObjectsIsKept(): Unit = {
    check((n: Int) => {
      val cells = new Array[Cell](n.abs + 1)
      cells(0) = if (n > 0) new Cell(n) else new Cell(-7)
      cells(0).n
    }, small())
    check((n: Int) => {
      var last = new Cell(0)
      var i = 0
      while (i < n) { last = if (i % 2 == 0) new Cell(i) else new Cell(-i); i += 1 }
      last.n
    }, small())
    check((xs: Seq[Int]) => {
      val kept = xs.map(x => Some(if (x > 0) new StringBuilder("a") else new StringBuilder("b" + x)))
      kept.map(_.get.toString)
    })
  }

  @Test def objectsFromTwoPlacesChangeAfterTheyAreKept(): Unit =
    check((n: Int) => {
      val even = mutable.ArrayBuffer[Int]()
      val odd = mutable.ArrayBuffer[Int]()
      val byNumber = mutable.Map[Int, mutable.ArrayBuffer[Int]]()
      for (i <- 0 until n) { byNumber(i) = if (i % 2 == 0) even else odd; byNumber(i) += i }
      (even.toList, odd.toList)
    }, small())

  @Test def anElementIsTheSameObjectEachTimeItIsRead(): Unit = {
    check((xs: Seq[Reading]) => xs.nonEmpty && (xs.head eq xs.head), declined("identity"))
    check((xs: Seq[Reading]) => xs.nonEmpty && xs.head == xs.head, mayReplay("NaN"))
  }

  @Test def onlyTheFirstTestOfAnEqualsIsAShortcut(): Unit =
    check((a: Long, b: Long) => new Key(a) == new Key(b), declined("identity"))

  @Test def aBoxOfAnotherTypeIsNotConverted(): Unit = {
    check((n: Long) => if (n > 0) 0 else Seq(n).asInstanceOf[Seq[Int]].toArray.apply(0))
    check((n: Int) => if (n > 0) 0 else (Map(n -> 1L).asInstanceOf[Int => Int]).apply(n))
  }

  @Test def aFieldThatIsNotYetDecoded(): Unit =
    check((b: Boxed) => (Set(b.id, Int.box(1)).size, Seq(b.id).contains(3), Map(b.id -> b.name).size))

  @Test def aReplayMayChangeACapture(): Unit = {
    val seen = mutable.Set(1)
    val counts = new java.util.HashMap[Int, Int]
    val log = mutable.ArrayBuffer(1)
    check((n: Int) => if (n > 0 && n % 2 == 1 && n < 9) { seen += 2; -1 } else seen.size + (if (seen(2)) 10 else 0), small(), mayReplay)
    check((n: Int) => if (n > 0 && n % 2 == 1 && n < 9) { counts.put(2, n); -1 } else counts.getOrDefault(2, 0), small(), mayReplay)
    check((n: Int) => if (n > 0 && n % 2 == 1 && n < 9) { log(0) = n; -1 } else log.sum, small(), mayReplay)
  }

  @Test def someOfNull(): Unit = {
    check((s: String) => Some(s): Option[String], mayReplay("Some(null)"))
    check((s: String) => (Some(s): Option[String], 1), mayReplay("Some(null)"))
    check((s: String) => (Seq[Option[String]](Some(s)), Map[Int, Option[String]](1 -> Some(s))))
    check((s: String) => Seq[(Option[String], Int)]((Some(s), 1)))
    check((t: java.sql.Timestamp) => Some(t): Option[java.sql.Timestamp], mayReplay("Some(null)"))
  }

  @Test def enumsThatPrintAnotherName(): Unit = {
    check((n: Int) => (if (n > 0) java.time.temporal.ChronoField.YEAR else java.time.temporal.ChronoField.ERA).toString)
    check((n: Int) => java.time.temporal.ChronoUnit.DAYS.toString + java.time.DayOfWeek.of(n).toString, small())
  }
}
