package dev.glassbox.internal.values

import java.sql.{Date, Timestamp}
import java.time.{Instant, LocalDate, LocalDateTime}
import java.util.{Calendar, GregorianCalendar, Locale, TimeZone}
import java.util.concurrent.TimeUnit

import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class LegacyDateTest extends ScalaDifferential {
  private def far = mayReplay("years away")
  private def julian = mayReplay("Gregorian")

  @Test def sqlDates(): Unit = {
    check((d: Date) => d, anywhere())
    check((d: Date) => (d.toLocalDate, d.getTime, d.toString), anywhere())
    check((d: Date) =>
      d.toLocalDate.getYear, on("Pacific/Kiritimati", "en"), also(0, LocalDate.of(1994, 12, 31)))
    check((d: Date) => (d.getYear, d.getMonth, d.getDate, d.getDay), julian, anywhere())
    check((d: Date) => (Try(d.getHours).isFailure, Try(d.toInstant).isFailure))
    check((d: LocalDate) => Date.valueOf(d), anywhere())
    check((n: Int) => new Date(n * 1000L), anywhere())
    check(
      (s: String) => Try(Date.valueOf(s)).toOption,
      also(0, "2024-02-29", "2023-02-30", "2024-1-5", "1500-02-29", "2024-13-01"),
      anywhere())
    check((d: Date) => Timestamp.valueOf(d.toLocalDate.atTime(23, 59)))
  }

  @Test def timestamps(): Unit = {
    check((t: Timestamp) => t, anywhere())
    check((t: Timestamp) =>
      (t.getTime, t.getNanos, t.toInstant, t.toString, t.hashCode), anywhere())
    check((t: Timestamp) => t.toLocalDateTime, anywhere())
    check((t: Timestamp) => (t.getHours, t.getMinutes, t.getSeconds, t.getDay), julian, anywhere())
    check((n: Long) => new Timestamp(n), far)
    check((t: Instant) => Timestamp.from(t), anywhere())
    check((t: LocalDateTime) => Timestamp.valueOf(t), anywhere())
    check(
      (s: String) => Try(Timestamp.valueOf(s)).toOption,
      also(0, "2024-03-10 02:30:00", "2024-01-05 01:02:03.45", " 2024-1-5 25:0:0", "2024-01-05"),
      anywhere())
    check((a: Timestamp, b: Timestamp) => TimeUnit.MILLISECONDS.toHours(a.getTime - b.getTime))
  }

  @Test def utilDates(): Unit = {
    check((t: Instant) => java.util.Date.from(t).toString, anywhere())
    check((n: Long) => new java.util.Date(n).toInstant.getEpochSecond, far)
    check((y: Int, m: Int) => new Date(y, m, 1), small(), anywhere())
  }

  @Test def comparisons(): Unit = {
    val start = Timestamp.valueOf("2020-12-31 23:59:59.999")
    val anyDate: java.util.Date = Date.valueOf("2000-02-29")
    check((a: Date, b: Date) => (a.before(b), a.after(b), a.compareTo(b), a == b))
    check(
      (d: Date) =>
        (d.compareTo(Date.valueOf("2011-12-31")), d.after(Date.valueOf(LocalDate.of(1500, 1, 1)))),
      also(0, (27 to 35).map(LocalDate.of(2011, 11, 30).plusDays(_)): _*),
      on("Pacific/Apia", "en"))
    check((a: Timestamp, b: Timestamp) => (a.before(b), a.after(b), a.compareTo(b), a.equals(b)))
    check((a: Timestamp, b: Date) => (a.before(b), a.compareTo(b), b.compareTo(a), a == b, b == a))
    check((t: Timestamp) => (t.after(start), start.after(t), t == start, anyDate.before(t)))
    check((a: Date, b: Date) => a.asInstanceOf[Comparable[java.util.Date]].compareTo(b))
  }

  @Test def aDateIsNeverChanged(): Unit =
    check((t: Timestamp) => { t.setNanos(0); t }, declined("setNanos"))

  @Test def calendarsThatOnlyFollowATime(): Unit = {
    check(
      (t: Timestamp, field: Int) => {
        val calendar = Calendar.getInstance
        calendar.setTime(t)
        calendar.get(field)
      },
      small(),
      anywhere())
    check(
      (d: Date, n: Int) => {
        val calendar = Calendar.getInstance(TimeZone.getTimeZone("America/Sao_Paulo"))
        calendar.setTimeInMillis(d.getTime)
        calendar.add(Calendar.DATE, n)
        calendar.add(Calendar.HOUR, n)
        calendar.add(Calendar.MINUTE, 5)
        calendar.getTime.getTime
      },
      without("open"),
      anywhere())
  }

  @Test def calendarsCompared(): Unit =
    check((a: Timestamp, b: Timestamp) => {
      val (start, end) = (Calendar.getInstance, Calendar.getInstance)
      start.setTime(a)
      end.setTime(b)
      val wasBefore = start.before(end)
      start.add(Calendar.YEAR, 1)
      (wasBefore, start.after(end), end.compareTo(start), start.toInstant)
    })

  @Test def calendarsThatAreSet(): Unit = {
    check(
      (t: Timestamp) => {
        val calendar = new GregorianCalendar
        calendar.setTime(t)
        calendar.add(Calendar.MONTH, 1)
        calendar.set(Calendar.DATE, calendar.getActualMaximum(Calendar.DATE))
        calendar.setTimeZone(TimeZone.getTimeZone("UTC"))
        calendar.set(Calendar.HOUR, calendar.getActualMinimum(Calendar.HOUR))
        (calendar.getTimeInMillis, calendar.getDisplayName(Calendar.MONTH, Calendar.LONG,
          Locale.US))
      },
      anywhere())
    check((d: Date) => {
      val calendar = Calendar.getInstance(Locale.GERMANY)
      calendar.setTimeZone(TimeZone.getTimeZone("Asia/Seoul"))
      calendar.setFirstDayOfWeek(Calendar.SUNDAY)
      calendar.setMinimalDaysInFirstWeek(2)
      calendar.setTime(d)
      calendar.roll(Calendar.MONTH, 3)
      calendar.get(Calendar.WEEK_OF_YEAR)
    })
    check(
      (month: Int, day: Int) => {
        val calendar = new GregorianCalendar(TimeZone.getDefault)
        calendar.clear()
        calendar.setLenient(false)
        if (day % 2 == 0) calendar.set(2024, month, day) else calendar.set(2024, month, day, 1, 2,
          3)
        Try(calendar.getTimeInMillis).getOrElse(-1L)
      },
      small())
    check((n: Int) => new GregorianCalendar(2024, n, 1).get(Calendar.DAY_OF_WEEK), small())
  }

  @Test def calendarsThatAreSetFieldByField(): Unit = {
    check(
      (month: Int, day: Int) => {
        val calendar = Calendar.getInstance
        calendar.set(2024, month, day)
        calendar.add(Calendar.MONTH, 1)
        (calendar.get(Calendar.WEEK_OF_YEAR), calendar.getActualMaximum(Calendar.DATE))
      },
      small())
    check(
      (hour: Int) => {
        val calendar = Calendar.getInstance
        calendar.set(2024, 2, 10, hour, 30, 0)
        calendar.set(Calendar.MILLISECOND, 0)
        calendar.getTimeInMillis
      },
      anywhere())
  }

  @Test def theClockIsNeverRead(): Unit = {
    check(
      (month: Int) => {
        val calendar = Calendar.getInstance
        calendar.set(2024, month, 1)
        calendar.getTimeInMillis
      },
      declined("clock"))
    check(
      (month: Int) => {
        val calendar = Calendar.getInstance
        calendar.set(Calendar.MONTH, month)
        calendar.getActualMaximum(Calendar.DATE)
      },
      declined("clock"))
    check((n: Int) => Calendar.getInstance.get(Calendar.YEAR) - n, declined("clock"))
    check((d: Date) => d.before(new java.util.Date), declined("Date"))
  }
}
