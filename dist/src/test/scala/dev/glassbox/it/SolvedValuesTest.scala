package dev.glassbox.it

import java.math.{BigDecimal => JavaDecimal, RoundingMode}
import java.sql.{Date, Timestamp}
import java.text.SimpleDateFormat
import java.time.format.DateTimeFormatter
import java.time.{Instant, LocalDate, LocalDateTime, ZoneId}
import java.util.regex.Pattern
import java.util.{Locale, TimeZone}

import scala.util.{Random, Try}

import org.apache.spark.sql.catalyst.expressions._
import org.apache.spark.sql.catalyst.plans.logical.Filter
import org.apache.spark.sql.functions.{col, udf}
import org.apache.spark.sql.types.{DateType, Decimal, DecimalType, StringType, TimestampNTZType, TimestampType}
import org.apache.spark.sql.DataFrame
import org.junit.jupiter.api.Assertions.{assertEquals, assertTrue}
import org.junit.jupiter.api.Test

object SolvedValuesTest {
  case class Sale(m: BigDecimal, d: LocalDate)

  private def withCaptures = {
    val (limit, code, part) = (BigDecimal("12.5"), "ab(\\d+)".r, Pattern.compile("^a\\.b?"))
    List(
      "m" -> udf((m: BigDecimal) => m >= limit),
      "s" -> udf((s: String) => s match { case code(_) => true; case _ => false }),
      "s" -> udf((s: String) => code.findFirstIn(s).isDefined),
      "s" -> udf((s: String) => part.matcher(s).find))
  }

  private val onDecimals = List(
    udf((m: JavaDecimal) => m.compareTo(new JavaDecimal("12.5"))),
    udf((m: JavaDecimal) => m.doubleValue),
    udf((m: JavaDecimal) => m.multiply(JavaDecimal.valueOf(-100)).setScale(0, RoundingMode.HALF_UP).intValue),
    udf((m: JavaDecimal) => m.abs.divide(JavaDecimal.TEN, 1, RoundingMode.FLOOR)),
    udf((m: BigDecimal) => m * 1.1 - 3),
    udf((m: BigDecimal) => m / 3 * 3 >= 1),
    udf((m: BigDecimal) => m == BigDecimal(1) || m.signum < 0))

  private val functions = withCaptures ++ onDecimals.map("m" -> _) ++ onDecimals.map("w" -> _) ++ List(
    "t" -> udf((t: Timestamp) => t.toLocalDateTime.getYear),
    "t" -> udf((t: Timestamp) => t.getYear * 12 + t.getMonth),
    "t" -> udf((t: Timestamp) => t.toLocalDateTime.toLocalDate),
    "t" -> udf((t: Timestamp) => new Date(t.getTime)),
    "t" -> udf((t: Timestamp) => t.toString.substring(0, 10)),
    "t" -> udf((t: Timestamp) => t.after(Timestamp.valueOf("2024-01-01 00:00:00"))),
    "t" -> udf((t: Timestamp) => new SimpleDateFormat("yyyy-MM").format(t)),
    "t" -> udf((t: Timestamp) => new SimpleDateFormat("yyyyMMddHH", Locale.US).format(t)),
    "t" -> udf((t: Instant) => t.isBefore(Instant.parse("2024-01-01T00:00:00.000001Z"))),
    "t" -> udf((t: Instant) => t.atZone(ZoneId.of("Pacific/Kiritimati")).getYear),
    "z" -> udf((z: LocalDateTime) => z.getYear == 2024 && z.getMonthValue == 2),
    "z" -> udf((z: LocalDateTime) => z.format(DateTimeFormatter.ofPattern("yyyy-MM-dd HH"))),
    "d" -> udf((d: LocalDate) => d.format(DateTimeFormatter.ofPattern("yyyy-MM"))),
    "d" -> udf((d: LocalDate) => d.format(DateTimeFormatter.ofPattern("dd-MM-yyyy"))),
    "d" -> udf((d: LocalDate) => d.getYear * 10 + (d.getMonthValue - 1) / 3),
    "d" -> udf((d: LocalDate) => d.withDayOfMonth(1)),
    "d" -> udf((d: Date) => d.toString.take(7)),
    "d" -> udf((d: Date) => new SimpleDateFormat("yyyyMMdd").format(d)),
    "s" -> udf((s: String) => s.matches("ab?c.*")),
    "s" -> udf((s: String) => s.matches("ab[(]|c")),
    "s" -> udf((s: String) => s.matches("(?i)ab.*")),
    "s" -> udf((s: String) => s.take(2)),
    "s" -> udf((s: String) => s.takeRight(2)),
    "s" -> udf((s: String) => s.substring(0, 2)),
    "s" -> udf((s: String) => s.charAt(0) == 'a' || s.indexOf("b1") == 0))

