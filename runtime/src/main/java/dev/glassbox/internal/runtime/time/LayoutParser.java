package dev.glassbox.internal.runtime.time;

import static dev.glassbox.internal.runtime.time.IsoText.byteAt;

import dev.glassbox.internal.runtime.text.Text;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads text that follows a layout to the letter and names a valid time, on which strict and
 * lenient formatters agree. It has no opinion on any other text. It holds what it last read.
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box each value.
final class LayoutParser {
  private static final int MISMATCH = -1;
  private static final int FIELDS = Field.values().length;

  private final Part[] parts;
  private final EnumSet<Field> fields;
  private final boolean allowsTail;
  private final int[] values = new int[FIELDS];

  private LayoutParser(List<Part> parts, EnumSet<Field> fields, boolean allowsTail) {
    this.parts = parts.toArray(Part[]::new);
    this.fields = fields;
    this.allowsTail = allowsTail;
    values[Field.YEAR.ordinal()] = 1970;
    values[Field.MONTH.ordinal()] = 1;
    values[Field.DAY.ordinal()] = 1;
  }

  /**
   * A parser, or null if the layout could be read in more than one way.
   *
   * @param allowsTail whether more text may follow, as a time may follow a date
   */
  static @Nullable LayoutParser of(List<Part> parts, boolean allowsTail) {
    EnumSet<Field> fields = EnumSet.noneOf(Field.class);
    Part previous = null;
    boolean runBroken = false;
    for (Part part : parts) {
      if (part.kind == Part.Kind.LITERAL && part.texts[0].length == 0) {
        runBroken = true;
        continue;
      }
      if (part.kind == Part.Kind.LITERAL ? !isSeparator(part.texts[0]) : !fields.add(part.field)) {
        return null;
      }
      if (previous != null && part.isDigits() && !endsClearly(previous, part, runBroken)) {
        return null;
      }
      previous = part;
      runBroken = false;
    }
    return isConsistent(fields) ? new LayoutParser(parts, fields, allowsTail) : null;
  }

  /** A number parser may take an E as an exponent, and a lone surrogate is stored as '?'. */
  private static boolean isSeparator(byte[] literal) {
    for (byte b : literal) {
      if (isDigit(b) || b == '?') {
        return false;
      }
    }
    return literal[0] != 'E' && literal[0] != 'e';
  }

  private static boolean endsClearly(Part previous, Part digits, boolean runBroken) {
    if (previous.kind == Part.Kind.LITERAL || previous.kind == Part.Kind.NAME) {
      return true;
    }
    return previous.isDigits()
        && !runBroken
        && previous.leastDigits == previous.mostDigits
        && digits.leastDigits == digits.mostDigits;
  }

  private static boolean isConsistent(Set<Field> fields) {
    boolean hasYear = fields.contains(Field.YEAR) || fields.contains(Field.YEAR_OF_CENTURY);
    boolean hasDate = hasYear && fields.contains(Field.MONTH) && fields.contains(Field.DAY);
    return !(fields.contains(Field.YEAR) && fields.contains(Field.YEAR_OF_CENTURY))
        && !(fields.contains(Field.HOUR) && fields.contains(Field.CLOCK_HOUR))
        && (fields.contains(Field.CLOCK_HOUR) || !fields.contains(Field.AM_PM))
        && (hasDate || !fields.contains(Field.WEEKDAY));
  }

  boolean has(Field field) {
    return fields.contains(field);
  }

  /** Whether the text was understood. */
  boolean read(Text text) {
    int at = 0;
    for (Part part : parts) {
      at =
          switch (part.kind) {
            case LITERAL -> skip(text, at, part.texts[0]);
            case NUMBER, FRACTION -> readDigits(text, at, part);
            case NAME -> readName(text, at, part);
            case OPTIONAL_FRACTION -> readOptionalFraction(text, at, part);
            case OFFSET_HOURS, OFFSET_COMPACT, OFFSET_COLON -> readOffset(text, at, part);
          };
      if (at == MISMATCH) {
        return false;
      }
    }
    int next = byteAt(text, at);
    boolean ended =
        at == text.utf8Size() || (allowsTail && (next == ' ' || next == 'T' || next == '.'));
    return ended
        && Days.isDate(year(), value(Field.MONTH), value(Field.DAY))
        && (!has(Field.WEEKDAY) || Days.dayOfWeek(day()).getValue() == value(Field.WEEKDAY));
  }

