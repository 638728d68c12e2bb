package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the layout of a {@code SimpleDateFormat} from its pattern. */
public final class SimpleLayout {
  private static final int LONGEST_PATTERN = 200;
  private static final Pattern TOKEN =
      Pattern.compile("(?<run>([a-zA-Z])\\2*)|'(?<quoted>[^']+)'(?!')|(?<plain>[^a-zA-Z']+)");

  private SimpleLayout() {}

  /** Whether parsing by this pattern can change the format's zone. */
  @Helper
  public static boolean readsZoneNames(Text pattern) {
    String chars = pattern.toString();
    boolean quoted = false;
    for (int i = 0; i < chars.length(); i++) {
      char c = chars.charAt(i);
      quoted ^= c == '\'';
      if (!quoted && (c == 'z' || c == 'Z')) {
        return true;
      }
    }
    return false;
  }

  /** The parts, or null if there is anything that they cannot express. */
  static @Nullable List<Part> of(SimpleDateFormat format) {
    String pattern = format.toPattern();
    if (pattern.length() > LONGEST_PATTERN
        || !LegacyCalendar.isPlainGregorian(format.getCalendar())
        || !(format.getNumberFormat() instanceof DecimalFormat numbers && isPlain(numbers))) {
      return null;
    }
    Matcher token = TOKEN.matcher(pattern);
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < pattern.length(); at = token.end()) {
      Part part = token.region(at, pattern.length()).lookingAt() ? part(token) : null;
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts;
  }

  private static boolean isPlain(DecimalFormat numbers) {
    return numbers.isParseIntegerOnly()
        && !numbers.isGroupingUsed()
        && numbers.getNegativeSuffix().isEmpty()
        && numbers.getDecimalFormatSymbols().getExponentSeparator().equalsIgnoreCase("E");
  }

  private static @Nullable Part part(Matcher token) {
    String run = token.group("run");
    if (run == null) {
      return Part.literal(token.group(token.group("quoted") == null ? "plain" : "quoted"));
    }
    int count = run.length();
    return switch (run.charAt(0)) {
      case 'y' -> Part.number(count == 2 ? Field.YEAR_OF_CENTURY : Field.YEAR, count);
      case 'M' -> count <= 2 ? Part.number(Field.MONTH, count) : Part.name(Field.MONTH, count == 3);
      case 'd' -> Part.number(Field.DAY, count);
      case 'E' -> Part.name(Field.WEEKDAY, count <= 3);
      case 'u' -> Part.number(Field.WEEKDAY, count);
      case 'H' -> Part.number(Field.HOUR, count);
      case 'h' -> Part.number(Field.CLOCK_HOUR, count);
      case 'a' -> Part.name(Field.AM_PM, true);
      case 'm' -> Part.number(Field.MINUTE, count);
      case 's' -> Part.number(Field.SECOND, count);
      case 'S' -> Part.number(Field.MILLI, count);
      case 'Z' -> Part.offset(Part.Kind.OFFSET_COMPACT, "+0000");
      case 'X' -> Part.offset(isoOffset(count), "Z");
      default -> null;
    };
  }

  private static Part.Kind isoOffset(int count) {
    return switch (count) {
      case 1 -> Part.Kind.OFFSET_HOURS;
      case 2 -> Part.Kind.OFFSET_COMPACT;
      default -> Part.Kind.OFFSET_COLON;
    };
  }
}
