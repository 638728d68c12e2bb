package dev.glassbox.it

import java.util.concurrent.atomic.AtomicInteger

import org.apache.spark.sql.{Column, Dataset}
import org.apache.spark.sql.functions._
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

/** Apart from the functions, which are built-ins only if their object's initialiser is pure. */
object NeighbourCalls {
  val count = new AtomicInteger
}

object SurroundingsTest {
  def counted = udf((x: Long) => { NeighbourCalls.count.incrementAndGet(); x })
  def next = udf((x: Long) => x + 1)
  def successor = udf((x: Long) => 1 + x)
  def startsWithOne = udf((s: String) => s != null && s.startsWith("1"))
  def ignoresName = udf((id: java.lang.Long, name: String) => id != null && id > 3)
  def same = udf((x: Long) => x)
  def orZero = udf((x: java.lang.Long) => if (x == null) 0L else x.longValue)
  def sameDouble = udf((x: Double) => x)
  def quotient = udf((x: Long) => 100 / x)
  def signedZero = udf((x: Long) => if (x > 3) 0.0 else -0.0)
}

/** What replaces a call must not change how Spark runs the rest of the query. */
class SurroundingsTest extends SparkSuite {
  import SurroundingsTest._
  import spark.implicits._

  private def assertSameCalls(query: => Dataset[_]): Unit = {
    def calls = {
      NeighbourCalls.count.set(0)
      query.collect()
      NeighbourCalls.count.get
    }
    assertEquals(stock(calls), calls)
    assertTrue(report(query).exists(_.status != "original"))
  }

  @Test def aColumnThatFailsIsStillComputedOnlyInItsBranch(): Unit = withSettings("spark.sql.ansi.enabled" -> "true") {
    for (shares <- List(
        people.selectExpr("id", "string(100 div (id - 11)) as share"),
        people.groupBy("id").agg(expr("string(100 div (max(id) - 11))").as("share"))))
      assertTranslated(
        shares.join(broadcast(spark.range(40).toDF("key")), $"id" === $"key")
          .select(when($"key" =!= 11, startsWithOne($"share"))))
  }

  /** Spark would compute the common part first. */
  @Test def twoCallsWithOneMeaningStayBehindTheirGuards(): Unit = withSettings("spark.sql.ansi.enabled" -> "true") {
    val (id, ids) = ($"id", spark.range(-1, 2))
    assertTranslated(ids.select(id =!= 0 && lit(10) / same(id) > 1, id =!= 0 && lit(10) / id > 2))
    assertTranslated(ids.select(id =!= -1 && quotient(next(id)) > 1, id =!= -1 && quotient(successor(id)) > 2))
  }

  @Test def floatsAreMultipliedInTheOrderWritten(): Unit = withSettings("spark.sql.ansi.enabled" -> "false") {
    val three = $"id".cast("double")
    assertTranslated(spark.range(3, 4).select(sameDouble(three * 0.1) * 3.0, sameDouble(three * 3.0) * 0.1))
  }

  @Test def twoCallsWithOneMeaningDoNotShareAnExchange(): Unit = {
    def side(call: Column) = spark.range(6).filter(call > 0).select(counted($"id")).repartition(2)
    assertSameCalls(side(next($"id")).union(side(successor($"id"))))
  }

  @Test def anUnreadArgumentIsStillTestedForNullBeforeANeighbour(): Unit =
    assertSameCalls(people.filter($"name".isNotNull && ignoresName($"id", $"name") && counted($"id") > 0))

  @Test def aNeighbourOfTwoCallsWithOneMeaningRunsTwice(): Unit =
    assertSameCalls(spark.range(10).select(counted(next($"id")).as("a"), counted(successor($"id")).as("b")))

  @Test def partitionPruningStillSharesTheBroadcastUnderASortByTheSameCall(): Unit = {
    val facts = SparkSuite.stored(spark.range(20).selectExpr("id as value", "id % 4 as part"), "part")
    val plusOne = next
    def few = people.filter($"score" < 3 && plusOne($"id") > 0).select($"id", counted($"id").as("seen"))
    def query = facts.join(broadcast(few), $"part" === $"id").orderBy(plusOne($"id"))
    for (adaptive <- List("true", "false")) withSettings("spark.sql.adaptive.enabled" -> adaptive) {
      assertSameCalls(query)
      assertTrue(operators(assertSame(query)).exists(_.nodeName == "ReusedExchange"))
    }
  }

  /** From Spark 4.1 on, no shuffle follows a union whose sides are partitioned alike. */
  @Test def theSidesOfAUnionStayPartitionedAlike(): Unit = withSettings("spark.sql.ansi.enabled" -> "false") {
    val (key, ids) = (next($"id"), spark.range(0, 8, 1, 2))
    val byCall = ids.repartition(2, key)
    for (side <- List(
        byCall.select(key.as("key")),
        byCall.localCheckpoint().select(key.as("key")),
        ids.repartition(2, $"id").select($"id".as("key"), same($"id").as("value"))))
      assertTranslated(side.union(side).groupBy("key").agg(count("*"), max(side.columns.last)))
  }

  /** Only one side may hold NULL, so their kernels would differ. */
  @Test def aUnionStillMergesItsSidesByACall(): Unit = {
    val key = orZero($"id")
    def both = people.select("id").repartition(2, key).union(spark.range(8).toDF().repartition(2, key))
    for (adaptive <- List("true", "false")) withSettings("spark.sql.adaptive.enabled" -> adaptive) {
      inBothModes(assertTranslated(both.join(spark.range(8).toDF("other").hint("merge"), key === $"other")))
      assertSame(both.withColumn("task", spark_partition_id()))
    }
  }

  @Test def aSideOfAUnionMayReuseTheExchangeOfASubquery(): Unit = {
    spark.udf.register("next", next)
    def side(size: Int) = s"(SELECT * FROM range(0, $size, 1, 2) DISTRIBUTE BY next(id))"
    def few = spark.range(3).toDF("other").filter(s"other < (SELECT max(id) FROM ${side(8)})").hint("merge")
    for (adaptive <- List("true", "false")) withSettings("spark.sql.adaptive.enabled" -> adaptive) {
      val result = assertTranslated(few.join(spark.sql(side(8) + " UNION ALL " + side(9)), expr("next(id) = other"), "right"))
      assertTrue(plan(result).contains("ReusedExchange"))
    }
  }

  /** A stream always merges sessions in this way. */
  @Test def sessionsAreMergedFromPartialAggregates(): Unit =
    withSettings("spark.sql.streaming.sessionWindow.merge.sessions.in.local.partition" -> "true") {
      val session = session_window(timestamp_seconds($"id" * $"id"), "20 seconds")
      def query = people.groupBy(session, $"id" % 2).agg(sum(next($"id")), max("name"))
      assertSame(query)
      assertEquals(List("compiled"), report(query).map(_.status))
    }

  @Test def theTwoZerosStayApart(): Unit = assertTranslated(people.select(signedZero($"id")))
}
