package dev.glassbox.it

import java.util.concurrent.atomic.AtomicInteger

import org.apache.spark.api.java.function.MapFunction
import org.apache.spark.sql.{Dataset, Encoders, Row}
import org.apache.spark.sql.types.StructType
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Assumptions.assumeTrue
import org.junit.jupiter.api.Test

object TypedTest {
  case class Person(id: Long, age: Option[Int], name: String, score: Double, marks: Seq[Int])
  case class Strict(id: Long, age: Int)
  case class Guarded(id: Long, score: Double) { require(score < 50) }
  case class Counter(var id: Long)

  val effects = new AtomicInteger
  val isOld = (p: Person) => p.age.exists(_ > 30)
  val hasHighScore = (p: Person) => p.score > 25
  val summary = (p: Person) => (p.id * 2, p.score)
  val label: MapFunction[Person, String] = p => p.name + p.id
  val bump = (c: Counter) => { c.id += 1; true }
  val loggedQuotient = (p: Person) =>
    try { (p.name, 1000 / (p.id % 10)) }
    catch { case _: ArithmeticException => effects.incrementAndGet(); (p.name, -1L) }
}

/** Typed filter, map and flatMap build no object, and read only what they use. */
class TypedTest extends SparkSuite {
  import TypedTest._
  import spark.implicits._

  private val persons = people.as[Person]

  private def columnsRead(query: Dataset[_]): String = scan(query).requiredSchema.fieldNames.mkString(",")

  @Test def filterAlone(): Unit = inBothModes {
    assertTranslated(persons.filter(isOld))
    assertEquals("id,age", columnsRead(assertTranslated(persons.filter(isOld).select("id"))))
  }

  @Test def filtersThatSparkMergesReadTheFieldsOfBoth(): Unit =
    assertEquals("id,age,score", columnsRead(assertTranslated(persons.filter(isOld).filter(hasHighScore).select("id"))))

  @Test def chainIsOneKernel(): Unit = inBothModes {
    val result = assertTranslated(persons.filter(isOld).map(summary).filter(_._1 % 3 != 0).map(_.swap))
    assertEquals(1, expressions(result).count(_.prettyName == "compiled"))
    assertEquals("id,age,score", columnsRead(result))
  }

  /** A client of Spark Connect sends `map` as a function of a partition. */
  @Test def mapAsAConnectClientSendsIt(): Unit = {
    assumeTrue(spark.version >= "4")
    def wrapped[U](api: Class[_], function: AnyRef) = Class.forName("org.apache.spark.sql.internal.UDFAdaptors")
      .getMethod("mapToMapPartitions", api).invoke(null, function).asInstanceOf[Iterator[Person] => Iterator[U]]
    val replaying = persons.mapPartitions(wrapped[(String, Long)](classOf[Function1[_, _]], loggedQuotient))
    assertEquals("id,name", columnsRead(assertTranslated(persons.mapPartitions(wrapped[String](classOf[MapFunction[_, _]], label)))))
    assertTranslated(replaying.filter(_._2 < 400))
  }

  @Test def primitivesStringsAndOptions(): Unit = inBothModes {
    assertTranslated(spark.range(20).as[Long].filter(_ % 2 == 0).map(_ * 1.5))
    assertTranslated(people.select("name").as[String].filter(_.length > 4).map(_.length))
    assertTranslated(persons.map(_.age))
    assertTranslated(persons.map(_.name).filter(_.length > 4))
  }

  @Test def upCastColumnAndLiteral(): Unit =
    assertTranslated(people.selectExpr("cast(id as int) id", "3 age").as[Strict].filter(s => s.id > s.age))

  @Test def rows(): Unit = inBothModes {
    val encoder = Encoders.row(StructType.fromDDL("n long, name string"))
    assertTranslated(people.filter((row: Row) => row.getAs[Long]("id") > 4).map(row => Row(row.getLong(0), row.getString(2)))(encoder))
  }

  @Test def unusedResultsAreNotComputed(): Unit =
    assertEquals("age", columnsRead(assertTranslated(persons.filter(isOld).map(p => (p.name, p.score)).groupBy().count())))

  @Test def flatMap(): Unit = inBothModes {
    assertTranslated(persons.flatMap(_.marks))
    assertTranslated(persons.filter(isOld).flatMap(p => p.marks.map(mark => (p.name, mark))))
    assertTranslated(persons.flatMap(_.marks).filter(_ > 1).map(_ * 2L))
  }

  @Test def endlessFlatMapStaysLazy(): Unit =
    assertEquals(List(0, 1, 2), persons.flatMap(p => Iterator.from(p.id.toInt)).take(3).toList)

  @Test def javaLambdasAndBeans(): Unit = inBothModes {
    assertTranslated(JavaFunctions.promoted(people))
    assertTranslated(JavaFunctions.idAndNegation(people))
    assertSameFailure(JavaFunctions.failingWithACheckedException(people))
  }

  @Test def laterFunctionSeesAChangedObject(): Unit =
    assertSame(people.as[Counter].filter(bump).filter(_.id > 30).map(_.id))

  @Test def filtersThatSparkMayNotCombineHaveAnObjectEach(): Unit =
    withSettings("spark.sql.optimizer.excludedRules" -> "org.apache.spark.sql.catalyst.optimizer.CombineTypedFilters") {
      assertTranslated(people.as[Counter].filter(bump).filter(_.id > 30))
    }

  @Test def replayRunsTheOriginalsOnce(): Unit = inBothModes {
    assertTranslated(persons.map(loggedQuotient))
    effects.set(0)
    persons.map(loggedQuotient).collect()
    assertEquals(4, effects.get)
  }

  @Test def errorsAreTheOriginals(): Unit = inBothModes {
    assertSameFailure(people.as[Strict].map(_.age + 1))
    assertSameFailure(people.as[Guarded].map(_.id))
    assertSameFailure(persons.flatMap(p => Seq(p.name.length)))
    assertSameFailure(persons.map(p => if (p.id == 5) null else p))
  }

  @Test def operatorThatNeedsTheObjectsKeepsThem(): Unit = {
    def query = persons.map(summary).mapPartitions(_.take(3))
    assertSame(query)
    assertEquals(List("map" -> "original", "MapPartitions" -> "original"), report(query).map(r => r.name -> r.status))
  }
}
