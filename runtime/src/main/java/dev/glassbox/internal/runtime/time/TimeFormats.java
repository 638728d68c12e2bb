package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The {@code DateTimeFormatter}s that one task has met, for functions that choose among several. A
 * function that makes a new one for each row soon fills it, and then nothing more is studied.
 */
public final class TimeFormats {
  static final int CAPACITY = 32;

  private record Key(Text pattern, Locale locale) {}

  private final Map<Key, DateTimeFormatter> formatters = new HashMap<>();
  private final IdentityHashMap<DateTimeFormatter, TimeParser> parsers = new IdentityHashMap<>();
  private final IdentityHashMap<DateTimeFormatter, TimePrinter> printers = new IdentityHashMap<>();

  private TimeFormats() {}

  @Helper(Helper.Kind.AMBIENT)
  public static TimeFormats forTask() {
    return new TimeFormats();
  }

  @Helper(Helper.Kind.AMBIENT)
  public static Locale defaultLocale() {
    return Locale.getDefault(Locale.Category.FORMAT);
  }

  @Helper(mayThrow = true)
  public DateTimeFormatter ofPattern(Text pattern, Locale locale) {
    DateTimeFormatter formatter = formatters.get(new Key(pattern, locale));
    if (formatter == null) {
      formatter = DateTimeFormatter.ofPattern(pattern.toString(), locale);
      if (formatters.size() < CAPACITY) {
        formatters.put(new Key(Text.of(pattern.toString()), locale), formatter);
      }
    }
    return formatter;
  }

  @Helper(mayThrow = true)
  public TimeParser parser(DateTimeFormatter formatter) {
    return parsers.size() < CAPACITY || parsers.containsKey(formatter)
        ? parsers.computeIfAbsent(formatter, known -> TimeParser.study(checked(known)))
        : new TimeParser(checked(formatter));
  }

  @Helper(mayThrow = true)
  public TimePrinter printer(DateTimeFormatter formatter) {
    return printers.size() < CAPACITY || printers.containsKey(formatter)
        ? printers.computeIfAbsent(formatter, known -> TimePrinter.study(checked(known)))
        : new TimePrinter(checked(formatter), null);
  }

  private static DateTimeFormatter checked(DateTimeFormatter formatter) {
    Chronology chronology = formatter.getChronology();
    if (chronology != null && chronology.getClass().getClassLoader() != null) {
      throw GiveUp.onRow();
    }
    return formatter;
  }
}
