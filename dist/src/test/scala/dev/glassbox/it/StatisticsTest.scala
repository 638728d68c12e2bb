package dev.glassbox.it

import java.lang.ref.WeakReference
import java.util.concurrent.ConcurrentLinkedQueue

import dev.glassbox.internal.spark.stats.Statistics
import dev.glassbox.it.forgery.{Forgery, Parses}
import dev.glassbox.it.sources.Listeners
import org.apache.spark.scheduler.{SparkListener, SparkListenerStageCompleted}
import org.apache.spark.sql.{Dataset, SparkSession}
import org.apache.spark.sql.api.java.UDF1
import org.apache.spark.sql.catalyst.parser.ParseException
import org.apache.spark.sql.functions._
import org.apache.spark.sql.streaming.Trigger
import org.apache.spark.sql.types.StringType
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

object StatisticsTest {
  val next = Stateless.successor.withName("next")
  val text = udf((n: Long) => n.toString.reverse).withName("text")
  val clock = udf((n: Long) => n + System.nanoTime() * 0).withName("clock")
  val late = udf((n: Long) => n > 89 && System.nanoTime() != 0).withName("late")
  val parsed = udf((n: Long) => BigInt(if (n == 20) "x" else "1").toLong).withName("parsed")
  val java = udf(new UDF1[_root_.java.lang.Long, String] { def call(n: _root_.java.lang.Long) = "n" + n }, StringType).withName("java")
  def logging(every: Long) = ReplayTest.loggedQuotient(every).withName("logging")

  def typed(session: SparkSession): Dataset[Long] = {
    import session.implicits._
    session.range(0, 100, 1, 1).as[Long]
  }
  val isOdd = (n: Long) => n.toString.last % 2 == 1
  val digits = (n: Long) => n.toString.length
  val pair = (n: Long) => Seq(n, -n)
  val stamped = (n: Long) => n + System.nanoTime()
  val isLate = (row: Tuple1[Long]) => row._1 > 89 && System.nanoTime() != 0
  def heavy(table: Array[Long]) = udf((n: Long) => table(n.toInt).toString.reverse).withName("heavy")

  val listenersAfter = (rows: Iterator[Any]) => {
    rows.foreach(_ => ())
    Iterator(Listeners.ofThisTask())
  }
  val first = (row: Tuple1[Long]) => row._1
}

class StatisticsTest extends StatisticsSuite {
  import StatisticsTest._
  private val id = col("id")

  @Test def eachKindOfFunctionIsCountedAndTheUntranslatedComeFirst(): Unit = inBothModes() { session =>
    numbers(session).select(next(id), text(id), java(id), logging(10)(id), clock(id)).collect()
    stored(session).filter(late(id)).collect()
    numbers(session, 5).select(clock(id)).collect()
    val rows = statistics(session)
    assertEquals(
      "name language defined_at status fast_rows replayed_rows original_rows commonest_cause verified_rows differences reason",
      rows.head.row.schema.fieldNames.mkString(" "))
    assertEquals(
      List(
        "clock" -> ("original", 0, 0, 105), "late" -> ("partial", 0, 0, 100), "logging" -> ("compiled", 90, 10, 0),
        "java" -> ("compiled", 100, 0, 0), "next" -> ("native", 100, 0, 0), "text" -> ("compiled", 100, 0, 0)),
      rows.map(row => row.text("name") -> row.rows))
    assertTrue(rows(0).text("reason").contains("nanoTime"), rows(0).toString)
    assertTrue(rows(0).text("defined_at").startsWith("StatisticsTest.scala:"), rows(0).toString)
    assertTrue(rows(2).text("commonest_cause").contains("incrementAndGet"), rows(2).toString)
    assertEquals("java", rows(3).text("language"))
  }

