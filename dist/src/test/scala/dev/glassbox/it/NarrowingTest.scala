package dev.glassbox.it

import java.sql.DriverManager

import org.apache.spark.sql.{Dataset, Encoders}
import org.apache.spark.sql.execution.datasources.v2.jdbc.JDBCTableCatalog
import org.apache.spark.sql.functions.{collect_list, count, max, sum, udf}
import org.apache.spark.sql.streaming.Trigger
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

case class TwoLongs(a: Long, b: Long)
case class Parsed(a: Option[Int], b: Option[Int], _corrupt_record: String)
case class Grown(added: Option[Long], old: Option[Long])
case class Holder(id: Long, one: Grown, many: Seq[Grown])
case class Event(key: Long, time: java.sql.Timestamp)
case class Group(total: Long, values: Seq[Int])
case class Anchored(id: Long, added: Option[Long], old: Option[Long])

object NarrowingTest {
  def addedBesideId = udf((anchored: Anchored) => anchored.added.getOrElse(-1L))
  def added = udf((grown: Grown) => if (grown == null) -1L else grown.added.getOrElse(0L))
  def isFirst = (holder: Holder) => holder.id == 0
  def first = (pair: TwoLongs) => pair.a + 1
  def parsedFirst = (record: Parsed) => record.a.getOrElse(0)
  def isCorrupt = (record: Parsed) => record._corrupt_record != null
  def isOne = udf((part: Int, value: Long) => part == 1 && value > 2)
  def second = (pair: TwoLongs) => pair.b
  def counted = (pair: TwoLongs) => { NeighbourCalls.count.incrementAndGet(); pair }
  def withoutText = (pair: (Long, Seq[String])) => pair._1
  def keyOf = (event: Event) => event.key
  def totalOf = (group: Group) => group.total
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

  @Test def aStreamStillDropsLateRowsByAnUnreadTime(): Unit = {
    def keys = Streams.results(List(1 -> 100, 2 -> 200, 3 -> 5).map(List(_)))(
      _.withWatermark("time", "1 second").dropDuplicates("key").as[Event].map(keyOf))
    assertEquals(List("[1]", "[2]"), stock(keys))
    assertEquals(List("[1]", "[2]"), keys)
  }

  @Test def readersOfDifferentFieldsStillShareAnExchangeOverEffects(): Unit = {
    val shared = spark.range(6).selectExpr("id as a", "id as b").as[TwoLongs].map(counted).repartition(2, $"a")
    def query = shared.map(first).union(shared.map(second))
    NeighbourCalls.count.set(0)
    assertTrue(plan(assertSame(query)).contains("compiled:"))
    assertEquals(6 + 6, NeighbourCalls.count.get)
  }

  /** Without the window, the filter would sink below the join. */
  @Test def anUnreadWindowStillHoldsAFilterBack(): Unit = withSettings("spark.sql.ansi.enabled" -> "true") {
    val joined = spark.range(4).toDF("a").join(spark.range(1, 4), $"a" === $"id")
    assertTranslated(joined.selectExpr("a", "rank() over (order by a) as b").filter("100 div a > 1").as[TwoLongs].map(first))
  }

  /** Without its text, the left side would be the smaller one. */
  @Test def aColumnThatFailsIsStillComputedOnlyForJoinedRows(): Unit = withSettings("spark.sql.ansi.enabled" -> "true") {
    val left = spark.range(4).selectExpr("id as key", "100 div id as a", "array(string(id), string(id)) as text")
    val joined = left.join(spark.range(1, 12), $"key" === $"id").select("a", "text").as[(Long, Seq[String])]
    assertTranslated(joined.map(withoutText))
  }

  /** Derby takes the two names for one, and could count but not collect. */
  @Test def anUnreadAggregateStillKeepsItsGroupsFromADatabase(): Unit = {
    System.setProperty("derby.stream.error.file", newPath())
    val url = "jdbc:derby:memory:narrowing;create=true"
    val connection = DriverManager.getConnection(url)
    try List("CREATE TABLE t(name varchar(2), n int)", "INSERT INTO t VALUES ('a', 1), ('a ', 2)").foreach(connection.createStatement().execute)
    finally connection.close()
    withSettings("spark.sql.catalog.groups" -> classOf[JDBCTableCatalog].getName, "spark.sql.catalog.groups.url" -> url) {
      assertTranslated(spark.table("groups.APP.T").groupBy("name").agg(count("n").as("total"), collect_list("n").as("values")).as[Group].map(totalOf))
    }
  }

  @Test def aLimitSeesTheSameRowsAfterTheyAreDealtOut(): Unit = {
    val pairs = SparkSuite.stored(spark.range(40).selectExpr("id as a", "40 - id as b"))
    for (dealt <- List(pairs.repartition(3), pairs.hint("rebalance", 3)))
      assertTranslated(dealt.as[TwoLongs].map(second).limit(5))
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
