package dev.glassbox.internal.values

import org.apache.spark.{SparkConf, SparkContext}
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

case class Tariff(rate: Double, currency: String)

class BroadcastTest extends ScalaDifferential {
  @Test def valuesAreReadByTheTask(): Unit = {
    val settings =
      new SparkConf().set("spark.ui.enabled", "false").set("spark.driver.host", "127.0.0.1")
    val context = new SparkContext("local[1]", "broadcasts", settings)
    try {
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
    } finally context.stop()
  }
}
