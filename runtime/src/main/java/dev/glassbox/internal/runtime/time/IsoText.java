package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** Reads {@code 2024-01-31} and {@code 2024-01-31 23:59:59.5}, which need no formatter. */
public final class IsoText {
  /** Stands for text that is not a valid date in this form. */
  public static final long NONE = Long.MIN_VALUE;

  private static final int DATE_LENGTH = 10;
  private static final int DATE_TIME_LENGTH = 19;

  private IsoText() {}

  /** The day of {@code LocalDate.parse}, or {@link #NONE} where that throws. */
  @Helper
  public static long parseDay(Text text) {
    // Only a year with a sign may have more than four digits.
    if (text.utf8Size() <= DATE_LENGTH || (byteAt(text, 0) != '+' && byteAt(text, 0) != '-')) {
      return wholeDay(text);
    }
    try {
      return LocalDate.parse(text.toString()).toEpochDay();
    } catch (DateTimeParseException e) {
      return NONE;
    }
  }

  /** As {@code Instant.parse}, or null where that throws. */
  @Helper
  public static @Nullable Instant parseInstant(Text text) {
    long second = second(text, 'T');
    int end = text.utf8Size() - 1;
    int nano = second != NONE && byteAt(text, end) == 'Z' ? nano(text, end) : -1;
    if (nano >= 0) {
      return Instant.ofEpochSecond(second, nano);
    }
    String chars = text.toString();
    try {
      return end < DATE_TIME_LENGTH || chars.indexOf(' ') >= 0 ? null : Instant.parse(chars);
    } catch (DateTimeParseException e) {
      return null;
    }
  }

  /** The day of a text that is nothing but a date with a year of four digits. */
  @Helper
  public static long wholeDay(Text text) {
    return text.utf8Size() == DATE_LENGTH ? leadingDay(text) : NONE;
  }

  /** The wall second that the text starts with. */
  static long second(Text text, char separator) {
    if (text.utf8Size() < DATE_TIME_LENGTH
        || byteAt(text, 10) != separator
        || byteAt(text, 13) != ':'
        || byteAt(text, 16) != ':') {
      return NONE;
    }
    long day = leadingDay(text);
    int hour = number(text, 11, 13);
    int minute = number(text, 14, 16);
    int second = number(text, 17, 19);
    if (day == NONE || (hour | minute | second) < 0 || hour > 23 || minute > 59 || second > 59) {
      return NONE;
    }
    return day * Seconds.PER_DAY + hour * 3600L + minute * 60L + second;
  }

  /** The fraction that follows the {@link #second} up to this end, or -1. */
  static int nano(Text text, int end) {
    int digits = end - DATE_TIME_LENGTH - 1;
    if (digits < 0) {
      return 0;
    }
    if (digits == 0 || digits > 9 || byteAt(text, DATE_TIME_LENGTH) != '.') {
      return -1;
    }
    int fraction = number(text, DATE_TIME_LENGTH + 1, end);
    return fraction < 0 ? -1 : toNanos(fraction, digits);
  }

  /** A byte of the UTF-8 form, or 0 past the end. */
  static int byteAt(Text text, int index) {
    return index < text.utf8Size() ? text.utf8Array()[text.utf8Offset() + index] : 0;
  }

  static int toNanos(int fraction, int digits) {
    int nanos = fraction;
    for (int i = digits; i < 9; i++) {
      nanos *= 10;
    }
    return nanos;
  }

  /** The value of at most nine ASCII digits, or -1. */
  static int number(Text text, int start, int end) {
    int value = 0;
    for (int i = start; i < end; i++) {
      int digit = byteAt(text, i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = value * 10 + digit;
    }
    return value;
  }

  private static long leadingDay(Text text) {
    int year = number(text, 0, 4);
    int month = number(text, 5, 7);
    int dayOfMonth = number(text, 8, 10);
    boolean shaped = year >= 0 && byteAt(text, 4) == '-' && byteAt(text, 7) == '-';
    return shaped && Days.isDate(year, month, dayOfMonth) ? Days.of(year, month, dayOfMonth) : NONE;
  }
}
