package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.ValueRange;
import java.time.temporal.WeekFields;
import java.time.zone.ZoneRules;

/**
 * The pure methods of {@code java.time}'s values. Whatever finds a zone by its name is ambient,
 * since the executor's rules may be newer than the driver's.
 */
final class JavaTimeCalls {
  private static final String IDENTITY = "equals hashCode toString";
  private static final String FIELDS = "get getLong isSupported range from compareTo";
  private static final String ARITHMETIC = "with plus minus until isBefore isAfter";
  private static final String DATE_GETTERS =
      "getYear getMonth getMonthValue getDayOfMonth getDayOfYear getDayOfWeek";
  private static final String TIME_GETTERS = "getHour getMinute getSecond getNano";
  private static final String DATE_STEPS =
      """
      withYear withMonth withDayOfMonth withDayOfYear plusYears plusMonths plusWeeks plusDays
      minusYears minusMonths minusWeeks minusDays isEqual
      """;
  private static final String TIME_STEPS =
      """
      withHour withMinute withSecond withNano plusHours plusMinutes plusSeconds plusNanos
      minusHours minusMinutes minusSeconds minusNanos truncatedTo
      """;

  private JavaTimeCalls() {}

  static void list(PureCalls calls) {
    listTimes(calls);
    listPartialDates(calls);
    listAmounts(calls);
    listZones(calls);
    listFields(calls);
  }

  private static void listTimes(PureCalls calls) {
    value(calls, LocalDate.class)
        .total(names(DATE_GETTERS, "isLeapYear lengthOfMonth lengthOfYear toEpochDay"))
        .pure(names(FIELDS, ARITHMETIC, DATE_STEPS))
        .pure(names("of ofYearDay ofInstant atTime atStartOfDay toEpochSecond"));
    value(calls, LocalTime.class)
        .total(names(TIME_GETTERS, "toSecondOfDay toNanoOfDay"))
        .pure(names(FIELDS, ARITHMETIC, TIME_STEPS))
        .pure(names("of ofSecondOfDay ofNanoOfDay ofInstant atDate atOffset"));
    dateTime(calls, LocalDateTime.class).pure(names("ofEpochSecond atZone atOffset"));
    dateTime(calls, ZonedDateTime.class)
        .total(names("getZone getOffset toLocalDateTime"))
        .pure(
            names(
                """
            ofInstant ofLocal withZoneSameInstant withZoneSameLocal withEarlierOffsetAtOverlap
            withLaterOffsetAtOverlap withFixedOffsetZone toOffsetDateTime
            """));
    dateTime(calls, OffsetDateTime.class)
        .total(names("getOffset toLocalDateTime"))
        .pure(
            names(
                """
            ofInstant withOffsetSameInstant withOffsetSameLocal atZoneSameInstant
            atZoneSimilarLocal toZonedDateTime
            """));
    value(calls, Instant.class)
        .total(names("getEpochSecond getNano"))
        .pure(
            names(
                FIELDS,
                ARITHMETIC,
                """
            ofEpochSecond toEpochMilli truncatedTo plusSeconds plusMillis plusNanos minusSeconds
            minusMillis minusNanos atZone atOffset
            """));
    calls.of(Temporal.class).pure("until");
    calls.of(TemporalAccessor.class).pure(names("get getLong isSupported"));
    calls.of(ChronoZonedDateTime.class).neverNull().pure(names("toInstant toEpochSecond"));
  }

  private static void listPartialDates(PureCalls calls) {
    value(calls, YearMonth.class)
        .total(names("getYear getMonth getMonthValue lengthOfMonth lengthOfYear isLeapYear"))
        .pure(
            names(
                FIELDS,
                ARITHMETIC,
                """
            of withYear withMonth plusYears plusMonths minusYears minusMonths atDay atEndOfMonth
            isValidDay
            """))
        .ambient("parse", "format");
    value(calls, Year.class)
        .total(names("getValue isLeap length"))
        .pure(names(FIELDS, ARITHMETIC, "of plusYears minusYears atDay atMonth atMonthDay"))
        .ambient("parse", "format");
    value(calls, MonthDay.class)
        .total(names("getMonth getMonthValue getDayOfMonth"))
        .pure(names(FIELDS, "of atYear isBefore isAfter"))
        .ambient("parse", "format");
    calls
        .of(DayOfWeek.class)
        .neverNull()
        .total(names("getValue plus minus"))
        .pure(names("of from get"))
        .ambient("getDisplayName");
    calls
        .of(Month.class)
        .neverNull()
        .total(names("getValue plus minus length minLength maxLength firstMonthOfQuarter"))
        .pure(names("of from get firstDayOfYear"))
        .ambient("getDisplayName");
  }

  private static void listAmounts(PureCalls calls) {
    value(calls, Duration.class)
        .total(names("getSeconds getNano isZero isNegative toDays toHours toMinutes toSeconds"))
        .pure(
            names(
                """
            between of ofDays ofHours ofMinutes ofSeconds ofMillis ofNanos parse get compareTo abs
            negated plus minus multipliedBy dividedBy plusDays plusHours plusMinutes plusSeconds
            plusMillis minusDays minusHours minusMinutes minusSeconds minusMillis truncatedTo
            toMillis toNanos toDaysPart toHoursPart toMinutesPart toSecondsPart toMillisPart
            """));
    value(calls, Period.class)
        .total(names("getYears getMonths getDays toTotalMonths isZero isNegative"))
        .pure(
            names(
                """
            between of ofYears ofMonths ofWeeks ofDays parse get normalized negated plus minus
            multipliedBy plusYears plusMonths plusDays minusYears minusMonths minusDays
            """));
  }

  private static void listZones(PureCalls calls) {
    value(calls, ZoneId.class)
        .total("getId")
        .ambient(
            names(
                "of(Ljava/lang/String;) ofOffset systemDefault from getRules normalized getDisplayName"));
    value(calls, ZoneOffset.class)
        .total(names("getId getTotalSeconds"))
        .pure(names("of(Ljava/lang/String;) ofHours ofHoursMinutes ofTotalSeconds compareTo"));
    calls
        .of(ZoneRules.class)
        .neverNull()
        .pure(names("getOffset getStandardOffset isDaylightSavings"));
  }

  private static void listFields(PureCalls calls) {
    calls
        .of(TemporalAdjusters.class)
        .neverNull()
        .pure(
            names(
                """
            firstDayOfMonth lastDayOfMonth firstDayOfNextMonth firstDayOfYear lastDayOfYear
            firstDayOfNextYear firstInMonth lastInMonth dayOfWeekInMonth next nextOrSame previous
            previousOrSame
            """));
    calls
        .of(WeekFields.class)
        .neverNull()
        .ambient("of")
        .total(
            names(
                """
            dayOfWeek weekOfMonth weekOfYear weekOfWeekBasedYear weekBasedYear getFirstDayOfWeek
            """));
    calls.of(ChronoUnit.class).neverNull().total("getDuration", "toString");
    calls.of(ValueRange.class).total("getMinimum", "getMaximum");
  }

  private static PureCalls.Listing dateTime(PureCalls calls, Class<?> type) {
    return value(calls, type)
        .total(names(DATE_GETTERS, TIME_GETTERS, "toLocalDate toLocalTime"))
        .pure(names(FIELDS, ARITHMETIC, DATE_STEPS, TIME_STEPS, "of toInstant toEpochSecond"));
  }

  private static PureCalls.Listing value(PureCalls calls, Class<?> type) {
    return calls.of(type).neverNull().pure(names(IDENTITY));
  }
}
