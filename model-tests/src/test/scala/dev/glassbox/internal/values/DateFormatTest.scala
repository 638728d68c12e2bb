package dev.glassbox.internal.values

import java.sql.{Date, Timestamp}
import java.text.{ParseException, ParsePosition, SimpleDateFormat}
import java.time._
import java.time.format.{DateTimeFormatter, DateTimeFormatterBuilder, DateTimeParseException}
import java.time.temporal.ChronoField
import java.util.{Locale, TimeZone}

import scala.util.Try

import org.apache.commons.lang3.time.{DateFormatUtils, DateUtils, FastDateFormat}
import org.joda.time.{DateTime, DateTimeZone, Days}
import org.joda.time.format.DateTimeFormat
import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

object Formats {
  val compact: DateTimeFormatter = DateTimeFormatter.ofPattern("yyyyMMdd")
  val monthly: SimpleDateFormat = new SimpleDateFormat("yyyy/MM")
  val perThread: ThreadLocal[SimpleDateFormat] = new ThreadLocal[SimpleDateFormat] {
    override def initialValue: SimpleDateFormat = new SimpleDateFormat("yyyy-MM-dd")
  }
  val modern: ThreadLocal[DateTimeFormatter] = ThreadLocal.withInitial(() => compact)
  val counter: ThreadLocal[Integer] = ThreadLocal.withInitial(() => Integer.valueOf(1))
}

class DateFormatTest extends ScalaDifferential {
  private def texts = also(
    0,
    "2024-02-29", "2023-02-29", "2024-1-5", "20240229", "29/02/2024", "10:15:30", "1500-01-01",
    "2024-03-10 02:30:00", "2024-11-03 01:30:00", "2024-02-29T10:15:30", "2024-02-29T10:15:30.5Z",
    "2024-02-29T10:15:30+09:00", "2024-02-29T10:15+01:00[Europe/Paris]", "+12024-02-29")

  @Test def isoParsing(): Unit = {
    check((s: String) => Try(LocalDate.parse(s)).toOption, texts)
    check((s: String) => Try(LocalTime.parse(s).toSecondOfDay).toOption, texts)
    check((s: String) => Try(LocalDateTime.parse(s)).toOption, texts)
    check((s: String) => Try(Instant.parse(s)).toOption, texts)
    check((s: String) => Try(ZonedDateTime.parse(s).toString).toOption, texts)
    check((s: String) => Try(OffsetDateTime.parse(s).toInstant).toOption, texts)
  }

