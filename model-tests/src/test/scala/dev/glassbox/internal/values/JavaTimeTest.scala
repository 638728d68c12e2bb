package dev.glassbox.internal.values

import java.time._
import java.time.format.TextStyle
import java.time.temporal.{ChronoField, ChronoUnit, IsoFields, TemporalAdjusters, WeekFields}
import java.util.Locale

import scala.util.Try

import org.junit.jupiter.api.Test

import dev.glassbox.internal.harness.Choices._
import dev.glassbox.internal.harness.ScalaDifferential

class JavaTimeTest extends ScalaDifferential {
  private def far = mayReplay("years away")

  @Test def dateFields(): Unit = {
    check((d: LocalDate) => (d.getYear, d.getMonthValue, d.getDayOfMonth), without("toDate"))
    check((d: LocalDate) => (d.getDayOfYear, d.lengthOfMonth, d.toEpochDay, d.toString))
    check((d: LocalDate) => d.getDayOfWeek == DayOfWeek.SUNDAY || d.getMonth == Month.MAY)
    check((d: LocalDate) => d.getDayOfWeek.toString + d.getMonth.name + d.getDayOfWeek.getValue)
    check((d: LocalDate) => d.getMonth.getDisplayName(TextStyle.FULL, Locale.FRANCE))
    check((d: LocalDate) => (d.get(IsoFields.QUARTER_OF_YEAR), d.isLeapYear, d.hashCode))
    check((d: LocalDate) => d.get(WeekFields.ISO.weekOfWeekBasedYear))
  }

  @Test def dateArithmetic(): Unit = {
    check((d: LocalDate, n: Long) => (d.plusDays(n), d.minusDays(n)), far)
    check((d: LocalDate, n: Long) => (d.plusWeeks(n), d.minusWeeks(n)), far)
    check((d: LocalDate, n: Long) => (d.plusMonths(n), d.minusMonths(n)), far)
    check((d: LocalDate, n: Long) => (d.plusYears(n), d.minusYears(n)), far)
    check((d: LocalDate, n: Int) => Try(d.withDayOfMonth(n)).toOption)
    check((y: Int, m: Int, d: Int) => Try(LocalDate.of(y, m, d)).toOption, small())
    check((n: Int) => LocalDate.ofEpochDay(n))
    check((d: LocalDate) => d.`with`(TemporalAdjusters.lastDayOfMonth).`with`(DayOfWeek.MONDAY))
    check((d: LocalDate) => YearMonth.from(d).plusMonths(1).atEndOfMonth)
  }

  @Test def datesCompared(): Unit = {
    val cutoff = LocalDate.of(2020, 12, 31)
    check((a: LocalDate, b: LocalDate) => (a.isBefore(b), a.isAfter(b), a.isEqual(b)))
    check((a: LocalDate, b: LocalDate) => a == b)
    check((a: LocalDate, b: LocalDate) => a.compareTo(b))
    check((d: LocalDate) => (d.isAfter(cutoff), cutoff.isAfter(d), d.isBefore(LocalDate.MAX)))
    check((a: LocalDate, b: LocalDate) =>
      (ChronoUnit.DAYS.between(a, b), a.until(b, ChronoUnit.WEEKS)))
    check((a: LocalDate, b: LocalDate) => ChronoUnit.MONTHS.between(a, b))
    check((a: LocalDate, b: LocalDate) => ChronoUnit.YEARS.between(a, b))
    check((d: LocalDate) =>
      (ChronoUnit.DECADES.between(d, cutoff), ChronoUnit.DAYS.between(cutoff, d)))
    check((a: LocalDate, b: LocalDate) => Period.between(a, b).getYears)
  }

  @Test def localTimes(): Unit = {
    check((t: LocalDateTime) =>
      (t.getYear, t.getMonthValue, t.getDayOfMonth, t.getDayOfWeek.getValue))
    check((t: LocalDateTime) => (t.getHour, t.getMinute, t.getSecond, t.getNano, t.toString))
    check((t: LocalDateTime) => t.toLocalDate.atStartOfDay)
    check((t: LocalDateTime, n: Long) => (t.plusDays(n), t.minusDays(n), t.plusSeconds(n)), far)
    check((t: LocalDateTime, n: Long) => (t.plusHours(n), t.minusHours(n), t.minusSeconds(n)), far)
    check((t: LocalDateTime, n: Long) => (t.plusMinutes(n), t.minusMinutes(n)), far)
    check((a: LocalDateTime, b: LocalDateTime) => (a.isBefore(b), a.isAfter(b), a == b))
    check((a: LocalDateTime, b: LocalDateTime) =>
      (a.until(b, ChronoUnit.DAYS), a.until(b, ChronoUnit.SECONDS), a.until(b, ChronoUnit.MONTHS)))
    check((t: LocalDateTime) =>
      (t.toEpochSecond(ZoneOffset.UTC), t.toInstant(ZoneOffset.ofHours(9))))
    check((t: LocalDateTime) => t.truncatedTo(ChronoUnit.HOURS).withDayOfMonth(1))
    check((t: LocalDateTime) =>
      t.toLocalTime.isAfter(LocalTime.NOON) && t.get(ChronoField.ERA) == 1)
  }

  @Test def instants(): Unit = {
    check((t: Instant) => (t.getEpochSecond, t.getNano, t.toEpochMilli, t.toString))
    check((n: Long) => Instant.ofEpochMilli(n), far)
    check((n: Long) => Instant.ofEpochSecond(n).plusSeconds(1), far)
    check((a: Instant, b: Instant) => (a.isBefore(b), a.isAfter(b)))
    check((a: Instant, b: Instant) =>
      (ChronoUnit.MINUTES.between(a, b), ChronoUnit.HOURS.between(a, b)))
    check((a: Instant, b: Instant) =>
      (ChronoUnit.MILLIS.between(a, b), Duration.between(a, b).toMinutes))
    check((t: Instant) => t.plus(Duration.ofMinutes(90)).truncatedTo(ChronoUnit.DAYS))
  }

  @Test def zones(): Unit = {
    check(
      (t: Instant) => {
        val z = t.atZone(ZoneId.systemDefault)
        (z.getYear, z.getMonthValue, z.getDayOfMonth, z.getDayOfWeek.getValue, z.getHour,
          z.getMinute)
      },
      anywhere())
    check((t: Instant) => {
      val z =
        ZonedDateTime.ofInstant(t, ZoneOffset.UTC).withZoneSameInstant(ZoneId.of("US/Pacific"))
      (z.toInstant, z.toLocalDate, z.toLocalDateTime, z.plusDays(1).toString)
    })
    check(
      (t: Instant, zone: String) => LocalDateTime.ofInstant(t, ZoneId.of(zone)),
      inputs(1, "Asia/Seoul", "UTC", "-03:30", "America/Los_Angeles", "nowhere", null))
    check((t: LocalDateTime) => t.atZone(ZoneId.systemDefault).toInstant.toEpochMilli, anywhere())
    check((d: LocalDate) => d.atStartOfDay(ZoneId.of("America/Sao_Paulo")).toEpochSecond)
  }

  @Test def theClockIsNeverRead(): Unit = {
    check((d: LocalDate) => d.isBefore(LocalDate.now), declined("now"))
    check((n: Long) => Instant.now.toEpochMilli > n, declined("now"))
  }
}
