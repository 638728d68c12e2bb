package dev.glassbox.internal.runtime.python.time;

import static dev.glassbox.internal.runtime.python.time.Micros.PER_DAY;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_HOUR;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_MINUTE;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_SECOND;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;

/**
 * {@code fromisoformat}. CPython accepts some malformed strings, and each release other ones. So a
 * string is read if it is well formed, refused if no release takes it, and else left to Python.
 */
public final class IsoReader {
  /** The version that began to read more than {@code isoformat} prints. */
  private static final int LENIENT_SINCE = 11;

  private static final int END = -1;

  private final byte[] bytes;
  private final int end;
  private final boolean isLenient;
  private int at;

  private boolean needsLeniency;
  private int hour;
  private int minute;
  private int second;

  private IsoReader(Text text, Dialect dialect) {
    this.bytes = text.utf8Array();
    this.at = text.utf8Offset();
    this.end = text.end();
    this.isLenient = dialect.minor() >= LENIENT_SINCE;
  }

  @Model(value = "datetime.date.fromisoformat(string, /)", rejectsNone = true)
  public static PyDate date(Text text, Dialect dialect) {
    if (text.utf8Size() > 10) {
      throw PyError.VALUE;
    }
    IsoReader reader = new IsoReader(text, dialect);
    int day = reader.readDay();
    if (reader.peek() != END) {
      throw GiveUp.onRow();
    }
    return PyDate.ofEpochDay(day);
  }

  @Model(value = "datetime.datetime.fromisoformat(string, /)", rejectsNone = true)
  public static PyDateTime dateTime(Text text, Dialect dialect) {
    IsoReader reader = new IsoReader(text, dialect);
    long midnight = reader.readDayBeforeTime(dialect) * PER_DAY;
    if (reader.peek() == END) {
      return new PyDateTime(midnight, null, false);
    }
    reader.at += Utf8.width(reader.bytes[reader.at]);
    PyTime time = reader.readTime();
    return new PyDateTime(midnight + time.microOfDay(), time.zone(), false);
  }

  @Model(value = "datetime.time.fromisoformat(string, /)", rejectsNone = true)
  public static PyTime time(Text text, Dialect dialect) {
    IsoReader reader = new IsoReader(text, dialect);
    reader.needsLeniency = reader.skip('T');
    return reader.readTime();
  }

  /** From 3.14 the hour 24 moves on to the next day, and only that one need be valid. */
  private int readDayBeforeTime(Dialect dialect) {
    try {
      return readDay();
    } catch (PyError invalid) {
      at += at < end ? Utf8.width(bytes[at]) : 0;
      GiveUp.unless(dialect.minor() < 14 || pair() != 24);
      throw invalid;
    }
  }

  private int readDay() {
    int century = pair();
    int year = pair();
    boolean hasDashes = skip('-');
    if ((century | year) < 0 || !(hasDashes || isLenient)) {
      throw PyError.VALUE;
    }
    if (isLenient && peek() == 'W') {
      throw GiveUp.onRow();
    }
    int month = pair();
    if (hasDashes && !skip('-')) {
      throw PyError.VALUE;
    }
    return PyDate.dayOf(century * 100L + year, month, pair());
  }

  private PyTime readTime() {
    int start = at;
    if (!isDigit(peek())) {
      throw PyError.VALUE;
    }
    int fields = readClock();
    if (fields == 0) {
      throw malformed(start);
    }
    int micro = fields == 3 && (peek() == '.' || peek() == ',') ? readFraction() : 0;
    int clockHour = hour;
    int clockMinute = minute;
    int clockSecond = second;
    boolean hasOffset = peek() != END;
    long offset = hasOffset ? readOffset(start) : 0;
    if (peek() != END || micro < 0) {
      throw malformed(start);
    } else if (needsLeniency && !isLenient) {
      throw PyError.VALUE;
    } else if (clockHour == 24) {
      throw GiveUp.onRow();
    }
    long clock = Micros.ofClock(clockHour, clockMinute, clockSecond, micro);
    return new PyTime(clock, hasOffset ? PyTimeZone.ofMicros(offset, null) : null, false);
  }

  /** Gives how many of hour, minute and second it read, or 0 if one of them is cut short. */
  private int readClock() {
    hour = pair();
    minute = 0;
    second = 0;
    int fields = 1;
    boolean hasColons = peek() == ':';
    if (hour >= 0 && (skip(':') || isDigit(peek()))) {
      needsLeniency |= !hasColons;
      minute = pair();
      fields++;
      if (hasColons ? skip(':') : isDigit(peek())) {
        second = pair();
        fields++;
      }
    }
    return (hour | minute | second) < 0 ? 0 : fields;
  }

  /** Negative if it has no digit. */
  private int readFraction() {
    needsLeniency |= bytes[at++] == ',';
    int start = at;
    int micro = 0;
    for (int unit = 100_000; isDigit(peek()); unit /= 10) {
      micro += unit * (bytes[at++] - '0');
    }
    needsLeniency |= at - start != 3 && at - start != 6;
    return at == start ? -1 : micro;
  }

  private long readOffset(int start) {
    if (skip('Z')) {
      needsLeniency = true;
      return 0;
    }
    boolean isWest = skip('-');
    int fields = isWest || skip('+') ? readClock() : 0;
    if (fields == 0 || minute > 59 || second > 59) {
      throw malformed(start);
    }
    needsLeniency |= fields == 1;
    long size = hour * PER_HOUR + minute * PER_MINUTE + second * PER_SECOND;
    return isWest ? -size : size;
  }

  /** With nothing that could begin an offset, any release refuses a stray letter or space. */
  private PyError malformed(int start) {
    boolean hasStray = false;
    for (int i = start; i < end; i++) {
      byte c = bytes[i];
      if (c == '+' || c == '-' || c == 'Z' || c == 0) {
        throw GiveUp.onRow();
      }
      hasStray |= !isDigit(c) && c != ':' && c != '.' && c != ',';
    }
    if (!hasStray) {
      throw GiveUp.onRow();
    }
    return PyError.VALUE;
  }

  /** Two digits, or -1. */
  private int pair() {
    if (at + 2 > end || !isDigit(bytes[at]) || !isDigit(bytes[at + 1])) {
      return -1;
    }
    at += 2;
    return (bytes[at - 2] - '0') * 10 + bytes[at - 1] - '0';
  }

  private int peek() {
    return at < end ? Byte.toUnsignedInt(bytes[at]) : END;
  }

  private boolean skip(char c) {
    boolean isThere = peek() == c;
    at += isThere ? 1 : 0;
    return isThere;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
