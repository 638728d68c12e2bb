package dev.glassbox.internal.benchmarks

import java.util.concurrent.atomic.AtomicLong

import org.apache.spark.sql.functions.{col, expr, udf}

/** Functions from which Glassbox can gain nothing, and on which it must not lose. */
object WorstCases extends Family("worst") {
  private val largestMissing = new AtomicLong

  private def collatzSteps(start: Int): Int = {
    var n = start + 1L
    var steps = 0
    while (n != 1) {
      n = if (n % 2 == 0) n / 2 else 3 * n + 1
      steps += 1
    }
    steps
  }

  /** Glassbox leaves the effect on the rare path to a replay. Here no row has a discount. */
  private def discounted(quantity: Int, discount: Option[Int]): Int = discount match {
    case Some(amount) => quantity - amount
    case None =>
      if (quantity > largestMissing.get) largestMissing.set(quantity)
      quantity
  }

  def cases: Seq[Case] = Seq(
    projection("numeric-loop", "quantity")(udf(collatzSteps _)),
    Case(
      name,
      "every-row-replays",
      Seq("quantity"),
      _.select(udf(discounted _).apply(col("quantity"), expr("nullif(quantity, quantity)")).as("result")),
      None))
}
