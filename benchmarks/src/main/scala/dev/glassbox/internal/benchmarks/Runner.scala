package dev.glassbox.internal.benchmarks

import scala.collection.mutable

import org.apache.spark.sql.{Column, DataFrame}
import org.apache.spark.sql.functions._
import org.apache.spark.sql.types.{ArrayType, DataType, StringType, StructType}

import dev.glassbox.internal.benchmarks.Report.median

/** Times in milliseconds. Those of planning are what Glassbox adds to stock Spark's. */
final case class Result(
    job: Case,
    status: String,
    floor: Double,
    stock: Double,
    glassbox: Double,
    byHand: Option[Double],
    planningNew: Double,
    planningSeen: Double)

/** Times the forms of a case in turns, so that a change in the machine's load hits them all. */
final class Runner(orders: DataFrame, secondsPerCase: Double) {
  private val MinRounds = 3
  private val PlanningRounds = 9
  private val spark = orders.sparkSession

  private final class Form(val name: String, enabled: Boolean, query: () => DataFrame) {
    val times = mutable.Buffer.empty[Double]

    def run[T](action: DataFrame => T): T = {
      spark.conf.set("spark.glassbox.enabled", enabled)
      action(query())
    }
  }

  /** Lets the JIT compile Spark's reader, planner and scheduler, which would slow the first cases. */
  def warmUp(): Unit = {
    val deadline = System.nanoTime + 3 * secondsPerCase * 1e9
    for (_ <- 1 to MinRounds) scan(orders.select("id", "quantity", "price", "email"))
    while (System.nanoTime < deadline) consume(orders.where("id < 1000").select("email", "price"))
  }

  def run(job: Case): Result = {
    val floor = new Form("floor", false, () => orders.select(job.columns.map(col): _*))
    val stock = new Form("stock", false, () => job.withFunction(orders))
    val glassbox = new Form("Glassbox", true, () => job.withFunction(orders))
    val byHand = job.byHand.map(query => new Form("hand-written", false, () => query(orders)))

    def planning(form: Form) = form.run(query => millis(query.queryExecution.executedPlan))
    val stockPlanning = median(Seq.fill(PlanningRounds)(planning(stock)))
    val planningNew = planning(glassbox) - stockPlanning
    val planningSeen = median(Seq.fill(PlanningRounds)(planning(glassbox) - planning(stock)))

    val expected = stock.run(checksum)
    for (form <- glassbox +: byHand.toSeq) {
      require(form.run(checksum) == expected, s"${job.name}: ${form.name} and stock disagree")
    }

    val finish: DataFrame => Unit = if (job.family == FilterCases.name) _.collect() else consume
    def time(form: Form) = millis(form.run(if (form eq floor) scan else finish))
    val forms = Seq(floor, stock, glassbox) ++ byHand
    forms.foreach(time)
    val deadline = System.nanoTime + secondsPerCase * 1e9
    while (floor.times.size < MinRounds || System.nanoTime < deadline) {
      val (late, early) = forms.splitAt(floor.times.size % forms.size)
      (early ++ late).foreach(form => form.times += time(form))
    }

    // Whatever else the machine does can only add time.
    def best(form: Form) = form.times.min
    Result(
      job,
      glassbox.run(status),
      best(floor),
      best(stock),
      best(glassbox),
      byHand.map(best),
      planningNew,
      planningSeen)
  }

  private def status(query: DataFrame): String = {
    query.createOrReplaceTempView("job")
    val calls = spark.sql("EXPLAIN UDFS SELECT * FROM job").select("status").collect()
    calls.map(_.getString(0)).distinct.mkString("+")
  }

  private def checksum(query: DataFrame): Seq[Any] = {
    val row = struct(query.columns.toSeq.map(name => query(name)): _*)
    query.agg(count(lit(1)), sum(hash(row).cast("long"))).head().toSeq
  }

  /** Decodes every column, and does nothing with it. */
  private def scan(query: DataFrame): Unit =
    query.select(query.columns.toSeq.map(name => count(query(name))): _*).collect()

  /** Needs every result, at as little cost as that allows. */
  private def consume(query: DataFrame): Unit = {
    val parts = query.schema.map(field => measure(query(field.name), field.dataType))
    query.select(parts.map(max(_)): _*).collect()
  }

  private def measure(value: Column, dataType: DataType): Column = dataType match {
    case StringType => octet_length(value)
    case _: ArrayType | _: StructType => hash(value)
    case _ => value
  }

  private def millis(work: => Any): Double = {
    val start = System.nanoTime
    work
    (System.nanoTime - start) / 1e6
  }
}