  private val month = udf((d: LocalDate) => d.format(DateTimeFormatter.ofPattern("yyyy-MM")))
  private val gross = udf((m: BigDecimal) => m * 2)
  private val year = udf((t: Timestamp) => t.toLocalDateTime.getYear)
  private val isRecent = udf((t: Timestamp) => t.after(Timestamp.valueOf("2024-01-15 12:00:00.5")))
  private val isLarge = (sale: Sale) => sale.m > 30 && sale.d.getYear == 2024

  private val days = List("0001-01-01", "0999-12-31", "1481-03-01", "1582-10-04", "1582-10-15", "1900-12-31", "1970-01-01",
    "2011-12-30", "2023-12-31", "2024-01-01", "2024-02-29", "2024-03-01", "2024-12-31", "2567-01-01", "9999-12-31", "+10000-01-01")
  private val clocks = List("00:00:00", "00:00:00.000001", "09:59:59", "12:00:00", "23:59:59.999999")
  private val decimals = List("0", "0.005", "0.01", "0.999999999999999999", "1", "1.0000001", "12.49", "12.5", "42949672.97", "99999999.99")
  private val texts = List("", "a", "ab", "ab1", "AB1", "ac", "a.", "a.b", "b1", "c", "cab1", "a😀", "😀b", "é")

  private val places = List("UTC" -> "en-US", "Pacific/Kiritimati" -> "th-TH", "Etc/GMT+12" -> "ja-JP-u-ca-japanese",
    "Pacific/Apia" -> "ar-EG", "GMT+18" -> "ko-KR")

  private lazy val table = {
    val random = new Random(2)
    def pick(values: List[String]) = Option(values(random.nextInt(values.size))).filter(_ => random.nextInt(30) > 0)
    val rows = List.fill(200)((pick(days), pick(clocks), pick(decimals ++ decimals.map("-" + _)), pick(texts)))
    SparkSuite.stored(SparkSuite.spark.createDataFrame(rows).toDF("day", "clock", "number", "s").selectExpr(
      "cast(concat(day, ' ', clock, 'Z') as timestamp) as t", "cast(concat(day, ' ', clock) as timestamp_ntz) as z",
      "cast(day as date) as d", "cast(number as decimal(10, 2)) as m", "cast(number as decimal(38, 18)) as w", "s"))
  }
}

/** Filters on decimals, times, printed dates and patterns, whatever the executor's zone and locale. */
class SolvedValuesTest extends PushdownSuite {
  import SolvedValuesTest._
  import spark.implicits._

  private val random = new Random(1)
  private val edges = withSettings(List("datetime", "int96").map(kind => s"spark.sql.parquet.${kind}RebaseModeInWrite" -> "CORRECTED"): _*)(table)
  private lazy val rows = edges.queryExecution.toRdd.map(_.copy()).collect().toList

  @Test def noRowThatMatchesOrThrowsIsLost(): Unit = {
    val cases = draw(Integer.getInteger("glassbox.seeds", 2 * functions.size))
    cases.foreach(drawn => assertEquals(Nil, lost(drawn.exact, drawn.derived), drawn.toString))
    assertTrue(cases.size > functions.size, s"only ${cases.size} conditions gave a filter")
  }

  @Test def aBoundThatIsTooTightIsCaught(): Unit = {
    val caught = draw(functions.size).flatMap { drawn =>
      val wrong = drawn.derived.transformUp {
        case GreaterThanOrEqual(column, bound: Literal) => GreaterThanOrEqual(column, raised(bound))
        case StartsWith(column, Literal(prefix, _)) => StartsWith(column, Literal(prefix.toString + "b"))
      }
      wrong.references.map(_.name).filter(_ => lost(drawn.exact, wrong).nonEmpty)
    }
    assertTrue(Set("d", "m", "s", "t").subsetOf(caught.toSet), caught.toString)
  }

