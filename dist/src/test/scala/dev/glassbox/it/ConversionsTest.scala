package dev.glassbox.it

import java.sql.{Date, Timestamp}
import java.time.{Instant, LocalDate, LocalDateTime}

import scala.collection.mutable

import org.apache.spark.ml.linalg.{Vector => MlVector, Vectors}
import org.apache.spark.sql.{DataFrame, Row}
import org.apache.spark.sql.api.java.UDF1
import org.apache.spark.sql.catalyst.expressions.ScalaUDF
import org.apache.spark.sql.expressions.UserDefinedFunction
import org.apache.spark.sql.functions._
import org.apache.spark.sql.types.StringType
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

import dev.glassbox.internal.jvm.Binding
import dev.glassbox.internal.spark.binding.UdfBindings

object Colour extends Enumeration { val Red: Value = Value }

object ConversionsTest {
  case class Inner(id: Long, name: String)
  case class Outer(inner: Inner, age: Option[Int], marks: Seq[Int])

  def classOfArgument[T: scala.reflect.runtime.universe.TypeTag] = udf((value: T) => value.getClass.getName)
  def same[T: scala.reflect.runtime.universe.TypeTag] = udf((value: T) => value)
  val classInJava = udf(new UDF1[AnyRef, String] { def call(value: AnyRef): String = value.getClass.getName }, StringType)
  val vector = udf((x: Double) => Vectors.dense(x, 1))
  val nameOfRow = udf((row: Row) => row.getAs[String]("name"))
  val idOfInner = udf((outer: Outer) => outer.inner.id)
}

/** What Glassbox takes Spark to build for a function is what Spark really builds. */
class ConversionsTest extends SparkSuite {
  import ConversionsTest._
  import spark.implicits._

  private val values: DataFrame = SparkSuite.stored(people.select(
    $"*",
    map($"id", $"name").as("lookup"),
    ($"score" / 7).cast("decimal(12,3)").as("price"),
    date_add(lit("2024-02-20"), $"id".cast("int")).as("day"),
    timestamp_seconds($"id" * 100000).as("time"),
    timestamp_seconds($"id").cast("timestamp_ntz").as("clock"),
    $"name".cast("binary").as("bytes"),
    vector($"score").as("features"),
    struct(struct($"name", $"id").as("inner"), $"age", $"marks", $"score").as("nested")))

  private def callOf(function: UserDefinedFunction, column: String): ScalaUDF =
    values.select(function(col(column))).queryExecution.analyzed.expressions.head.collectFirst { case call: ScalaUDF => call }.get

  /** Asserts that the binding is either unknown or names a class of the real argument. */
  private def isKnown(function: UserDefinedFunction, column: String): Boolean = {
    val named = UdfBindings.parameters(callOf(function, column)).get(0) match {
      case leaf: Binding.Leaf => Some(leaf.className)
      case sequence: Binding.Sequence => Some(sequence.className)
      case mapping: Binding.Mapping => Some(mapping.className)
      case _: Binding.Row => Some("org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema")
      case _ => None
    }
    named.foreach { name =>
      val real = stock(values.filter($"id" === 3).select(function(col(column))).as[String].head())
      assertTrue(Class.forName(name).isAssignableFrom(Class.forName(real)), s"$column is a $real, not a $name")
    }
    named.isDefined
  }

  private val sequences = Seq(
    classOfArgument[Seq[Int]], classOfArgument[List[Int]], classOfArgument[IndexedSeq[Int]], classOfArgument[Vector[Int]],
    classOfArgument[Set[Int]], classOfArgument[Array[Int]], classOfArgument[Array[Integer]],
    classOfArgument[mutable.WrappedArray[Int]], classOfArgument[mutable.Seq[Int]], classOfArgument[mutable.ArrayBuffer[Int]])

  @Test def collectionsOfAnEncoder(): Unit = {
    sequences.foreach(function => assertTrue(isKnown(function, "marks")))
    assertTrue(isKnown(classOfArgument[Map[Long, String]], "lookup"))
    assertTrue(isKnown(classOfArgument[scala.collection.Map[Long, String]], "lookup"))
    assertFalse(isKnown(classOfArgument[mutable.Map[Long, String]], "lookup"))
  }

  @Test def collectionsOfAnInterpretedEncoder(): Unit =
    assertTrue(interpreted(sequences.count(isKnown(_, "marks"))) >= 3)

  @Test def valuesWithoutAnEncoder(): Unit = {
    values.columns.foreach(column => assertTrue(isKnown(classInJava, column), column))
    withSettings("spark.sql.datetime.java8API.enabled" -> "true") {
      Seq("day", "time").foreach(column => assertTrue(isKnown(classInJava, column), column))
    }
  }

  @Test def valuesPassThroughUnchanged(): Unit = inBothModes {
    assertTranslated(values.select(
      same[Int].apply($"age"), same[Integer].apply($"age"), same[Option[Long]].apply($"age"), same[String].apply($"name"),
      same[Array[Byte]].apply($"bytes"), same[BigDecimal].apply($"price"), same[java.math.BigDecimal].apply($"price"),
      same[Date].apply($"day"), same[LocalDate].apply($"day"), same[Timestamp].apply($"time"), same[Instant].apply($"time"),
      same[LocalDateTime].apply($"clock"), same[MlVector].apply($"features"), same[Array[Int]].apply($"marks"),
      same[Inner].apply($"nested.inner"), nameOfRow($"nested.inner")))
  }

  @Test def nestedValuesPassThroughUnchanged(): Unit = generated {
    assertTranslated(values.select(
      same[Outer].apply($"nested"), same[Seq[Option[Int]]].apply($"marks"), same[Map[Long, String]].apply($"lookup"),
      same[Option[Inner]].apply($"nested.inner"), same[Seq[Inner]].apply(array($"nested.inner"))))
  }

  @Test def unknownConversionKeepsTheOriginal(): Unit =
    assertEquals(List("UDF"), originals(assertSame(values.select(same[Colour.Value].apply(when($"id" > 1, "Red"))))))

  @Test def onlyTheFieldsOfAStructThatAreUsedAreRead(): Unit = inBothModes {
    val path = PushdownSuite.newPath()
    values.select("nested").write.orc(path)
    val table = if (spark.version >= "4.1") values else spark.read.orc(path)
    val result = assertTranslated(table.select(idOfInner($"nested")))
    assertEquals("struct<nested:struct<inner:struct<id:bigint>>>", scan(result).requiredSchema.simpleString)
  }
}