  @Test def aTaskThatStartsAKernelManyTimesKeepsOnlyItsCounts(): Unit = inBothModes() { session =>
    val query = session.range(0, 50, 1, 50).select(heavy(new Array[Long](1 << 18))(id)).coalesce(1)
    val (listeners, bytes) = query.rdd.mapPartitions(listenersAfter).first()
    assertEquals(1, listeners)
    assertTrue(bytes < (1 << 20), s"$bytes bytes")
    assertEquals(("compiled", 50, 0, 0), shown(session, "heavy").rows)
  }

  /** Spark sends the expressions of such a metric back to the driver with each task's result. */
  @Test def anObservedMetricMayCallAFunction(): Unit = inBothModes() { session =>
    val query = session.range(0, 100, 1, 2).observe("seen", max(text(id)), sum(next(id)))
    query.collect()
    assertEquals(Seq("99", 5050L), query.queryExecution.observedMetrics("seen").toSeq)
  }

  @Test def typedOperatorsAreCountedAsTheyWereFused(): Unit = inBothModes() { session =>
    import session.implicits._
    val queries = Map(
      "filter" -> typed(session).filter(isOdd),
      "filter.map" -> typed(session).filter(isOdd).map(digits),
      "flatMap" -> typed(session).flatMap(pair))
    for ((name, query) <- queries) {
      query.collect()
      assertEquals(("compiled", 100, 0, 0), shown(session, name).rows)
      val plan = query.queryExecution.executedPlan.toString
      assertTrue(plan.contains(s"compiled:$name(id#"), plan)
    }
    typed(session).map(stamped).collect()
    assertEquals(("original", 0, 0, 100), shown(session, "map").rows)
  }

  @Test def filterDerivedFromTheHeadOfAChainMakesItPartial(): Unit = {
    val session = newSession()
    import session.implicits._
    stored(session).toDF("_1").as[Tuple1[Long]].filter(isLate).map(first).collect()
    assertEquals(List("filter.map partial"), statistics(session).map(row => row.text("name") + " " + row.text("status")))
  }

  @Test def pausedRowsCountAsReplayed(): Unit = inBothModes() { session =>
    numbers(session, 1000).select(logging(1)(id)).collect()
    val row = shown(session, "logging")
    assertEquals(("compiled", 0, 1000, 0), row.rows)
    assertTrue(row.text("commonest_cause").matches(".*incrementAndGet.*not tried on 968 rows.*"), row.toString)
  }

  @Test def rowThatFailsTheQueryIsCounted(): Unit = {
    val session = newSession()
    assertThrows(classOf[Exception], () => numbers(session).select(parsed(id)).collect())
    assertEquals(("compiled", 20, 1, 0), shown(session, "parsed").rows)
    assertEquals("throws NumberFormatException", shown(session, "parsed").text("commonest_cause"))
  }

  @Test def kernelThatFailsAloneIsToldFromAFunctionThatThrows(): Unit = {
    val session = newSession()
    numbers(session).select(udf(Forgery.forged(classOf[Parses])).withName("parses")(id)).collect()
    val row = shown(session, "parses")
    assertEquals(("compiled", 99, 1, 0), row.rows)
    assertTrue(row.text("commonest_cause").matches(".*fails with NumberFormatException in .*the original does not"), row.toString)
  }

  @Test def rowsAreCountedOnceForEachTimeThatTheyRun(): Unit = {
    val session = newSession()
    val twice = numbers(session).select(next(id), clock(id), text(id))
    twice.collect()
    twice.collect()
    numbers(session, 10).groupBy(id > 3).agg(sum(next(id)), sum(clock(id)), count(text(id))).collect()
    // Adaptive execution drops a stage that gives no rows from the final plan.
    numbers(session, 1000).filter(clock(id) < 0).groupBy(id % 3).count().collect()
    assertEquals(List(("original", 0, 0, 1210), ("native", 210, 0, 0), ("compiled", 210, 0, 0)), statistics(session).map(_.rows))
  }

  @Test def equalSubplansAreStillReused(): Unit = {
    val session = newSession("spark.sql.adaptive.enabled" -> "false")
    import session.implicits._
    def side = typed(session).map(digits).select(text(col("value"))).repartition(2)
    side.union(side).collect()
    assertEquals(List.fill(2)(("compiled", 100, 0, 0)), statistics(session).map(_.rows))
  }

