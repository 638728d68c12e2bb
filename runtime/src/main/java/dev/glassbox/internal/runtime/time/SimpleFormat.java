package dev.glassbox.internal.runtime.time;

import static dev.glassbox.internal.runtime.time.LegacyZone.UNSTEADY;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.List;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** A {@code SimpleDateFormat} that belongs to one task, and that no use changes. */
@SuppressWarnings({"JavaUtilDate", "JavaLocalDateTimeGetNano"})
public final class SimpleFormat {
  /** Finding a layout costs about as much as this many uses of the real format. */
  static final int USES_BEFORE_STUDY = 32;

  private final SimpleDateFormat format;
  private final TimeZone timeZone;
  private final boolean isCopy;
  private final LegacyZone zone;
  private int usesBeforeStudy = USES_BEFORE_STUDY;
  private @Nullable LayoutPrinter printer;
  private @Nullable LayoutParser parser;

  /**
   * @param isCopy whether it stands for a format that outlives the row, and so has to keep a zone
   *     that it parses
   */
  SimpleFormat(SimpleDateFormat format, boolean isCopy) {
    this.format = format;
    this.timeZone = format.getTimeZone();
    this.isCopy = isCopy;
    this.zone = new LegacyZone(timeZone);
  }

  @Helper(mayThrow = true)
  public Text print(long millis) {
    Text text = printer == null ? null : printByLayout(printer, millis);
    if (text != null) {
      return text;
    }
    countUse();
    return Text.of(format.format(new Date(millis)));
  }

  /** The milliseconds, or {@link UtilDates#UNPARSEABLE} for a {@code ParseException}. */
  @Helper(mayThrow = true)
  public long parse(Text text) {
    long millis = parser == null ? UtilDates.UNPARSEABLE : parseByLayout(parser, text);
    if (millis != UtilDates.UNPARSEABLE) {
      return millis;
    }
    countUse();
    return parseByFormat(text.toString());
  }

  /** Whether parsing this text would leave a real format in another zone. */
  @Helper
  public boolean wouldChangeZone(Text text) {
    if (parser != null && parser.read(text)) {
      return false;
    }
    try {
      format.parse(text.toString(), new ParsePosition(0));
      return !timeZone.equals(format.getTimeZone());
    } catch (RuntimeException e) {
      return true;
    } finally {
      format.setTimeZone(timeZone);
    }
  }

  boolean printsByLayout() {
    return printer != null;
  }

  boolean parsesByLayout() {
    return parser != null;
  }

  private @Nullable Text printByLayout(LayoutPrinter layout, long millis) {
    int offset = zone.steadyOffset(millis);
    if (offset == UNSTEADY || offset % 1000 != 0) {
      return null;
    }
    int nano = Math.floorMod(millis, 1000) * 1_000_000;
    LocalDateTime wall = Seconds.toDateTime(Math.floorDiv(millis + offset, 1000), nano);
    return layout.print(wall.toLocalDate(), wall.toLocalTime(), offset / 1000);
  }

  private long parseByLayout(LayoutParser layout, Text text) {
    if (!layout.read(text)) {
      return UtilDates.UNPARSEABLE;
    }
    long wall = layout.wallSecond() * 1000 + layout.nano() / 1_000_000;
    int offset = zone.steadyOffset(wall);
    if (offset == UNSTEADY) {
      return UtilDates.UNPARSEABLE;
    }
    return wall - (layout.has(Field.OFFSET) ? layout.offsetSeconds() * 1000L : offset);
  }

  private long parseByFormat(String text) {
    ParsePosition position = new ParsePosition(0);
    Date date;
    boolean zoneChanged;
    try {
      date = format.parse(text, position);
      zoneChanged = isCopy && !timeZone.equals(format.getTimeZone());
    } finally {
      format.setTimeZone(timeZone);
    }
    // Success that consumes nothing is a failure to one of the two parse methods.
    boolean ambiguous =
        date != null && (position.getIndex() == 0 || date.getTime() == UtilDates.UNPARSEABLE);
    if (zoneChanged || ambiguous) {
      throw GiveUp.onRow();
    }
    return date == null ? UtilDates.UNPARSEABLE : date.getTime();
  }

  private void countUse() {
    if (usesBeforeStudy > 0 && --usesBeforeStudy == 0) {
      study();
    }
  }

  private void study() {
    List<Part> parts = SimpleLayout.of(format);
    if (parts == null) {
      return;
    }
    LayoutPrinter newPrinter = new LayoutPrinter(parts);
    LayoutParser newParser = LayoutParser.of(parts, true);
    boolean prints = true;
    // The century of a short year depends on today's date.
    boolean parses = newParser != null && !newParser.has(Field.YEAR_OF_CENTURY);
    for (LocalDateTime sample : LayoutPrinter.SAMPLES) {
      long millis = Seconds.ofDateTime(sample) * 1000 + sample.getNano() / 1_000_000;
      String expected = format.format(new Date(millis));
      Text printed = printByLayout(newPrinter, millis);
      prints &= printed != null && printed.toString().equals(expected);
      parses = parses && newParser != null && agree(newParser, expected);
    }
    printer = prints ? newPrinter : null;
    parser = parses ? newParser : null;
  }

  private boolean agree(LayoutParser layout, String text) {
    long millis = parseByLayout(layout, Text.of(text));
    return !text.isEmpty() && millis != UtilDates.UNPARSEABLE && millis == parseByFormat(text);
  }
}