  int day() {
    return (int) Days.of(year(), value(Field.MONTH), value(Field.DAY));
  }

  LocalDate date() {
    return LocalDate.of(year(), value(Field.MONTH), value(Field.DAY));
  }

  LocalTime time() {
    return LocalTime.of(hour(), value(Field.MINUTE), value(Field.SECOND), nano());
  }

  long wallSecond() {
    int ofDay = hour() * 3600 + value(Field.MINUTE) * 60 + value(Field.SECOND);
    return (long) day() * Seconds.PER_DAY + ofDay;
  }

  int nano() {
    return value(Field.NANO) + value(Field.MILLI) * 1_000_000;
  }

  int offsetSeconds() {
    return value(Field.OFFSET);
  }

  private int year() {
    return has(Field.YEAR_OF_CENTURY) ? 2000 + value(Field.YEAR_OF_CENTURY) : value(Field.YEAR);
  }

  private int hour() {
    return value(Field.HOUR) + value(Field.CLOCK_HOUR) % 12 + 12 * value(Field.AM_PM);
  }

  private int value(Field field) {
    return values[field.ordinal()];
  }

  private int store(Field field, int value, int end) {
    values[field.ordinal()] = value;
    return value < field.least || value > field.most ? MISMATCH : end;
  }

  private int readDigits(Text text, int start, Part part) {
    if (part.kind == Part.Kind.NUMBER && part.leastDigits == 2 && part.mostDigits == 2) {
      int tens = byteAt(text, start);
      int units = byteAt(text, start + 1);
      return isDigit(tens) && isDigit(units)
          ? store(part.field, (tens - '0') * 10 + units - '0', start + 2)
          : MISMATCH;
    }
    int limit = Math.min(text.utf8Size(), start + Math.min(part.mostDigits, 9));
    int value = 0;
    int end = start;
    while (end < limit && isDigit(byteAt(text, end))) {
      value = value * 10 + byteAt(text, end++) - '0';
    }
    if (end - start < part.leastDigits) {
      return MISMATCH;
    }
    return store(
        part.field, part.field == Field.NANO ? IsoText.toNanos(value, end - start) : value, end);
  }

  private int readOptionalFraction(Text text, int start, Part part) {
    return byteAt(text, start) == '.'
        ? readDigits(text, start + 1, part)
        : store(Field.NANO, 0, start);
  }

  private int readName(Text text, int start, Part part) {
    for (int i = 0; i < part.texts.length; i++) {
      int end = skip(text, start, part.texts[i]);
      if (end != MISMATCH) {
        int next = byteAt(text, end);
        boolean mayGoOn = next < 0 || next >= 'A';
        return mayGoOn ? MISMATCH : store(part.field, part.field.least + i, end);
      }
    }
    return MISMATCH;
  }

  private int readOffset(Text text, int start, Part part) {
    int sign = byteAt(text, start);
    if (sign == 'Z' && part.texts[0].length == 1 && part.texts[0][0] == 'Z') {
      return store(Field.OFFSET, 0, start + 1);
    }
    boolean colon = part.kind == Part.Kind.OFFSET_COLON;
    int end = start + (colon ? 6 : part.kind == Part.Kind.OFFSET_COMPACT ? 5 : 3);
    if ((sign != '+' && sign != '-')
        || end > text.utf8Size()
        || (colon && byteAt(text, start + 3) != ':')
        || byteAt(text, end) == ':') {
      return MISMATCH;
    }
    int hours = IsoText.number(text, start + 1, start + 3);
    int minutes = part.kind == Part.Kind.OFFSET_HOURS ? 0 : IsoText.number(text, end - 2, end);
    if (hours < 0 || minutes < 0 || minutes > 59) {
      return MISMATCH;
    }
    return store(Field.OFFSET, (sign == '-' ? -60 : 60) * (hours * 60 + minutes), end);
  }

  private static int skip(Text text, int start, byte[] expected) {
    if (expected.length == 1 && start < text.utf8Size()) {
      return byteAt(text, start) == expected[0] ? start + 1 : MISMATCH;
    }
    if (start + expected.length > text.utf8Size()) {
      return MISMATCH;
    }
    for (int i = 0; i < expected.length; i++) {
      if (byteAt(text, start + i) != expected[i]) {
        return MISMATCH;
      }
    }
    return start + expected.length;
  }

  private static boolean isDigit(int b) {
    return b >= '0' && b <= '9';
  }
}
