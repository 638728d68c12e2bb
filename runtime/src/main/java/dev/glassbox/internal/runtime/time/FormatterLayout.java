package dev.glassbox.internal.runtime.time;

import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DecimalStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the layout of a {@code DateTimeFormatter} from its own description, so it does not matter
 * whether that came from a pattern, a builder or a constant. An optional section counts as present.
 */
final class FormatterLayout {
  private static final Pattern TOKEN =
      Pattern.compile(
          "'(?<literal>[^']+)'|(?<boundary>[()\\[\\]]|ParseCaseSensitive\\(\\w+\\))"
              + "|(?<name>\\w+)\\((?<arguments>[^()]*)\\)");
  private static final Pattern LENIENT_OFFSET =
      Pattern.compile("ParseStrict\\(false\\)(Offset\\([^()]*\\))ParseStrict\\(true\\)");
  private static final Pattern WIDTHS =
      Pattern.compile("(?<width>[1-4])(,\\d+,(NORMAL|NOT_NEGATIVE|EXCEEDS_PAD))?");

  private static final Map<String, Field> NUMBERS =
      Map.of(
          "Year", Field.YEAR,
          "YearOfEra", Field.YEAR,
          "MonthOfYear", Field.MONTH,
          "DayOfMonth", Field.DAY,
          "HourOfDay", Field.HOUR,
          "ClockHourOfAmPm", Field.CLOCK_HOUR,
          "MinuteOfHour", Field.MINUTE,
          "SecondOfMinute", Field.SECOND);
  private static final Map<String, Field> NAMES =
      Map.of("MonthOfYear", Field.MONTH, "DayOfWeek", Field.WEEKDAY, "AmPmOfDay", Field.AM_PM);
  private static final Map<String, Part.Kind> OFFSETS =
      Map.of(
          "+HH", Part.Kind.OFFSET_HOURS,
          "+HHmm", Part.Kind.OFFSET_HOURS,
          "+HHMM", Part.Kind.OFFSET_COMPACT,
          "+HH:MM", Part.Kind.OFFSET_COLON,
          "+HH:MM:ss", Part.Kind.OFFSET_COLON);

  private FormatterLayout() {}

  /** The parts, or null if there is anything that they cannot express. */
  static @Nullable List<Part> of(DateTimeFormatter formatter) {
    return scan(formatter, new ArrayList<>());
  }

  /** The layouts that end where an optional section starts, and the whole one if there is one. */
  static List<List<Part>> beginnings(DateTimeFormatter formatter) {
    List<List<Part>> layouts = new ArrayList<>();
    List<Part> whole = scan(formatter, layouts);
    if (whole != null) {
      layouts.add(whole);
    }
    return layouts;
  }

  private static @Nullable List<Part> scan(
      DateTimeFormatter formatter, List<List<Part>> beginnings) {
    boolean iso =
        formatter.getChronology() == null || formatter.getChronology() instanceof IsoChronology;
    if (!iso
        || formatter.getResolverFields() != null
        || !formatter.getDecimalStyle().equals(DecimalStyle.STANDARD)) {
      return null;
    }
    String description = LENIENT_OFFSET.matcher(formatter.toString()).replaceAll("$1");
    Matcher token = TOKEN.matcher(description);
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < description.length(); at = token.end()) {
      Part part = token.region(at, description.length()).lookingAt() ? part(token) : null;
      if (part == null) {
        return null;
      }
      if (token.group().equals("[")) {
        beginnings.add(List.copyOf(parts));
      }
      parts.add(part);
    }
    return parts;
  }

  private static @Nullable Part part(Matcher token) {
    if (token.group("name") == null) {
      return Part.literal(token.group("boundary") == null ? token.group("literal") : "");
    }
    String[] arguments = token.group("arguments").split(",", 2);
    String subject = arguments[0];
    String style = arguments.length == 1 ? "" : arguments[1];
    return switch (token.group("name")) {
      case "Value" -> number(NUMBERS.get(subject), style);
      case "ReducedValue" ->
          NUMBERS.get(subject) == Field.YEAR && style.equals("2,2,2000-01-01")
              ? Part.number(Field.YEAR_OF_CENTURY, 2)
              : null;
      case "Text" -> name(NAMES.get(subject), style);
      case "Fraction" -> subject.equals("NanoOfSecond") ? fraction(style) : null;
      case "Offset" -> offset(OFFSETS.get(subject), style);
      default -> null;
    };
  }

  private static @Nullable Part number(@Nullable Field field, String style) {
    Matcher widths = WIDTHS.matcher(style.isEmpty() ? "1" : style);
    return field != null && widths.matches()
        ? Part.number(field, Integer.parseInt(widths.group("width")))
        : null;
  }

  private static @Nullable Part name(@Nullable Field field, String style) {
    return field != null && (style.isEmpty() || style.equals("SHORT"))
        ? Part.name(field, !style.isEmpty())
        : null;
  }

  private static @Nullable Part fraction(String style) {
    if (style.equals("0,9,DecimalPoint")) {
      return Part.optionalFraction();
    }
    return style.matches("[1-9],[1-9]")
        ? Part.fraction(style.charAt(0) - '0', style.charAt(2) - '0')
        : null;
  }

  private static @Nullable Part offset(Part.@Nullable Kind kind, String zero) {
    return kind != null && zero.matches("'(Z|\\+00|\\+0000|\\+00:00)'")
        ? Part.offset(kind, zero.substring(1, zero.length() - 1))
        : null;
  }
}
