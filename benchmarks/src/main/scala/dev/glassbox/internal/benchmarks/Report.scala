package dev.glassbox.internal.benchmarks

/** Prints results as Markdown tables. */
object Report {
  private val OwnCostFamilies = Set(ScalarCases, TextCases, CollectionCases).map(_.name)
  private val EverydayFamilies = OwnCostFamilies + ValueCases.name

  def median(values: Seq[Double]): Double = {
    val sorted = values.sorted
    (sorted((sorted.size - 1) / 2) + sorted(sorted.size / 2)) / 2
  }

  def header(): Unit = {
    row("family", "case", "status", "floor ms", "stock ms", "Glassbox", "by hand", "vs stock", "vs hand")
    row(Seq.fill(9)("---"): _*)
  }

  def line(result: Result): Unit = {
    import result._
    def ms(time: Double) = f"$time%.0f"
    row(
      job.family,
      job.name,
      status,
      ms(floor),
      ms(stock),
      ms(glassbox),
      byHand.fold("")(ms),
      times(stock / glassbox),
      byHand.fold("")(time => times(time / glassbox)))
  }

  def summary(results: Seq[Result]): Unit = {
    def measure(title: String, target: String, families: String => Boolean)(
        value: Seq[Result] => String): Unit = {
      val chosen = results.filter(result => families(result.job.family))
      if (chosen.nonEmpty) println(f"| $title%-66s | ${value(chosen)}%-28s | $target%-6s |")
    }
    def speedUp(result: Result) = result.stock / result.glassbox
    def lowest(chosen: Seq[Result], ratio: Result => Double) = {
      val worst = chosen.minBy(ratio)
      s"${times(ratio(worst))} (${worst.job.name})"
    }
    def planning(chosen: Seq[Result], time: Result => Double) =
      f"${median(chosen.map(time))}%.1f ms, at most ${chosen.map(time).max}%.0f ms"
    val all = (_: String) => true

    println("\n| Measure | Result | Target |\n| --- | --- | --- |")
    measure("Own cost against stock, summed over scalar, text and collection", "3x", OwnCostFamilies) {
      chosen =>
        val stock = chosen.map(result => result.stock - result.floor).sum
        val glassbox = chosen.map(result => result.glassbox - result.floor).sum
        f"${times(stock / glassbox)} ($stock%.0f to $glassbox%.0f ms)"
    }
    measure("Whole queries against stock, geometric mean of those and values", "1.6x", EverydayFamilies)(
      chosen => times(geometricMean(chosen.map(speedUp))))
    measure("The same for hand-written built-ins", "", EverydayFamilies)(chosen =>
      times(geometricMean(chosen.flatMap(result => result.byHand.map(result.stock / _)))))
    measure("Scalar functions against hand-written built-ins, lowest", "0.9x", Set(ScalarCases.name))(
      lowest(_, result => result.byHand.get / result.glassbox))
    measure("Typed filter then map against stock", "4x", Set(TypedCases.name))(lowest(_, speedUp))
    measure("Selective filter against stock", "10x", Set(FilterCases.name))(lowest(_, speedUp))
    measure("Any case against stock, lowest", "0.95x", all)(lowest(_, speedUp))
    measure("Added planning for a new function, median", "100 ms", all)(planning(_, _.planningNew))
    measure("Added planning for a function seen before, median", "5 ms", all)(planning(_, _.planningSeen))
  }

  private def geometricMean(values: Seq[Double]) = math.exp(values.map(math.log).sum / values.size)

  private def times(ratio: Double) = f"$ratio%.2fx"

  private def row(cells: String*): Unit = {
    val widths = Seq(-10, -17, -8) ++ Seq.fill(6)(8)
    val padded = cells.zip(widths).map { case (cell, width) => s"%${width}s".format(cell) }
    println(padded.mkString("| ", " | ", " |"))
  }
}
