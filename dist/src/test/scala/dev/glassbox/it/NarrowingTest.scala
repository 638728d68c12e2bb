package dev.glassbox.it

import org.apache.spark.sql.{Dataset, Encoders}
import org.apache.spark.sql.functions.{max, sum, udf}
import org.apache.spark.sql.streaming.Trigger
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

case class TwoLongs(a: Long, b: Long)
case class Parsed(a: Option[Int], b: Option[Int], _corrupt_record: String)
case class Grown(added: Option[Long], old: Option[Long])
case class Holder(id: Long, one: Grown, many: Seq[Grown])
case class Anchored(id: Long, added: Option[Long], old: Option[Long])

object NarrowingTest {
  def addedBesideId = udf((anchored: Anchored) => anchored.added.getOrElse(-1L))
  def added = udf((grown: Grown) => if (grown == null) -1L else grown.added.getOrElse(0L))
  def isFirst = (holder: Holder) => holder.id == 0
  def first = (pair: TwoLongs) => pair.a + 1
  def parsedFirst = (record: Parsed) => record.a.getOrElse(0)
  def isCorrupt = (record: Parsed) => record._corrupt_record != null
  def isOne = udf((part: Int, value: Long) => part == 1 && value > 2)
  def sizeOf = (rows: Iterator[Any]) => Iterator(rows.size)
}

/** Where reading less would show in the rows. */
class NarrowingTest extends SparkSuite {
  import NarrowingTest._
  import PushdownSuite.newPath
  import spark.implicits._

  @Test def anUnreadFieldStillMakesARecordMalformed(): Unit =
    for ((format, lines) <- List("csv" -> List("1,2", "3,bad"), "json" -> List("""{"a":1}""", """{"a":3,"b":"bad"}"""))) {
      val path = newPath()
      lines.toDF().coalesce(1).write.text(path)
      def read(mode: String) =
        spark.read.schema("a int, b int, _corrupt_record string").option("mode", mode).format(format).load(path).as[Parsed]
      for (v1 <- List(format, "")) withSettings("spark.sql.sources.useV1SourceList" -> v1) {
        assertEquals(1, assertTranslated(read("DROPMALFORMED").map(parsedFirst)).collect().length)
      }
      assertTranslated(read("PERMISSIVE").filter(isCorrupt).groupBy().count())
      assertSameFailure(read("FAILFAST").map(parsedFirst))
    }

  /** Before Spark 4.1, a struct is NULL in a Parquet file that has none of the fields that are read. */
  @Test def aStructOutlivesAFieldThatItsFileLacks(): Unit =
    withSettings("spark.sql.legacy.parquet.returnNullStructIfAllFieldsMissing" -> "true") {
      val path = newPath()
      spark.range(1).selectExpr("id", "struct(id as old) as one", "array(struct(id as old)) as many").write.parquet(path)
      val table = spark.read.schema(Encoders.product[Holder].schema).parquet(path)
      assertTranslated(table.select(added($"one")))
      assertTranslated(table.as[Holder].filter(isFirst).select($"one".isNull, $"one.added", $"many.added"))
    }

  @Test def aPrimitiveFieldIsReadToKeepItsStruct(): Unit =
    withSettings("spark.sql.legacy.parquet.returnNullStructIfAllFieldsMissing" -> "true") {
      val path = newPath()
      spark.range(1).selectExpr("struct(id, id as old) as one").write.parquet(path)
      val table = spark.read.schema("one struct<id: bigint, added: bigint, old: bigint>").parquet(path)
      val result = assertTranslated(table.select(addedBesideId($"one")))
      assertEquals("struct<one:struct<id:bigint,added:bigint>>", scan(result).requiredSchema.simpleString)
    }

  @Test def aStreamKeepsTheStateOfAnUnreadAggregate(): Unit = {
    val (input, checkpoint) = (newPath(), newPath())
    var results = List.empty[Long]
    val collect: (Dataset[Long], Long) => Unit = (batch, _) => results ++= batch.collect()
    def runBatch(): Unit = {
      spark.range(4).write.mode("append").parquet(input)
      spark.readStream.schema("id long").parquet(input)
        .agg(sum("id").as("a"), max("id").as("b")).as[TwoLongs].map(first)
        .writeStream.outputMode("complete").option("checkpointLocation", checkpoint)
        .foreachBatch(collect).trigger(Trigger.AvailableNow()).start().awaitTermination()
    }
    stock(runBatch())
    runBatch()
    assertEquals(List(7L, 13L), results)
  }

  /** Spark deals rows out in the order of their bytes. */
  @Test def aSampleSeesTheSameRowsInEachTask(): Unit = {
    val pairs = SparkSuite.stored(spark.range(40).selectExpr("id as a", "40 - id as b"))
    assertTranslated(pairs.repartition(3).as[TwoLongs].map(first).sample(0.5, 1))
  }

  @Test def aFunctionOfAPartitionSeesTheSameTasks(): Unit = {
    val table = SparkSuite.stored(spark.range(20).selectExpr("id", "id % 4 as part"), "part")
    assertSame(table.filter(isOne($"part", $"id")).mapPartitions(sizeOf))
  }
}
