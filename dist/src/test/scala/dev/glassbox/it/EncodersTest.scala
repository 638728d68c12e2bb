package dev.glassbox.it

import java.math.{BigInteger, MathContext}
import java.time.LocalDate
import java.util.Collections

import scala.collection.mutable

import org.apache.spark.sql.{Column, DataFrame, Dataset, Row}
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder
import org.apache.spark.sql.functions._
import org.apache.spark.sql.types.StructType
import org.junit.jupiter.api.Assertions._
import org.junit.jupiter.api.Test

object EncodersTest {
  case class Patch(age: Option[Option[Int]])

  val third = udf((d: BigDecimal) => (d / 3).toString)
  val thirdOfFirst = udf((ds: Seq[BigDecimal]) => (ds.head / 3).toString)
  val bump = udf((bytes: Array[Byte]) => { bytes(0) = (bytes(0) + 1).toByte; bytes })
}

/** What an encoder rejects, loses or copies, a kernel does too. */
class EncodersTest extends SparkSuite {
  import EncodersTest._
  import spark.implicits._

  private val ids: Dataset[Long] = spark.range(1, 4, 1, 1).as[Long]

  private def rows(kind: String)(function: Long => Row): DataFrame =
    ids.map(function)(ExpressionEncoder(StructType.fromDDL("field " + kind), lenient = true))

  /** For a query in which one call is to be translated, and its neighbour need not be. */
  private def assertCompiled(columns: Column*): Unit =
    assertTrue(expressions(assertSame(ids.select(columns: _*))).exists(_.prettyName == "compiled"))

  @Test def rowTakesItsExternalTypes(): Unit = {
    assertTranslated(rows("struct<a:long>")(i => Row(if (i > 1) Row(i) else null)))
    assertTranslated(rows("array<long>")(i => Row(if (i > 1) Seq(i) else Array(i))))
    assertTranslated(rows("map<long,long>")(i => Row(Map(i -> i))))
    assertTranslated(rows("decimal(9,2)")(i => Row(if (i > 1) BigDecimal(i) else java.math.BigDecimal.valueOf(i))))
    assertTranslated(rows("date")(i => Row(LocalDate.ofEpochDay(i))))
  }

  @Test def rowRejectsWhatOnlyAUdfMayReturn(): Unit = {
    assertSameFailure(rows("struct<a:long,b:long>")(i => Row((i, i))))
    assertSameFailure(rows("array<struct<a:long,b:long>>")(i => Row(Seq((i, i)))))
    assertSameFailure(rows("struct<a:long>")(i => Row(if (i > 1) Row(i) else None)))
    assertSameFailure(rows("decimal(9,2)")(i => Row(Some(BigDecimal(i)))))
    assertSameFailure(rows("decimal(9,2)")(i => Row(BigInteger.valueOf(i))))
    assertSameFailure(rows("date")(i => Row(Some(LocalDate.ofEpochDay(i)))))
    assertSameFailure(rows("array<long>")(i => Row(Map(1 -> i).values)))
    assertSameFailure(rows("array<long>")(i => Row(Set(i))))
    assertSameFailure(rows("map<long,long>")(i => Row(Collections.singletonMap(i, i))))
  }

  @Test def collectionsOfCollections(): Unit = generated {
    assertTranslated(ids.map(i => (Seq(Set(i)), Seq(Array(i)), Map(i -> Map(i -> i)), Seq(Option(List(BigDecimal(i)))))))
  }

  @Test def elementsThatSparkRejects(): Unit = {
    assertSameFailure(ids.map(i => Seq(BigInt(i))))
    def mutableSets = ids.map(i => Seq(mutable.Set(i)))
    if (spark.version >= "4.1") assertTranslated(mutableSets)
    else if (spark.version < "4") assertSameFailure(mutableSets)
  }

  @Test def nullInNestedOptionsIsSomeNone(): Unit = generated {
    assertTranslated(people.as[Patch].map(_.age.isDefined))
    assertTranslated(people.select(udf((age: Option[Option[Int]]) => age.isDefined).apply($"age")))
    assertTranslated(people.select(udf((names: Seq[Option[Option[String]]]) => names.count(_.isDefined)).apply(array($"name"))))
  }

  @Test def someNullFailsInTheRowsOfAFlatMap(): Unit = {
    assertSameFailure(ids.flatMap(i => Seq[Option[String]](Some(if (i == 2) null else "a"))))
    assertSameFailure(ids.flatMap(i => Seq[(Long, Option[String])]((i, Some(if (i == 2) null else "a")))))
  }

  @Test def decimalOfAUdfLosesItsContext(): Unit = generated {
    assertTranslated(ids.select(third(udf((i: Long) => BigDecimal(i, new MathContext(3))).apply($"id"))))
    assertTranslated(ids.select(thirdOfFirst(udf((i: Long) => Seq(BigDecimal(i, new MathContext(3)))).apply($"id"))))
    assertTranslated(ids.select(-udf((i: Long) => BigInt(10).pow(36) + i).apply($"id")))
  }

  @Test def decimalOfATypedMapKeepsItsContext(): Unit = generated {
    assertTranslated(ids.map(i => BigDecimal(i, new MathContext(3))).select(third($"value")))
  }

  @Test def nestedResultsAreHashedAsBytes(): Unit = {
    val zero = udf((i: Long) => (1, if (i == 1) -0.0 else 0.0)).apply($"id")
    val sets = assertSame(ids.agg(size(collect_set(zero)), mode(zero)("_2")))
    // Later versions take the two zeros for one.
    if (spark.version < "4.2") assertEquals(2, sets.head().getInt(0))
    assertTranslated(ids.agg(size(collect_set(zero("_2"))), size(collect_list(zero))))
  }

  @Test def arraysInAnArgumentAreEqualOnlyToThemselves(): Unit = {
    val arrays = array(unhex($"id".cast("string")), unhex(lit("ff")))
    val sought = udf((all: Seq[Array[Byte]]) => all.indexOf(all.last))
    val doubled = udf((all: Seq[Array[Byte]]) => (all ++ all).distinct.size)
    val same = udf((all: Seq[Array[Byte]]) => all == all.reverse.reverse)
    assertEquals(Row(1, 2, true), assertSame(ids.select(sought(arrays), doubled(arrays), same(arrays))).head())
  }

  @Test def bytesOfAUdfAreACopy(): Unit = inBothModes {
    val captured = Array[Byte](1)
    val bytes = unhex($"id".cast("string"))
    assertCompiled(bump(udf((i: Long) => if (i > 0) captured else null).apply($"id")))
    assertCompiled(bump(udf((i: Long) => if (i > 0) "a".getBytes("UTF-8") else null).apply($"id")))
    assertCompiled(bump(udf((given: Array[Byte]) => given).apply(bytes)), hex(bytes))
  }
}