  @Test def filtersAreAsOneWouldWriteThem(): Unit = {
    val sales = SparkSuite.stored(spark.range(40).selectExpr("cast(id as decimal(10, 2)) as m",
      "date_add(date '2023-12-01', cast(id * 9 as int)) as d", "timestamp_seconds(1690000000 + id * 1000000) as t")
      .selectExpr("*", "struct(d) as sale"))
    def derives(parts: String*)(query: => DataFrame): Unit = {
      val filter = derived(assertSame(query))
      parts.foreach(part => assertTrue(filter.contains(part), filter))
    }
    derives("m >= 5.00", "m <= 6.25")(sales.filter(gross($"m").between(10, new JavaDecimal("12.5"))))
    derives("t >= 2023-12-3", "t <= 2025-01-0")(sales.filter(year($"t") === 2024))
    derives("t >= 2024-01-1")(sales.filter(isRecent($"t")))
    derives("d >= 2024-02-01", "d <= 2024-03-31")(sales.withColumn("month", month($"sale.d")).filter("month BETWEEN '2024-02' AND '2024-03'"))
    derives("m >= 30.01", "d >= 2024-01-01")(sales.select("m", "d").as[Sale].filter(isLarge).toDF())
    sales.select(month($"d").as("month")).createOrReplaceTempView("months")
    derives("d >= 2024-01-01", "d <= 2024-09-30")(spark.sql("SELECT * FROM months WHERE month LIKE '2024-0%'"))
  }

  private case class Drawn(exact: Expression, derived: Expression)

  /** Each function in turn, tested against what it gives for some row. */
  private def draw(count: Int): List[Drawn] = List.tabulate(count)(i => functions(i % functions.size)).flatMap {
    case (column, function) =>
      val call = bound(stock(edges.select(function(col(column))).queryExecution.optimizedPlan.expressions.head))
      val results = in(pick(places))(random.shuffle(rows).iterator.flatMap(row => Try(call.eval(row)).toOption)
        .filter(_ != null).take(2).toList).map(Literal(_, call.dataType).sql)
      val test = pick(List("r = %1$s", "r = %1$s", "r IN (%s, %s)", "r < %s", "r >= %s", "r > %s", "r <> %s", "r BETWEEN %s AND %s") ++
        List("startswith(r, left(%s, 4))").filter(_ => call.dataType == StringType)).format(results: _*)
      def conditions = conditionsOf(edges.withColumn("r", function(col(column))).filter(test))
      val exact = stock(conditions)
      conditions.filterNot(_.exists(_.isInstanceOf[ScalaUDF])).reduceOption(And).map(Drawn(exact.reduce(And), _))
  }

  /** In terms of the table's columns. Newer Sparks leave a filter above the projection of a costly call. */
  private def conditionsOf(query: DataFrame): Seq[Expression] = {
    val plan = query.queryExecution.optimizedPlan
    val aliases = plan.flatMap(_.expressions).collect { case alias: Alias => alias.exprId -> alias.child }.toMap
    plan.collect { case filter: Filter => conjuncts(filter.condition) }.flatten
      .map(_.transformUp { case name: Attribute => aliases.getOrElse(name.exprId, name) })
  }

  private def lost(exact: Expression, derived: Expression): List[String] = {
    val (test, admits) = (bound(exact), bound(derived))
    val removed = rows.filter(admits.eval(_) != true)
    places.flatMap(place => in(place)(removed.filter(row => Try(test.eval(row) == true).getOrElse(true)).map(row => s"$row in $place")))
  }

  private def raised(bound: Literal): Literal = (bound.value, bound.dataType) match {
    case (day: Int, DateType) => Literal(day + 3, DateType)
    case (micros: Long, TimestampType | TimestampNTZType) => Literal(micros + 86400000000L, bound.dataType)
    case (number: Decimal, _: DecimalType) => Literal(number + Decimal("0.01"))
    case _ => bound
  }

  private def in[T](place: (String, String))(body: => T): T = {
    val (zone, locale) = (TimeZone.getDefault, Locale.getDefault(Locale.Category.FORMAT))
    TimeZone.setDefault(TimeZone.getTimeZone(place._1))
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(place._2))
    try body
    finally {
      TimeZone.setDefault(zone)
      Locale.setDefault(Locale.Category.FORMAT, locale)
    }
  }

  private def conjuncts(condition: Expression): List[Expression] = condition match {
    case And(left, right) => conjuncts(left) ++ conjuncts(right)
    case other => List(other)
  }

  private def bound(expression: Expression): Expression = BindReferences.bindReference(expression, edges.queryExecution.analyzed.output)

  private def pick[T](choices: List[T]): T = choices(random.nextInt(choices.size))
}
