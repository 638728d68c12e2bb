package dev.glassbox.it

import java.math.MathContext
import java.time.LocalDate
import java.util.TimeZone

import org.apache.spark.SparkEnv
import org.apache.spark.sql.functions.{expr, udf}
import org.apache.spark.sql.types.{LongType, MetadataBuilder, StructType}
import org.apache.spark.sql.{Column, DataFrame}
import org.junit.jupiter.api.Assertions.{assertEquals, assertTrue}
import org.junit.jupiter.api.Test

object NeededRowsTest {
  private val same = udf((n: Long) => n)
  private val dividesTen = udf((n: Long) => 10 / n > 1)
  private val isLate = (row: (Long, Boolean, Boolean)) => row._1 > 20
  private val day = udf((d: LocalDate) => d)

  private def third(one: BigDecimal) = udf((m: BigDecimal) => one * m / 3)
}

/** Rows that a filter would lose if it took the plan, or a source, at its word. */
class NeededRowsTest extends PushdownSuite {
  import NeededRowsTest._
  import spark.implicits._

  @Test def aProjectionComputesASharedCallForEveryRow(): Unit = {
    val numbers = PushdownSuite.rowByRow(Seq(0L, 30L).toDF("id"))
    def flags(second: Column) =
      numbers.select($"id", $"id" > 5 && dividesTen($"id"), second).as[(Long, Boolean, Boolean)].filter(isLate)
    assertSameFailure(flags($"id" > 6 && dividesTen($"id")))
    assertDerives("(isnull(id) OR (id > 20))", flags($"id" > 6))
  }

  @Test def aDivisionWithoutRoundingFailsBetweenTwoValuesThatPass(): Unit = {
    val amounts = PushdownSuite.rowByRow(Seq(-1, 3).toDF("n").selectExpr("cast(n as decimal(2, 0)) as m"))
    assertSameFailure(amounts.filter(third(BigDecimal(1, MathContext.UNLIMITED))($"m") === 1))
    assertDerives("(isnull(m) OR (m = 3))", amounts.filter(third(BigDecimal(1))($"m") === 1))
  }

  @Test def anExecutorReadsAPushedDateInItsOwnZone(): Unit = onCluster {
    for (format <- List("parquet", "orc", "csv", "json")) {
      val query = around("2024-01-01", format)
      assertEquals(1L, rowsOf(query, driver = "Asia/Seoul", executor = "UTC"), format)
      assertEquals(1L, rowsOf(around("2024-01-01", format), driver = "Etc/GMT+12", executor = "Pacific/Kiritimati"), format)
      assertTrue(derived(query).contains("d <= 2024-01-03"), derived(query))
    }
  }

  @Test def aZoneMayHaveSkippedThePushedDate(): Unit =
    assertEquals(1L, rowsOf(around("2011-12-30", "parquet"), driver = "Pacific/Apia", executor = "Pacific/Apia"))

  @Test def parquetTestsAColumnByNameThoughItReadsItById(): Unit = {
    def schema(names: String*) = names.zipWithIndex.foldLeft(new StructType) { case (fields, (name, id)) =>
      fields.add(name, LongType, true, new MetadataBuilder().putLong("parquet.field.id", id + 1L).build())
    }
    val path = PushdownSuite.newPath()
    spark.createDataFrame(Seq((1L, 2L)).toDF().rdd, schema("a", "b")).coalesce(1).write.parquet(path)
    withSettings("spark.sql.parquet.fieldId.read.enabled" -> "true") {
      assertEquals(1L, assertSame(spark.read.schema(schema("b", "a")).parquet(path).filter(same($"b") === 1)).count())
    }
  }

  private def around(date: String, format: String): DataFrame = {
    val path = PushdownSuite.newPath()
    spark.sql(s"SELECT date '$date' AS d").write.format(format).save(path)
    spark.read.schema("d date").format(format).load(path).filter(day($"d") <=> expr(s"date '$date'"))
  }

  /** The driver's part is done once there is an RDD. */
  private def rowsOf(query: DataFrame, driver: String, executor: String): Long = {
    val zone = TimeZone.getDefault
    try {
      TimeZone.setDefault(TimeZone.getTimeZone(driver))
      val rows = query.queryExecution.toRdd
      TimeZone.setDefault(TimeZone.getTimeZone(executor))
      rows.count()
    } finally TimeZone.setDefault(zone)
  }

  private def onCluster(body: => Unit): Unit = {
    val master = SparkEnv.get.conf.get("spark.master")
    SparkEnv.get.conf.set("spark.master", "yarn")
    try body
    finally SparkEnv.get.conf.set("spark.master", master)
  }
}