  @Test def formatters(): Unit = {
    check((s: String) => LocalDate.parse(s).format(Formats.compact), texts)
    check(
      (s: String) =>
        try LocalDateTime.parse(s, DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss")).getHour
        catch { case _: DateTimeParseException => -1 case _: NullPointerException => -2 },
      texts,
      anywhere())
    check(
      (s: String, pattern: String) =>
        Try(LocalDate.parse(s, DateTimeFormatter.ofPattern(pattern))).toOption,
      texts,
      inputs(1, "yyyyMMdd", "dd/MM/yyyy", "bad", null))
    check((t: LocalDateTime) =>
      t.format(DateTimeFormatter.ofPattern("EEE d MMM yy, h:mm a")), anywhere())
    check(
      (t: Instant) =>
        DateTimeFormatter.ofPattern("HH:mm XXX", Locale.US).withZone(ZoneId.systemDefault)
          .format(t),
      anywhere())
    check((t: Instant) => t.atZone(ZoneId.of("Asia/Seoul")).format(DateTimeFormatter.ISO_DATE_TIME))
    check(
      (s: String) => {
        val builder = new DateTimeFormatterBuilder().appendPattern("yyyy-MM-dd[ HH:mm:ss]")
        LocalDateTime.parse(s, builder.parseDefaulting(ChronoField.HOUR_OF_DAY, 0).toFormatter)
      },
      texts)
  }

  @Test def simpleFormatsMadeForEachRow(): Unit = {
    check(
      (s: String) =>
        try new SimpleDateFormat("dd.MM.yyyy").format(new SimpleDateFormat("yyyy-MM-dd").parse(s))
        catch { case _: ParseException => "none" },
      texts,
      anywhere())
    check(
      (s: String) => {
        val format = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss", Locale.US)
        format.setLenient(false)
        format.setTimeZone(TimeZone.getTimeZone("America/Los_Angeles"))
        Try(new Timestamp(format.parse(s).getTime)).toOption
      },
      texts)
    check((n: Long) => new SimpleDateFormat("yyyy-MM-dd HH:mm:ss.SSS Z").format(n), anywhere())
    check(
      (t: Timestamp, pattern: String) =>
        Try(new SimpleDateFormat(pattern).format(t)).getOrElse("bad"),
      inputs(1, "yyyyMM", "EEEE", "bad", null))
    check((n: Int, pattern: String) =>
      { new SimpleDateFormat(pattern); n }, inputs(1, "yyyy", "bad"))
  }

  @Test def positions(): Unit = {
    check(
      (s: String) =>
        Option(new SimpleDateFormat("yyyyMMdd").parse(s, new ParsePosition(0))).map(_.getTime),
      texts)
    check(
      (s: String) => {
        val (format, position) = (new SimpleDateFormat("yyyy-"), new ParsePosition(0))
        format.parse(s, position) == format.parse(s, position)
      },
      declined("position"))
  }

  @Test def aParsedZoneIsKept(): Unit =
    check(
      (s: String) => {
        val format = new SimpleDateFormat("HH:mm z", Locale.US)
        format.format(format.parse(s))
      },
      inputs(0, "10:00 PST", "10:00 +0900", "10:00 KST", "10:00"),
      mayReplay("time zone"))

  @Test def simpleFormatsFromOutside(): Unit = {
    val captured = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss")
    captured.setTimeZone(TimeZone.getTimeZone("Asia/Seoul"))
    check((s: String) => Try(captured.parse(s).getTime).toOption, texts)
    check((d: Date) => Formats.monthly.format(d))
    check((s: String) => Try(new Date(Formats.perThread.get.parse(s).getTime)).toOption, texts)
    check((t: Timestamp) => {
      captured.setLenient(true)
      captured.setTimeZone(TimeZone.getTimeZone("Asia/Seoul"))
      captured.format(t)
    })
    check((d: LocalDate) => Formats.modern.get.format(d) + d.format(Formats.modern.get))
    check((n: Int) => Try(Formats.perThread.get.toPattern).getOrElse("") + n, declined(""))
    check((n: Int) => Formats.counter.get + n, declined("ThreadLocal"))
  }

  @Test def commons(): Unit = {
    check((n: Long) => FastDateFormat.getInstance("yyyy-MM-dd HH").format(n), anywhere())
    check((s: String) =>
      Try(FastDateFormat.getInstance("yyyyMMdd").parse(s).getTime).toOption, texts)
    check((t: Timestamp) => DateFormatUtils.format(DateUtils.addMonths(t, 1), "yyyyMM"))
    check((s: String) => DateUtils.parseDate(s, "yyyy-MM-dd", "dd/MM/yyyy").getTime, texts)
  }

  @Test def joda(): Unit = {
    check(
      (s: String) =>
        Try(DateTimeFormat.forPattern("yyyy-MM-dd").parseDateTime(s).plusDays(1).getMillis)
          .toOption,
      texts,
      anywhere())
    check((n: Int) => new DateTime(n * 1000L, DateTimeZone.UTC).toString("yyyy-MM-dd HH"))
    check((n: Int) => new DateTime(n * 1000L).dayOfMonth.withMaximumValue.getDayOfWeek, anywhere())
    check((a: Date, b: Date) =>
      if (a == null || b == null) 0 else Days.daysBetween(new DateTime(a), new DateTime(b)).getDays)
    check((n: Int) => DateTime.now.getYear - n, declined(""))
  }
}
