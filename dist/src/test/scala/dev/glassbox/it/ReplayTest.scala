package dev.glassbox.it

import java.util.concurrent.atomic.AtomicInteger

import org.apache.spark.sql.api.java.UDF1
import org.apache.spark.sql.functions._
import org.apache.spark.sql.types.IntegerType
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

object ReplayTest {
  case class Point(x: Int, y: Int)

  val calls = new AtomicInteger
  val counted = udf { (n: Long) => calls.incrementAndGet(); n }
  val quotient = udf((n: Long) => 1000 / (n - 20))
  val size = udf((s: String) => s.length)
  val checked = udf((n: Long) => if (n == 30) throw new IllegalStateException("thirty") else n * 2)
  val sum = udf((p: Point) => p.x + p.y)
  val isAdult = udf((age: Integer) => if (age == null) null else Integer.valueOf(age / 18))
  val unboxing = udf { (age: Integer) => calls.incrementAndGet(); age.intValue > 3 }

  /** The handler has an effect, so the kernel leaves those rows to the original. */
  def loggedQuotient(every: Long) = udf { (n: Long) =>
    try 1000 / (n % every)
    catch { case _: ArithmeticException => calls.incrementAndGet(); -1L }
  }

  val wrongType = udf(new UDF1[java.lang.Long, Any] { def call(n: java.lang.Long): Any = n }, IntegerType)
}

/** Rows that a kernel gives up on have the original's result, error and effects. */
class ReplayTest extends SparkSuite {
  import ReplayTest.{size => sizeOf, sum => sumOf, _}
  import spark.implicits._

  private def callsDuring(body: => Any): Int = {
    calls.set(0)
    body
    calls.get
  }

  @Test def errorsAreTheOriginals(): Unit =
    for (call <- Seq(quotient($"id"), sizeOf($"name"), checked($"id"))) {
      assertEquals(Nil, originals(people.select(call)))
      inBothModes(assertSameFailure(people.select(call)))
    }

  @Test def resultOfTheWrongClassFails(): Unit = inBothModes(assertSameFailure(people.select(wrongType($"id"))))

  @Test def nullThatCannotBeDecodedFails(): Unit = {
    val points = SparkSuite.stored(people.select(
      when($"id" =!= 3, struct(lit(1).as("x"), lit(2).as("y"))).as("missing"),
      struct($"age".as("x"), lit(2).as("y")).as("holed")))
    for (column <- points.columns) {
      assertEquals(Nil, originals(points.select(sumOf(col(column)))))
      inBothModes(assertSameFailure(points.select(sumOf(col(column)))))
    }
  }

  @Test def replayedRowsHaveTheirEffectsOnce(): Unit = inBothModes {
    val function = loggedQuotient(10)
    assertTranslated(people.select(function($"id")))
    val reported = report(people.select(function($"id"))).head
    assertTrue(reported.reason.startsWith("the original runs for the rows where it "), reported.toString)
    assertEquals(4, callsDuring(people.select(function($"id")).collect()))
  }

  @Test def argumentsAreNotEvaluatedAgainForAReplay(): Unit = inBothModes {
    assertEquals(40 + 4, callsDuring(people.select(loggedQuotient(10)(counted($"id"))).collect()))
  }

  @Test def rowsStayRightWhileTheKernelIsPausedAndResumed(): Unit = inBothModes {
    val function = loggedQuotient(7)
    assertTranslated(spark.range(0, 30000, 1, 1).select(function(when($"id" < 9000, 0L).otherwise($"id")).as("q")).groupBy("q").count())
  }

  @Test def neighbourSeesTheSameRows(): Unit = inBothModes {
    def query = people.filter(isAdult($"age").isNotNull && unboxing($"age"))
    assertSame(query)
    assertEquals(stock(callsDuring(query.collect())), callsDuring(query.collect()))
  }
}
