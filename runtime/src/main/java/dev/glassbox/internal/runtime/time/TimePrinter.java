package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints as a {@code DateTimeFormatter} does. */
public final class TimePrinter {
  private final DateTimeFormatter formatter;
  private final @Nullable LayoutPrinter layout;

  TimePrinter(DateTimeFormatter formatter, @Nullable LayoutPrinter layout) {
    this.formatter = formatter;
    this.layout = layout;
  }

  static TimePrinter study(DateTimeFormatter formatter) {
    List<Part> parts = FormatterLayout.of(formatter);
    TimePrinter fast = new TimePrinter(formatter, parts == null ? null : new LayoutPrinter(parts));
    return parts != null && fast.agreesOnSamples() ? fast : new TimePrinter(formatter, null);
  }

  @Helper(mayThrow = true)
  public Text print(TemporalAccessor value) {
    Text text = layout == null ? null : printByLayout(layout, value);
    if (text != null) {
      return text;
    }
    if (value.getClass().getClassLoader() != null) {
      throw GiveUp.onRow();
    }
    return Text.of(formatter.format(value));
  }

  boolean hasLayout() {
    return layout != null;
  }

  private boolean agreesOnSamples() {
    try {
      return LayoutPrinter.SAMPLES.stream()
          .map(sample -> sample.atZone(ZoneOffset.ofHours(sample.getMonthValue() - 6)))
          .allMatch(sample -> print(sample).toString().equals(formatter.format(sample)));
    } catch (RuntimeException e) {
      return false;
    }
  }

  private @Nullable Text printByLayout(LayoutPrinter printer, TemporalAccessor value) {
    if (value instanceof LocalDateTime local) {
      return printer.needsOffset
          ? null
          : printer.print(local.toLocalDate(), local.toLocalTime(), 0);
    }
    if (value instanceof LocalDate date) {
      return printer.needsOffset || printer.needsTime
          ? null
          : printer.print(date, LocalTime.MIN, 0);
    }
    if (value instanceof LocalTime time) {
      return printer.needsOffset || printer.needsDate
          ? null
          : printer.print(LocalDate.EPOCH, time, 0);
    }
    ZonedDateTime zoned = inZone(value, formatter.getZone());
    return zoned == null
        ? null
        : printer.print(
            zoned.toLocalDate(), zoned.toLocalTime(), zoned.getOffset().getTotalSeconds());
  }

  private static @Nullable ZonedDateTime inZone(TemporalAccessor value, @Nullable ZoneId zone) {
    if (value instanceof ZonedDateTime zoned) {
      return zone == null ? zoned : zoned.withZoneSameInstant(zone);
    }
    if (value instanceof OffsetDateTime offset) {
      return zone == null ? offset.toZonedDateTime() : offset.atZoneSameInstant(zone);
    }
    return zone != null && value instanceof Instant instant ? instant.atZone(zone) : null;
  }
}
