package dev.glassbox.it

import org.apache.spark.sql.functions._
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

object PushdownJoinsTest {
  def isSmall = udf((n: Long) => n > 0 && n < 3)
  def quotient = udf((n: java.lang.Long) => 2 / n)
  def isAbove(limit: Long) = (pair: TwoLongs) => pair.b > limit

  /** No row of the first partition has a positive value. */
  lazy val facts = SparkSuite.stored(SparkSuite.spark.range(8).selectExpr("id % 4 as value", "id % 4 as part"), "part")
  lazy val sizes = SparkSuite.stored(SparkSuite.spark.range(6).selectExpr("id", "id as size"))
}

/** Where a derived filter below a join would change more than what its own side reads. */
class PushdownJoinsTest extends PushdownSuite {
  import PushdownJoinsTest._
  import spark.implicits._

  spark.udf.register("isSmall", isSmall)
  sizes.createOrReplaceTempView("sizes")

  private val small = broadcast(sizes.filter(isSmall($"size")))
  private val smallIds = "SELECT id FROM sizes WHERE isSmall(size)"
  private val positive = facts.filter($"value" > 0)

  @Test def aPlainKeyPrunesTheOtherSide(): Unit =
    for (query <- List(() => facts.join(small, $"part" === $"id"), () => facts.filter(s"part IN ($smallIds)")))
      assertTrue(derived(assertTranslated(query())).contains("dynamicpruning"))

  @Test def aKeyThatFailsMeetsNoPartitionWithoutRows(): Unit = withSettings("spark.sql.ansi.enabled" -> "true") {
    assertTranslated(positive.join(small, expr("2 div part") === $"id"))
    assertTranslated(positive.join(small, quotient($"part") === $"id"))
    assertTranslated(positive.select(quotient($"part").as("key")).join(small, $"key" === $"id"))
    assertTranslated(positive.filter(s"2 div part IN ($smallIds)"))
    assertTranslated(positive.filter(s"EXISTS ($smallIds AND id = 2 div part)"))
    assertTranslated(positive.join(broadcast(sizes.filter(s"id IN ($smallIds)")), expr("2 div part") === $"id"))
  }

  @Test def aRowThatIsNotJoinedStillMovesTheWatermark(): Unit = {
    def windows = Streams.results(List(List(1 -> 10, 5 -> 2000)))(
      _.withWatermark("time", "1 second").join(small, $"key" === $"id").groupBy(window($"time", "10 seconds")).count())
    val expected = stock(windows)
    assertEquals(1, expected.size)
    assertEquals(expected, windows)
  }

  /** The second run has another filter, and a partner for the row of the first. */
  @Test def aJoinOfStreamsKeepsTheRowsThatALaterFilterRejects(): Unit = {
    def pairs = {
      val limits = Iterator(10L, 0L)
      Streams.results(List(List(1 -> 0), List(2 -> 1))) { stream =>
        stream.select($"key".as("b")).join(stream.select(second($"time").as("a")), $"a" === $"b").as[TwoLongs].filter(isAbove(limits.next()))
      }
    }
    assertEquals(List("[1,1]"), stock(pairs))
    assertEquals(List("[1,1]"), pairs)
  }

  /** Spark would not run a join at all whose broadcast side is empty. */
  @Test def anObservedSideStillRuns(): Unit = {
    val observed = spark.range(6).toDF("a").observe("seen", count(lit(1)))
    val result = assertTranslated(observed.join(broadcast(sizes.toDF("id", "b")), $"a" === $"id").as[TwoLongs].filter(isAbove(1000)))
    assertEquals(Some(6L), result.queryExecution.observedMetrics.get("seen").map(_.getLong(0)))
  }
}
