package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.text.Text;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints ordinary dates straight to UTF-8, and leaves the rest to the real formatter. */
final class LayoutPrinter {
  /**
   * Times in every month, on every weekday and in both halves of the day. A layout is used only if
   * it treats these as the real formatter does, which rules out other languages and digits.
   */
  static final List<LocalDateTime> SAMPLES =
      IntStream.rangeClosed(1, 12)
          .mapToObj(i -> LocalDateTime.of(2021, i, 2 * i - 1, 2 * i - 2, 4 * i, i, i * 7_000_000))
          .toList();

  private static final Set<Field> OF_DATE = EnumSet.range(Field.YEAR, Field.WEEKDAY);
  private static final Set<Field> OF_TIME = EnumSet.range(Field.HOUR, Field.NANO);

  final boolean needsDate;
  final boolean needsTime;
  final boolean needsOffset;
  private final Part[] parts;
  private final int capacity;

  LayoutPrinter(List<Part> parts) {
    this.parts = parts.toArray(Part[]::new);
    this.needsDate = parts.stream().anyMatch(part -> OF_DATE.contains(part.field));
    this.needsTime = parts.stream().anyMatch(part -> OF_TIME.contains(part.field));
    this.needsOffset = parts.stream().anyMatch(part -> part.field == Field.OFFSET);
    this.capacity = parts.stream().mapToInt(Part::capacity).sum();
  }

  /** The text, or null if the year or the offset is unusual. */
  @SuppressWarnings("JavaLocalTimeGetNano")
  @Nullable Text print(LocalDate date, LocalTime time, int offsetSeconds) {
    if (date.getYear() < Field.YEAR.least || date.getYear() > Field.YEAR.most) {
      return null;
    }
    Ink ink = new Ink(capacity);
    for (Part part : parts) {
      switch (part.kind) {
        case LITERAL -> ink.bytes(part.texts[0]);
        case NUMBER -> ink.padded(value(part.field, date, time), part.leastDigits);
        case NAME -> ink.bytes(part.texts[value(part.field, date, time) - part.field.least]);
        case FRACTION -> ink.fraction(time.getNano(), part.leastDigits, part.mostDigits);
        case OPTIONAL_FRACTION -> {
          if (time.getNano() != 0) {
            ink.ascii('.').fraction(time.getNano(), part.leastDigits, part.mostDigits);
          }
        }
        case OFFSET_HOURS, OFFSET_COMPACT, OFFSET_COLON -> {
          if (offsetSeconds % (part.kind == Part.Kind.OFFSET_HOURS ? 3600 : 60) != 0) {
            return null;
          }
          printOffset(ink, part, offsetSeconds / 60);
        }
      }
    }
    return ink.toText();
  }

  private static void printOffset(Ink ink, Part part, int minutes) {
    if (minutes == 0) {
      ink.bytes(part.texts[0]);
      return;
    }
    ink.ascii(minutes < 0 ? '-' : '+').digits(Math.abs(minutes) / 60, 2);
    if (part.kind == Part.Kind.OFFSET_COLON) {
      ink.ascii(':');
    }
    if (part.kind != Part.Kind.OFFSET_HOURS) {
      ink.digits(Math.abs(minutes) % 60, 2);
    }
  }

  private static int value(Field field, LocalDate date, LocalTime time) {
    return switch (field) {
      case YEAR -> date.getYear();
      case YEAR_OF_CENTURY -> date.getYear() % 100;
      case MONTH -> date.getMonthValue();
      case DAY -> date.getDayOfMonth();
      case WEEKDAY -> date.getDayOfWeek().getValue();
      case HOUR -> time.getHour();
      case CLOCK_HOUR -> (time.getHour() + 11) % 12 + 1;
      case AM_PM -> time.getHour() / 12;
      case MINUTE -> time.getMinute();
      case SECOND -> time.getSecond();
      case MILLI -> time.getNano() / 1_000_000;
      case NANO, OFFSET, NOTHING -> throw new IllegalArgumentException(field + " is no number");
    };
  }
}
