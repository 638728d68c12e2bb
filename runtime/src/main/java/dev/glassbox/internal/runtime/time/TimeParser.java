package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.text.ParsePosition;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.List;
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
  private final @Nullable LayoutParser layout;
  private final boolean hasDate;
  private final boolean hasTime;
  private int wariness;

  TimeParser(DateTimeFormatter formatter) {
    this(formatter, null, false, false);
  }

  private TimeParser(
      DateTimeFormatter formatter,
      @Nullable LayoutParser layout,
      boolean hasDate,
      boolean hasTime) {
    this.formatter = formatter;
    this.layout = layout;
    this.hasDate = hasDate;
    this.hasTime = hasTime;
  }

  /** Which fields resolve to a date or a time is learnt from the formatter itself. */
  @SuppressWarnings("ReferenceEquality")
  static TimeParser study(DateTimeFormatter formatter) {
    DateTimeFormatter shape =
        formatter == DateTimeFormatter.ISO_INSTANT
            ? DateTimeFormatter.ISO_OFFSET_DATE_TIME
            : formatter;
    List<Part> parts = FormatterLayout.of(shape);
    LayoutParser layout = parts == null ? null : LayoutParser.of(parts, false);
    if (layout == null) {
      return new TimeParser(formatter);
    }
    boolean hasDate = true;
    boolean hasTime = true;
    try {
      for (LocalDateTime sample : LayoutPrinter.SAMPLES) {
        String text = shape.format(sample.atZone(ZoneOffset.UTC));
        TemporalAccessor parsed = shape.parse(text);
        if (!layout.read(Text.of(text))) {
          return new TimeParser(formatter);
        }
        hasDate &= layout.date().equals(parsed.query(TemporalQueries.localDate()));
        hasTime &= layout.time().equals(parsed.query(TemporalQueries.localTime()));
      }
    } catch (RuntimeException e) {
      return new TimeParser(formatter);
    }
    return new TimeParser(formatter, layout, hasDate, hasTime);
  }

  public long day(Text text) {
    if (layout != null && hasDate && layout.read(text)) {
      return layout.day();
    }
    LocalDate date = byFormatter(text, LocalDate::from);
    return date == null ? IsoText.NONE : date.toEpochDay();
  }

  public @Nullable LocalTime time(Text text) {
    return layout != null && hasTime && layout.read(text)
        ? layout.time()
        : byFormatter(text, LocalTime::from);
  }

  public @Nullable LocalDateTime dateTime(Text text) {
    return layout != null && hasDate && hasTime && layout.read(text)
        ? LocalDateTime.of(layout.date(), layout.time())
        : byFormatter(text, LocalDateTime::from);
  }

  public @Nullable ZonedDateTime zoned(Text text) {
    ZonedDateTime zoned = zonedByLayout(text);
    return zoned != null ? zoned : byFormatter(text, ZonedDateTime::from);
  }

  public @Nullable OffsetDateTime offsetDateTime(Text text) {
    ZonedDateTime zoned = formatter.getZone() == null ? zonedByLayout(text) : null;
    return zoned != null ? zoned.toOffsetDateTime() : byFormatter(text, OffsetDateTime::from);
  }

  public @Nullable Instant instant(Text text) {
    ZonedDateTime zoned = zonedByLayout(text);
    return zoned != null ? zoned.toInstant() : byFormatter(text, Instant::from);
  }

  boolean hasLayout() {
    return hasDate || hasTime;
  }

  /** It takes either an offset in the text or a zone in the formatter. */
  private @Nullable ZonedDateTime zonedByLayout(Text text) {
    ZoneId zone = formatter.getZone();
    if (layout == null
        || !hasDate
        || !hasTime
        || layout.has(Field.OFFSET) == (zone != null)
        || !layout.read(text)) {
      return null;
    }
    ZoneId effective =
        Objects.requireNonNullElse(zone, ZoneOffset.ofTotalSeconds(layout.offsetSeconds()));
    return ZonedDateTime.of(layout.date(), layout.time(), effective);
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
