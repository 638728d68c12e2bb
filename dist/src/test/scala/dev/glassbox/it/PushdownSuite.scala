package dev.glassbox.it

import java.util.concurrent.atomic.AtomicInteger

import org.apache.spark.sql.{DataFrame, Dataset}
import org.apache.spark.sql.catalyst.expressions.ScalaUDF
import org.apache.spark.sql.execution.FileSourceScanExec
import org.junit.jupiter.api.Assertions._

object PushdownSuite {
  private val folders = new AtomicInteger

  def newPath(): String = SparkSuite.folder.resolve("pushdown" + folders.incrementAndGet()).toString

  /** Each row is a row group of its own, so that a filter which is too tight loses it. */
  def rowByRow(data: Dataset[_], format: String = "parquet"): DataFrame = {
    val path = newPath()
    data.coalesce(1).write.option("maxRecordsPerFile", 1L).format(format).save(path)
    SparkSuite.spark.read.format(format).load(path)
  }
}

/** Reads what a query's scans were given, and what they read. */
trait PushdownSuite extends SparkSuite {
  def scans(query: Dataset[_]): List[FileSourceScanExec] =
    operators(query).collect { case found: FileSourceScanExec => found }

  /** The filters of the file scans as plain SQL, but for calls and for tests that a value is there. */
  def derived(query: Dataset[_]): String =
    scans(query)
      .flatMap(found => found.partitionFilters ++ found.dataFilters)
      .filterNot(_.exists(part => part.isInstanceOf[ScalaUDF] || part.getClass.getName.startsWith("dev.glassbox")))
      .map(_.toString.replaceAll("#\\d+L?", ""))
      .filterNot(filter => List("isnotnull", "known").exists(filter.startsWith))
      .mkString(" AND ")

  /** Also asserts stock Spark's rows. */
  def assertDerives(expected: String, query: => Dataset[_]): DataFrame = {
    val actual = assertSame(query)
    assertEquals(expected, derived(actual), () => plan(actual))
    actual
  }

  /** Of a query that has run. */
  def measured(query: Dataset[_], metric: String): Long = scans(query).map(_.metrics(metric).value).sum
}
