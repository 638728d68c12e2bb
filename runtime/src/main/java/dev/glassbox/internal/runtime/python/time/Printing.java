package dev.glassbox.internal.runtime.python.time;

import static dev.glassbox.internal.runtime.python.time.Micros.PER_DAY;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_SECOND;

import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Model.Effect;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.Days;

/** Models that print a date or time. {@code strftime} is ambient for the sake of {@code %s}. */
public final class Printing {
  private static final long YEAR_1900 = Days.of(1900, 1, 1) * PER_DAY;
  static final PrintFormat C_TIME = PrintFormat.of(Text.of("%c"));

  private Printing() {}

  @Model(value = "datetime.date.strftime(self, /, format)", effect = Effect.AMBIENT)
  public static Text date(PyDate self, PrintFormat format) {
    return format.print(DateTimes.midnight(self));
  }

  @Model(value = "datetime.datetime.strftime(self, /, format)", effect = Effect.AMBIENT)
  public static Text dateTime(PyDateTime self, PrintFormat format) {
    return format.print(self);
  }

  /** Both classes hold the same method, so either may be used to call it on either. */
  @Model(value = "datetime.datetime.strftime(self, /, format)", effect = Effect.AMBIENT)
  public static Text dateAsDateTime(PyDate self, PrintFormat format) {
    return date(self, format);
  }

  @Model(value = "datetime.date.strftime(self, /, format)", effect = Effect.AMBIENT)
  public static Text dateTimeAsDate(PyDateTime self, PrintFormat format) {
    return format.print(self);
  }

  @Model(value = "datetime.time.strftime(self, /, format)", effect = Effect.AMBIENT)
  public static Text time(PyTime self, PrintFormat format) {
    return format.print(new PyDateTime(YEAR_1900 + self.microOfDay(), self.zone(), false));
  }

  @Model("datetime.date.ctime(self, /)")
  public static Text dateCTime(PyDate self) {
    return date(self, C_TIME);
  }

  @Model("datetime.datetime.ctime(self, /)")
  public static Text dateTimeCTime(PyDateTime self) {
    return C_TIME.print(self);
  }

  @Model("datetime.datetime.isoformat(self, /, sep='T', timespec='auto')")
  public static Text isoDateTime(PyDateTime self, Text separator, Text timespec) {
    if (Strings.length(separator) != 1) {
      throw PyError.TYPE;
    }
    Pen pen = new Pen(32).date(self.epochDay()).text(separator);
    clock(pen, self.microOfDay(), timespec);
    return (self.isAware() ? pen.offset(self.offset(), ":") : pen).toText();
  }

  @Model("datetime.time.isoformat(self, /, timespec='auto')")
  public static Text isoTime(PyTime self, Text timespec) {
    Pen pen = new Pen(21);
    clock(pen, self.microOfDay(), timespec);
    PyTimeZone zone = self.zone();
    return (zone == null ? pen : pen.offset(zone.offset(), ":")).toText();
  }

  private static void clock(Pen pen, long microOfDay, Text timespec) {
    int fraction = (int) (microOfDay % PER_SECOND);
    switch (timespec.toString()) {
      case "auto" -> pen.clock(microOfDay);
      case "hours" -> pen.clock(microOfDay, 1);
      case "minutes" -> pen.clock(microOfDay, 2);
      case "seconds" -> pen.clock(microOfDay, 3);
      case "milliseconds" -> pen.clock(microOfDay, 3).ascii('.').digits(fraction / 1000, 3);
      case "microseconds" -> pen.clock(microOfDay, 3).ascii('.').digits(fraction, 6);
      default -> throw PyError.VALUE;
    }
  }
}
