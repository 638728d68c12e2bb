package dev.glassbox.internal.benchmarks

import java.util.concurrent.atomic.AtomicLong

import org.apache.spark.sql.functions.udf

/** Functions from which Glassbox can gain nothing, and on which it must not lose. */
object WorstCases extends Family("worst") {
  private val largestSeen = new AtomicLong

  private def collatzSteps(start: Int): Int = {
    var n = start + 1L
    var steps = 0
    while (n != 1) {
      n = if (n % 2 == 0) n / 2 else 3 * n + 1
      steps += 1
    }
    steps
  }

  /** Glassbox leaves the side effect to a replay, and no quantity in the data is negative. */
  private def audited(quantity: Int): Int = {
    if (quantity >= 0 && quantity > largestSeen.get) largestSeen.set(quantity)
    quantity * 2
  }

  def cases: Seq[Case] = Seq(
    projection("numeric-loop", "quantity")(udf(collatzSteps _)),
    projection("every-row-replays", "quantity")(udf(audited _)))
}
