package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.text.Text;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One form of text that a {@code DateTimeFormatter} accepts, and what it resolves to. That is
 * learnt from the formatter itself, on samples.
 *
 * @param zone the formatter's own zone
 */
record Reading(
    LayoutParser layout,
    @Nullable ZoneId zone,
    boolean hasDate,
    boolean hasTime,
    boolean hasInstant) {

  /** Null unless the formatter accepts this layout and makes something of it. */
  static @Nullable Reading learn(DateTimeFormatter formatter, List<Part> parts) {
    LayoutParser layout = LayoutParser.of(parts, false);
    if (layout == null) {
      return null;
    }
    ZoneId zone = formatter.getZone();
    Reading reading =
        new Reading(layout, zone, true, true, layout.has(Field.OFFSET) == (zone == null));
    LayoutPrinter printer = new LayoutPrinter(parts);
    try {
      for (LocalDateTime sample : LayoutPrinter.SAMPLES) {
        Text text =
            printer.print(
                sample.toLocalDate(), sample.toLocalTime(), 3600 * (sample.getMonthValue() - 6));
        if (text == null || !layout.read(text)) {
          return null;
        }
        reading = reading.narrowedTo(formatter.parse(text.toString()));
      }
    } catch (DateTimeException e) {
      return null;
    }
    return reading.hasDate || reading.hasTime ? reading : null;
  }

  /** Of the text that the layout last read. */
  ZonedDateTime zoned() {
    ZoneId effective = zone != null ? zone : ZoneOffset.ofTotalSeconds(layout.offsetSeconds());
    return ZonedDateTime.of(layout.date(), layout.time(), effective);
  }

  private Reading narrowedTo(TemporalAccessor parsed) {
    boolean date = hasDate && layout.date().equals(parsed.query(TemporalQueries.localDate()));
    boolean time = hasTime && layout.time().equals(parsed.query(TemporalQueries.localTime()));
    boolean instant = hasInstant && date && time && zoned().equals(ZonedDateTime.from(parsed));
    return new Reading(layout, zone, date, time, instant);
  }
}
