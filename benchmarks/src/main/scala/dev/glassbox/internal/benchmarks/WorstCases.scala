package dev.glassbox.internal.benchmarks

import java.util.concurrent.atomic.AtomicLong

import org.apache.spark.sql.functions.{col, expr, udf}

/** Functions from which Glassbox can gain nothing, and on which it must not lose. */
object WorstCases extends Family("worst") {
  private val largestUnboxed = new AtomicLong

  private def collatzSteps(start: Int): Int = {
    var n = start + 1L
    var steps = 0
    while (n != 1) {
      n = if (n % 2 == 0) n / 2 else 3 * n + 1
      steps += 1
    }
    steps
  }

  /** Glassbox leaves the handler's side effect to a replay. Here every row has no boxes. */
  private def perBox(quantity: Int, boxes: Int): Int =
    try quantity / boxes
    catch {
      case _: ArithmeticException =>
        if (quantity > largestUnboxed.get) largestUnboxed.set(quantity)
        0
    }

  def cases: Seq[Case] = Seq(
    projection("numeric-loop", "quantity")(udf(collatzSteps _)),
    Case(
      name,
      "every-row-replays",
      Seq("quantity"),
      _.select(udf(perBox _).apply(col("quantity"), expr("quantity - quantity")).as("result")),
      None))
}
