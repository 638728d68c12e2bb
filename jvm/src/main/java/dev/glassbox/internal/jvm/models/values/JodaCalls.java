package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.util.List;
import java.util.Locale;

/**
 * Joda-Time's immutable values. Most are ambient, since nearly anything may fall back on the
 * default zone. Whatever takes an instant reads the clock if that is null, and so is called for
 * each row.
 */
final class JodaCalls {
  private static final String JODA = "org.joda.time.";
  private static final String ANY_TIME = "parse equals hashCode toString compareTo plus minus";
  private static final String COMPARISONS = "isBefore isAfter isEqual";
  private static final String DATE =
      """
      getYear getMonthOfYear getDayOfMonth getDayOfWeek getDayOfYear getWeekOfWeekyear getWeekyear
      withYear withMonthOfYear withDayOfMonth withDayOfWeek withDayOfYear withWeekOfWeekyear
      plusYears plusMonths plusWeeks plusDays minusYears minusMonths minusWeeks minusDays
      year monthOfYear dayOfMonth dayOfWeek dayOfYear weekOfWeekyear toDate
      """;
  private static final String TIME =
      """
      getHourOfDay getMinuteOfHour getSecondOfMinute getMillisOfSecond getMillisOfDay
      withHourOfDay withMinuteOfHour withSecondOfMinute withMillisOfSecond plusHours plusMinutes
      plusSeconds plusMillis minusHours minusMinutes minusSeconds minusMillis hourOfDay
      minuteOfHour
      """;
  private static final String FROM_MILLIS = "<init>(J) <init>(JLorg/joda/time/DateTimeZone;)";
  private static final String FROM_FIELDS = "<init>(IIIII) <init>(IIIIII) <init>(IIIIIII)";
  private static final String FROM_OBJECT =
      "<init>(Ljava/lang/Object;) <init>(Ljava/lang/Object;Lorg/joda/time/DateTimeZone;)";
  private static final String PROPERTY =
      """
      get getAsText getAsShortText getMinimumValue getMaximumValue withMinimumValue
      withMaximumValue roundFloorCopy roundCeilingCopy
      """;

  private JodaCalls() {}

  static void list(PureCalls calls) {
    listTimes(calls);
    listAmounts(calls);
    listFormats(calls);
  }

  private static void listTimes(PureCalls calls) {
    of(calls, "DateTime")
        .reads(names(FROM_OBJECT, COMPARISONS))
        .ambient(
            names(
                ANY_TIME,
                DATE,
                TIME,
                FROM_MILLIS,
                FROM_FIELDS,
                """
            <init>(IIIIILorg/joda/time/DateTimeZone;) <init>(IIIIIILorg/joda/time/DateTimeZone;)
            getMillis getZone getMinuteOfDay getSecondOfDay withZone withZoneRetainFields withTime
            withDate withMillis withTimeAtStartOfDay toDateTime toLocalDate toLocalDateTime
            toLocalTime toInstant
            """));
    of(calls, "LocalDate")
        .reads(names(FROM_OBJECT, COMPARISONS, "fromDateFields"))
        .ambient(names(ANY_TIME, DATE, FROM_MILLIS, "<init>(III) toDateTimeAtStartOfDay"));
    of(calls, "LocalDateTime")
        .reads(names(FROM_OBJECT, COMPARISONS, "fromDateFields"))
        .ambient(names(ANY_TIME, DATE, TIME, FROM_MILLIS, FROM_FIELDS))
        .ambient(
            names("toDateTime() toDateTime(Lorg/joda/time/DateTimeZone;) toLocalDate toLocalTime"));
    of(calls, "LocalTime")
        .ambient(names(ANY_TIME, COMPARISONS, TIME, FROM_MILLIS, "<init>(II) <init>(III)"));
    of(calls, "Instant")
        .reads(names(COMPARISONS))
        .ambient(names(ANY_TIME, "<init>(J) getMillis toDateTime toDate"));
    for (String owner : List.of("DateTime", "LocalDate", "LocalDateTime")) {
      of(calls, owner + "$Property").ambient(names(PROPERTY));
    }
    of(calls, "DateTimeZone")
        .reads("getOffset")
        .ambient(
            names(
                """
            forID forOffsetHours forOffsetHoursMinutes forOffsetMillis forTimeZone getDefault getID
            convertUTCToLocal convertLocalToUTC
            """));
  }

  private static void listAmounts(PureCalls calls) {
    for (String unit : List.of("Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds")) {
      String lower = unit.toLowerCase(Locale.ROOT);
      of(calls, unit).ambient(lower, "get" + unit).reads(lower + "Between");
    }
    String between =
        "<init>(JJ) <init>(Lorg/joda/time/ReadableInstant;Lorg/joda/time/ReadableInstant;)";
    of(calls, "Duration")
        .reads(names(between))
        .ambient(
            names(
                """
            <init>(J) getMillis getStandardDays getStandardHours getStandardMinutes
            getStandardSeconds standardDays standardHours standardMinutes standardSeconds toPeriod()
            """));
    of(calls, "Period")
        .reads(names(between))
        .ambient(
            names(
                """
            <init>(Lorg/joda/time/ReadablePartial;Lorg/joda/time/ReadablePartial;)
            getYears getMonths getWeeks getDays getHours getMinutes getSeconds years months weeks
            days hours minutes seconds
            """));
  }

  private static void listFormats(PureCalls calls) {
    of(calls, "format.DateTimeFormat").ambient("forPattern");
    of(calls, "format.ISODateTimeFormat")
        .ambient(
            names(
                """
            date dateTime dateTimeNoMillis dateTimeParser dateOptionalTimeParser basicDate
            basicDateTime dateHourMinuteSecond yearMonth yearMonthDay
            """));
    of(calls, "format.DateTimeFormatter")
        .reads("print")
        .ambient(
            names(
                """
            withZone withZoneUTC withLocale withOffsetParsed parseDateTime parseLocalDate
            parseLocalDateTime parseLocalTime parseMillis
            """));
  }

  private static PureCalls.Listing of(PureCalls calls, String simpleName) {
    return calls.of(JODA + simpleName);
  }
}