  @Test def dryRunShowsWhatWouldBeAndCountsOriginalRows(): Unit = {
    val session = newSession("spark.glassbox.dryRun" -> "true")
    import session.implicits._
    numbers(session).select(next(id), text(id)).collect()
    typed(session).map(digits).collect()
    assertEquals(List("compiled", "native", "compiled").map((_, 0, 0, 100)), statistics(session).map(_.rows))
    statistics(session).foreach(row => assertTrue(row.text("reason").startsWith("dry run"), row.toString))
  }

  @Test def reportsAndQueriesWithGlassboxOffLeaveNoTrace(): Unit = {
    val session = newSession()
    session.udf.register("text", text)
    session.sql("EXPLAIN UDFS SELECT text(id) FROM range(5)").collect()
    session.conf.set("spark.glassbox.enabled", "false")
    session.sql("SELECT text(id) FROM range(5)").collect()
    assertEquals(0, session.sql("/* all */ show\nudf Stats ; -- of it").collect().length)
    assertThrows(classOf[ParseException], () => session.sql("SHOW UDF STATS text"))
  }

  @Test def cachesAndStreamsCountForTheSessionThatStartedThem(): Unit = {
    val (session, other) = (newSession(), newSession())
    val source = SparkSuite.folder.resolve("counted").toString
    numbers(other, 30).write.parquet(source)
    session.readStream.schema("id long").parquet(source).select(text(id), clock(id))
      .writeStream.foreachBatch((batch: Dataset[org.apache.spark.sql.Row], _: Long) => { batch.collect(); () })
      .trigger(Trigger.AvailableNow()).start().awaitTermination()
    val cached = numbers(session, 7).select(text(id), clock(id)).cache()
    try for (_ <- 1 to 2) cached.select("*").collect()
    finally cached.unpersist()
    assertEquals(List(("original", 0, 0, 37), ("compiled", 37, 0, 0)), statistics(session).map(_.rows))
    assertEquals(Nil, statistics(other))
  }

  @Test def textsAreRedactedAndCut(): Unit = {
    val session = newSession("spark.sql.redaction.string.regex" -> "hunter\\d+|nano")
    numbers(session).select(clock.withName("hunter2" + "x" * 5000)(id)).collect()
    val row = statistics(session).head
    assertTrue(row.text("name").matches("\\*+\\(redacted\\)x+\\.\\.\\."), row.toString)
    assertEquals(200, row.text("name").length)
    assertFalse(row.text("reason").contains("nano"), row.toString)
  }

  @Test def stagePageHasTheCountsUnderAPlainName(): Unit = {
    val session = newSession()
    val seen = new ConcurrentLinkedQueue[String]
    val listener = new SparkListener {
      override def onStageCompleted(event: SparkListenerStageCompleted): Unit =
        event.stageInfo.accumulables.values.foreach(info => seen.add(s"${info.name.get}=${info.value.get}"))
    }
    session.sparkContext.addSparkListener(listener)
    numbers(session).select(logging(10).withName("<b>")(id), next(id)).collect()
    statistics(session)
    session.sparkContext.removeSparkListener(listener)
    assertTrue(seen.contains("Glassbox: b, fast rows=90") && seen.contains("Glassbox: b, replayed rows=10"), seen.toString)
  }

  @Test def applicationListsASessionWithoutHoldingIt(): Unit = {
    def listed = Statistics.of(SparkSuite.spark.sparkContext).stream().anyMatch(_.name == "passing")
    def visit() = {
      val session = newSession()
      numbers(session).select(text.withName("passing")(id)).queryExecution.executedPlan
      assertTrue(listed)
      new WeakReference(session)
    }
    val session = visit()
    Iterator.range(0, 5).takeWhile(_ => session.get != null).foreach(_ => System.gc())
    assertNull(session.get)
    assertFalse(listed)
  }
}
