package dev.glassbox.internal.benchmarks

import java.nio.file.Paths

import org.apache.spark.sql.SparkSession

/** Started by `scripts/bench`, which documents the arguments. */
object Main {
  private val families =
    Seq(ScalarCases, TextCases, CollectionCases, ValueCases, TypedCases, FilterCases, WorstCases)

  def main(arguments: Array[String]): Unit = {
    val Array(cache, rows, seconds, selection) = arguments
    val wanted = selection.split(",").filter(_.nonEmpty).toSet
    val all = families.flatMap(_.cases)
    val names = (all.map(_.family) ++ all.map(_.name)).distinct
    if (!wanted.subsetOf(names.toSet)) {
      System.err.println(s"No such case or family. Choose from: ${names.mkString(", ")}")
      sys.exit(2)
    }
    val chosen = all.filter(job => wanted.isEmpty || wanted(job.family) || wanted(job.name))

    val spark = SparkSession.builder().appName("Glassbox benchmarks").getOrCreate()
    try {
      val runner = new Runner(Orders.load(spark, Paths.get(cache), rows.toLong), seconds.toDouble)
      val cores = spark.sparkContext.defaultParallelism
      println(s"\nSpark ${spark.version}, Java ${sys.props("java.version")}, $cores cores, $rows rows\n")
      runner.warmUp()
      Report.header()
      Report.summary(chosen.map { job =>
        val result = runner.run(job)
        Report.line(result)
        result
      })
    } finally spark.stop()
  }
}
