package dev.glassbox.it

import org.apache.spark.SparkEnv
import org.apache.spark.sql.SparkSession
import org.apache.spark.sql.functions._

/** A job for spark-submit. It knows nothing of Glassbox, and prints what the tests look for. */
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
      val plans = Seq(sums, typed).map(_.queryExecution.executedPlan.toString.contains("compiled:"))
      val first = sums.collect().head
      (s"sums=${first.get(0)},${typed.collect().head.get(0)}", s"compiled=${plans.mkString(",")}", s"executors=${first.get(1)}")
    }

    val (sums, compiled, executors) = results(spark)
    val (inNewSession, _, _) = results(spark.newSession())
    spark.conf.set("spark.glassbox.enabled", "false")
    val (stockSums, stockCompiled, _) = results(spark)
    println(s"on: $compiled $executors")
    println(s"off: $stockCompiled")
    println(s"same: ${sums == stockSums && inNewSession == stockSums}")
    spark.stop()
  }
}
