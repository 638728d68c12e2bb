package dev.glassbox.internal.values

import scala.collection.immutable.HashMap

import org.apache.spark.{SparkConf, SparkContext}
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

case class Tariff(rate: Double, currency: String)

class BroadcastTest extends ScalaDifferential {
  private def withContext(test: SparkContext => Unit): Unit = {
    val settings =
      new SparkConf().set("spark.ui.enabled", "false").set("spark.driver.host", "127.0.0.1")
    val context = new SparkContext("local[1]", "broadcasts", settings)
    try test(context)
    finally context.stop()
  }

  @Test def valuesAreReadByTheTask(): Unit =
    withContext { context =>
      val suffix = context.broadcast("never in the plan")
      val limit = context.broadcast(7)
      val weights = context.broadcast(Array(0.5, 1.5))
      val rates = context.broadcast(Map(1 -> 1.08, 2 -> 1.27))
      val tariff = context.broadcast(Tariff(0.2, "EUR"))
      check((s: String) => s + suffix.value, without("never in the plan"))
      check((n: Int) => n > limit.value)
      check((n: Int) => weights.value(n))
      check((n: Int) => rates.value.getOrElse(n, 1.0))
      check((n: Int) => s"${n * tariff.value.rate} ${tariff.value.currency}")
    }

  @Test def setsAndMapsAreTransformed(): Unit =
    withContext { context =>
      val few = context.broadcast(Set(3, 1, 2))
      val many = context.broadcast((1 to 40).toSet)
      val rates = context.broadcast((1 to 9).map(n => n -> n * 0.5).toMap)
      val hashed = context.broadcast(HashMap(1 -> "a", 2 -> "b"))
      val list = context.broadcast(Seq(3, 1, 3))
      val absent = context.broadcast(null: Set[Int])
      check((n: Int) => (few.value.filter(_ != n).toList, few.value.map(_ / 2 + n).toList))
      check((n: Int) => (many.value.filter(_ > n).mkString, many.value.map(_ % 7 + n).sum))
      check((n: Int) => many.value.flatMap(x => Seq(x / 2, n)).size + many.value.take(3).sum)
      check((n: Int) => rates.value.filter(_._1 > n))
      check((n: Int) => rates.value.map(_._2 * n).toList)
      check((n: Int) => rates.value.map { case (k, v) => (k % 3, v + n) })
      check((n: Int) => rates.value.collect { case (k, v) if k > n => v }.sum)
      check((n: Int) => hashed.value.filterNot(_._1 == n).mkString)
      check((n: Int) => list.value.map(_ + n).filter(_ > 1))
      check((n: Int) => if (absent.value == null) n else absent.value.filter(_ > n).size)
    }
}
