package dev.glassbox.internal.values;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glassbox.internal.harness.Differential;
import java.math.BigDecimal;
import java.sql.Timestamp;
import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import scala.math.BigInt;

/** Java functions, whose results Spark converts by what they turn out to be. */
@SuppressWarnings("JavaUtilDate")
class JavaValuesTest extends Differential {
  private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm");
  private static final ThreadLocal<SimpleDateFormat> DAYS =
      ThreadLocal.withInitial(() -> new SimpleDateFormat("yyyyMMdd", Locale.US));
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void eitherClassOfDateOrTimeIsStored() {
    check(
        "date, boolean -> date",
        (java.sql.Date d, Boolean old) -> old ? d : d.toLocalDate(),
        anywhere());
    check(
        "timestamp, boolean -> timestamp",
        (Timestamp t, Boolean old) -> old ? t : t.toInstant(),
        anywhere());
    check(
        "timestamp -> timestamp_ntz",
        (Instant t) -> LocalDateTime.ofInstant(t, ZoneOffset.UTC),
        javaTime());
    check("date -> timestamp", (java.sql.Date d) -> d, declined(""));
    check("timestamp -> timestamp", (Timestamp t) -> new Date(t.getTime()), declined(""));
  }

  @Test
  void decimalsAreRoundedToTheDeclaredType() {
    check("decimal(12,4) -> decimal(10,2)", (BigDecimal x) -> x, mayReplay());
    check("decimal(12,4) -> decimal(10,0)", (BigDecimal x) -> x.toBigInteger());
    check("double -> decimal(30,2)", (Double x) -> x, declined(""));
    check("int -> decimal(20,0)", (Integer x) -> BigInt.apply(x), declined(""));
  }

  @Test
  void staticHelpersAreUsedAsTheyAre() {
    check("timestamp -> string", (Timestamp t) -> t.toLocalDateTime().format(MINUTES));
    check("date -> string", (java.sql.Date d) -> DAYS.get().format(d));
    check(
        "string -> string", (String s) -> JSON.readTree(s).get("a").asText(), also(0, "{\"a\":1}"));
  }

  @Test
  void aWeekdayIsARealConstant() {
    check(
        "date -> int",
        (LocalDate d) ->
            switch (d.getDayOfWeek()) {
              case SATURDAY, SUNDAY -> 0;
              default -> 1;
            },
        javaTime());
  }
}
