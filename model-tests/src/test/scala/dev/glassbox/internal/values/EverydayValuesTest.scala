package dev.glassbox.internal.values

import java.security.MessageDigest
import java.sql.{Date, Timestamp}
import java.text.SimpleDateFormat
import java.time._
import java.time.format.DateTimeFormatter
import java.time.temporal.ChronoUnit
import java.util.{Calendar, Locale, TimeZone}

import scala.collection.JavaConverters._
import scala.util.{Failure, Success, Try}

import com.fasterxml.jackson.databind.ObjectMapper
import org.apache.spark.ml.linalg.{DenseVector, SparseVector, Vector, Vectors}
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

object JobUtils {
  val patterns: Seq[String] = Seq("yyyy-MM-dd", "dd/MM/yyyy", "yyyyMMdd")
  val holidays: Set[LocalDate] = Set(LocalDate.of(2024, 1, 31), LocalDate.of(2000, 2, 29))
  lazy val mapper: ObjectMapper = new ObjectMapper

  def toMillis(text: String, pattern: String = "yyyy-MM-dd HH:mm:ss"): Long = {
    val format = new SimpleDateFormat(pattern, Locale.ENGLISH)
    format.setTimeZone(TimeZone.getTimeZone("GMT+8"))
    format.parse(text).getTime
  }

  def kindOf(value: Any): String = value match {
    case _: Number => "number"
    case _: Comparable[_] => "comparable"
    case _: java.io.Serializable => "serializable"
    case _ => "other"
  }

  def round(x: Double, places: Int): Double =
    new java.math.BigDecimal(java.lang.Double.toString(x))
      .setScale(places, java.math.BigDecimal.ROUND_HALF_UP)
      .doubleValue
}

/** Whole functions, in the manner of public Spark jobs. */
class EverydayValuesTest extends ScalaDifferential {
  private def dates(position: Int) =
    also(position, "2024-02-29", "2024-03-04", "29/02/2024", "20240229", "2024-02-29 13:45:00")

  @Test def parsingDates(): Unit = {
    check(
      (s: String) =>
        JobUtils.patterns.flatMap(p => Try(new SimpleDateFormat(p).parse(s)).toOption)
          .headOption.map(d => new Date(d.getTime)),
      dates(0))
    check(
      (s: String) =>
        Try(JobUtils.toMillis(s)) match {
          case Success(millis) => millis / 1000
          case Failure(_) => 0L
        },
      dates(0))
    check(
      (s: String) => {
        val formats = List("yyyy-MM-dd", "dd/MM/yyyy").map(DateTimeFormatter.ofPattern)
        formats.map(f => Try(LocalDate.parse(s, f))).find(_.isSuccess).map(_.get.toString)
          .getOrElse("")
      },
      dates(0))
    check(
      (from: String, to: String) => {
        val format = new SimpleDateFormat("yyyy-MM-dd")
        ((format.parse(to).getTime - format.parse(from).getTime) / (24 * 3600 * 1000)).toInt
      },
      dates(0),
      dates(1))
    check(
      (s: String) => {
        val calendar = Calendar.getInstance
        calendar.setTime(new SimpleDateFormat("yyyy-MM-dd").parse(s))
        calendar.get(Calendar.DAY_OF_WEEK) match {
          case Calendar.SATURDAY | Calendar.SUNDAY => "weekend"
          case _ => "weekday"
        }
      },
      dates(0))
  }

  @Test def walkingDates(): Unit = {
    check((d: Date, n: Int) => (0 until n).map(i => d.toLocalDate.plusDays(i).toString), small())
    check((d: LocalDate) => {
      var next = d.plusDays(1)
      while (next.getDayOfWeek == DayOfWeek.SATURDAY || next.getDayOfWeek == DayOfWeek.SUNDAY) {
        next = next.plusDays(1)
      }
      next
    })
    check((d: Date) => JobUtils.holidays.contains(d.toLocalDate))
    check((ts: Seq[Timestamp]) =>
      ts.map(_.getTime).sorted.sliding(2).count(p => p.last - p.head > 1800000))
    check((ds: Seq[Date]) => if (ds.isEmpty) null else ds.maxBy(_.getTime))
    check((t: Timestamp) =>
      Option(t).map(x => Timestamp.valueOf(x.toLocalDateTime.truncatedTo(ChronoUnit.HOURS))))
    check((d: Date) => s"${d.toLocalDate.getYear}-Q${(d.toLocalDate.getMonthValue + 2) / 3}")
    check((seconds: Int) =>
      Instant.ofEpochSecond(seconds).atOffset(ZoneOffset.UTC)
        .format(DateTimeFormatter.BASIC_ISO_DATE))
  }

  @Test def typeTests(): Unit = {
    check((x: Double) => JobUtils.kindOf(BigDecimal(x)) + JobUtils.kindOf(BigInt(1)))
    check((x: Double) => JobUtils.kindOf(java.math.BigDecimal.valueOf(x)))
    check((t: Instant) => JobUtils.kindOf(t.atZone(ZoneOffset.UTC)))
    check((b: Array[Byte]) => JobUtils.kindOf(java.nio.ByteBuffer.wrap(b)))
    check((s: String) => JobUtils.kindOf(new java.net.URI(s)) + JobUtils.kindOf(new ObjectMapper))
    check((n: Long) => TimeZone.getTimeZone("US/Pacific").inDaylightTime(new java.util.Date(n)))
  }

  @Test def money(): Unit = {
    check((x: Double) => JobUtils.round(x * 1.19, 2))
    check((price: BigDecimal, count: Int) =>
      Option(price).map(_ / 1000 * (count % 100)).getOrElse(BigDecimal(0))
        .setScale(2, BigDecimal.RoundingMode.HALF_UP))
    check((s: String) =>
      Try(BigDecimal(s.replace(",", "").stripPrefix("$")).toDouble).getOrElse(0.0))
  }

  @Test def hashing(): Unit = {
    check((s: String) =>
      String.format("%032x", new java.math.BigInteger(1, MessageDigest.getInstance("MD5")
        .digest(s.getBytes("UTF-8")))))
    check((parts: Seq[String]) => {
      val digest = MessageDigest.getInstance("SHA-1")
      parts.foreach(part => digest.update(part.getBytes))
      java.util.Base64.getEncoder.encodeToString(digest.digest)
    })
  }

  @Test def vectors(): Unit = {
    check((v: Vector) => v.toArray.zipWithIndex.sortBy(-_._1).take(3).map(_._2))
    check(
      (a: Vector, b: Vector) => {
        val dot = a.toArray.zip(b.toArray).map { case (x, y) => x * y }.sum
        dot / (Vectors.norm(a, 2) * Vectors.norm(b, 2))
      },
      mayReplay("-0.0"))
    check((xs: Seq[Double]) => Vectors.dense(xs.toArray))
    check((v: Vector) =>
      v match {
        case DenseVector(values) => values.count(_ != 0)
        case SparseVector(_, indices, _) => indices.length
      })
    check((ids: Seq[Int]) => Vectors.sparse(100, ids.map(_.abs % 100).distinct.map(i => (i, 1.0))))
  }

  @Test def documents(): Unit = {
    check(
      (url: String) =>
        Option(new java.net.URI(url).getQuery).flatMap(_.split("&").find(_.startsWith("q="))),
      also(0, "http://a.invalid/?x=1&q=2"))
    check(
      (json: String) =>
        JobUtils.mapper.readTree(json).get("tags").elements.asScala.map(_.asText).toList,
      also(0, """{"tags":["a",2]}"""))
  }
}
