package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.sql.Timestamp;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.TimeZone;
import java.util.concurrent.TimeUnit;

/**
 * {@code TimeZone}, which no kernel changes; {@code TimeUnit}; real calendars; and the date helpers
 * of commons-lang.
 */
final class LegacyTimeCalls {
  private LegacyTimeCalls() {}

  static void list(PureCalls calls) {
    listJdk(calls);
    listCommons(calls);
  }

  private static void listCommons(PureCalls calls) {
    String prefix = "org.apache.commons.lang3.time.";
    calls
        .of(prefix + "FastDateFormat")
        .neverNull()
        .ambient(names("getInstance format(J) parse(Ljava/lang/String;)"))
        .reads("format(Ljava/lang/Object;)", "format(Ljava/util/Date;)");
    calls.of(prefix + "DateFormatUtils").reads("format", "formatUTC");
    calls
        .of(prefix + "DateUtils")
        .neverNull()
        .reads(
            names(
                """
            parseDate parseDateStrictly isSameDay
            addYears addMonths addWeeks addDays addHours addMinutes addSeconds addMilliseconds
            truncate(Ljava/util/Date;I) ceiling(Ljava/util/Date;I) round(Ljava/util/Date;I)
            """));
  }

  private static void listJdk(PureCalls calls) {
    calls
        .of(TimeZone.class)
        .neverNull()
        .ambient(names("getTimeZone getDefault toZoneId getDisplayName"))
        .reads(names("getID getOffset getRawOffset getDSTSavings inDaylightTime"));
    calls
        .of(TimeUnit.class)
        .total(
            names(
                """
            toNanos toMicros toMillis toSeconds toMinutes toHours toDays
            convert(JLjava/util/concurrent/TimeUnit;)
            """));
    calls.of(Date.class).ambient("<init>(III)", "<init>(IIIIII)");
    calls.of(java.sql.Date.class).ambient("<init>(III)");
    calls.of(Timestamp.class).ambient("<init>(IIIIIII)");
    calls
        .of(GregorianCalendar.class)
        .creates(names("<init>(III) <init>(IIIII) <init>(IIIIII)"))
        .reads("isLeapYear");
    // Even a getter may fill in a calendar's fields.
    calls
        .of(Calendar.class)
        .mutates(
            names(
                """
            get set add roll clear getTime getTimeInMillis setTime setTimeInMillis setTimeZone
            setLenient setFirstDayOfWeek setMinimalDaysInFirstWeek getActualMinimum
            getActualMaximum getDisplayName getWeekYear toInstant before after compareTo
            """));
  }
}
