package dev.glassbox.it

import org.apache.spark.SparkEnv
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.defineMacros._
import org.apache.spark.sql.functions._
import org.apache.spark.sql.sqlmacros.registered_macros

/** A job for spark-submit. It prints what the tests look for. */
object Application {
  case class Pair(id: Long, square: Long)

  def main(args: Array[String]): Unit = {
    val spark = SparkSession.builder().getOrCreate()
    import spark.implicits._
    val weights = Array(1L, 2L)
    val checksum = udf { (n: Long) =>
      var rest = n
      var sum = 0L
      while (rest > 0) { sum += rest % 10 * weights((rest % 2).toInt); rest /= 10 }
      sum
    }
    val executor = udf { () => Thread.sleep(1); SparkEnv.get.executorId }.asNondeterministic()

    def results(session: SparkSession) = {
      val numbers = session.range(0, 4000, 1, 8)
      val sums = numbers.select(checksum($"id").as("sum"), executor().as("executor")).agg(sum("sum"), countDistinct("executor"))
      val typed = numbers.as[Long].map(n => Pair(n, n * n)).filter(_.id % 3 == 0).agg(sum("square"))
      // Reading the exception's message replays the row.
      session.registerMacro("share", session.udm((n: Long) => try 9000 / (n % 500) catch { case e: ArithmeticException => e.getMessage.length.toLong }))
      session.registerMacro("shares", session.udm((n: Long) => (registered_macros.share(n): Long) * 2))
      val nested = numbers.selectExpr("sum(shares(id))")
      val plans = Seq(sums, typed, nested).map(_.queryExecution.executedPlan.toString.contains("compiled:"))
      val first = sums.collect().head
      (s"sums=${first.get(0)},${typed.collect().head.get(0)},${nested.collect().head.get(0)}", s"compiled=${plans.mkString(",")}", s"executors=${first.get(1)}")
    }

    val (sums, compiled, executors) = results(spark)
    val (inNewSession, _, _) = results(spark.newSession())
    spark.conf.set("spark.glassbox.enabled", "false")
    val (stockSums, stockCompiled, _) = results(spark)
    println(s"on: $compiled $executors")
    println(s"off: $stockCompiled")
    println(s"same: ${sums == stockSums && inNewSession == stockSums}")
    spark.conf.set("spark.glassbox.enabled", "true")
    val late = spark.range(0, 9, 1, 1).select(checksum($"id"), executor())
    spark.stop()
    // Spark can still plan a query, and that is no fault of ours.
    late.queryExecution.executedPlan
  }
}
