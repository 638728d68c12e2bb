package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalQuery;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parses as a {@code DateTimeFormatter} does. Where that throws a {@code DateTimeParseException},
 * the result is null or {@link IsoText#NONE}.
 */
@Helper
public final class TimeParser {
  /** For how many texts after a bad one it pays to parse twice rather than risk an exception. */
  private static final int WARY_TEXTS = 8;

  private final DateTimeFormatter formatter;
  private final Reading[] readings;
  private int wariness;

  TimeParser(DateTimeFormatter formatter, Reading... readings) {
    this.formatter = formatter;
    this.readings = readings;
  }

  static TimeParser study(DateTimeFormatter formatter) {
    return new TimeParser(
        formatter,
        FormatterLayout.beginnings(formatter).stream()
            .map(parts -> Reading.learn(formatter, parts))
            .filter(Objects::nonNull)
            .toArray(Reading[]::new));
  }

  public long day(Text text) {
    Reading reading = read(text);
    if (reading != null && reading.hasDate()) {
      return reading.layout().day();
    }
    LocalDate date = byFormatter(text, LocalDate::from);
    return date == null ? IsoText.NONE : date.toEpochDay();
  }

  public @Nullable LocalTime time(Text text) {
    Reading reading = read(text);
    return reading != null && reading.hasTime()
        ? reading.layout().time()
        : byFormatter(text, LocalTime::from);
  }

  public @Nullable LocalDateTime dateTime(Text text) {
    Reading reading = read(text);
    return reading != null && reading.hasDate() && reading.hasTime()
        ? LocalDateTime.of(reading.layout().date(), reading.layout().time())
        : byFormatter(text, LocalDateTime::from);
  }

  public @Nullable ZonedDateTime zoned(Text text) {
    Reading reading = read(text);
    return reading != null && reading.hasInstant()
        ? reading.zoned()
        : byFormatter(text, ZonedDateTime::from);
  }

  public @Nullable OffsetDateTime offsetDateTime(Text text) {
    Reading reading = read(text);
    return reading != null && reading.hasInstant() && reading.zone() == null
        ? reading.zoned().toOffsetDateTime()
        : byFormatter(text, OffsetDateTime::from);
  }

  /** The reading that fits the text. It moves to the front, since the next text is likely alike. */
  @Nullable Reading read(Text text) {
    for (int i = 0; i < readings.length; i++) {
      Reading reading = readings[i];
      if (reading.layout().read(text)) {
        if (i > 0) {
          readings[i] = readings[0];
          readings[0] = reading;
        }
        return reading;
      }
    }
    return null;
  }

  private <T> @Nullable T byFormatter(Text text, TemporalQuery<T> query) {
    String chars = text.toString();
    try {
      if (wariness == 0 || isWellFormed(chars)) {
        T result = formatter.parse(chars, query);
        wariness = Math.max(0, wariness - 1);
        return result;
      }
    } catch (RuntimeException e) {
      // The formatter reports any of these as a failure to parse.
    }
    wariness = WARY_TEXTS;
    return null;
  }

  private boolean isWellFormed(String chars) {
    ParsePosition position = new ParsePosition(0);
    return formatter.parseUnresolved(chars, position) != null
        && position.getErrorIndex() < 0
        && position.getIndex() == chars.length();
  }
}
