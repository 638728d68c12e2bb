package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import java.util.ArrayList;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Takes a pattern of {@code String.format} apart. Each method parses it anew: they are for literal
 * patterns, on which they run while planning.
 */
@Helper
public final class FormatPatterns {
  public static final int LEFT = 1;
  public static final int ZEROS = 2;
  public static final int GROUPED = 4;
  public static final int PLUS = 8;

  /** Any other flag. */
  public static final int EXOTIC = 16;

  private static final int MAX_FIELDS = 32;
  private static final Pattern FIELD =
      Pattern.compile(
          "%(?:([1-9]\\d?)\\$)?([-#+ 0,(]*)(\\d{1,4})?(?:\\.(\\d{1,4}))?([tT]?[a-zA-Z%])");

  private record Field(
      String before,
      String source,
      int argument,
      int flags,
      int width,
      int precision,
      char conversion) {}

  private FormatPatterns() {}

  /** How many fields a pattern has. It is -1 if the pattern is bad, odd, or lacks an argument. */
  public static int fieldCount(Text pattern, int arguments) {
    try {
      String unused = String.format(Locale.ROOT, pattern.toString(), new Object[arguments]);
    } catch (IllegalFormatException bad) {
      return -1;
    }
    return parse(pattern).size() - 1;
  }

  /** The literal text before a field. The last text is before the field after the last. */
  public static Text textBefore(Text pattern, int field) {
    return Text.of(parse(pattern).get(field).before());
  }

  /** A pattern of only this field. */
  public static Text source(Text pattern, int field) {
    return Text.of(parse(pattern).get(field).source());
  }

  /** The index of the argument, or -1 if the field takes none. */
  public static int argument(Text pattern, int field) {
    return parse(pattern).get(field).argument();
  }

  public static int flags(Text pattern, int field) {
    return parse(pattern).get(field).flags();
  }

  public static int width(Text pattern, int field) {
    return parse(pattern).get(field).width();
  }

  /** It is -1 if there is none. */
  public static int precision(Text pattern, int field) {
    return parse(pattern).get(field).precision();
  }

  public static char conversion(Text pattern, int field) {
    return parse(pattern).get(field).conversion();
  }

  /** The fields, and then one that only has the text at the end. Empty if the pattern is odd. */
  private static List<Field> parse(Text pattern) {
    String chars = pattern.toString();
    List<Field> fields = new ArrayList<>();
    Matcher field = FIELD.matcher(chars);
    StringBuilder before = new StringBuilder();
    int nextArgument = 0;
    int copied = 0;
    for (int at; (at = chars.indexOf('%', copied)) >= 0; copied = field.end()) {
      if (!field.region(at, chars.length()).lookingAt() || fields.size() == MAX_FIELDS) {
        return List.of();
      }
      before.append(chars, copied, at);
      if (field.group().equals("%%")) {
        before.append('%');
        continue;
      }
      char conversion = field.group(5).charAt(0);
      int argument = number(field.group(1), 0) - 1;
      if (conversion == '%' || conversion == 'n') {
        argument = -1;
      } else if (argument < 0) {
        argument = nextArgument++;
      }
      fields.add(
          new Field(
              before.toString(),
              "%" + chars.substring(field.start(2), field.end()),
              argument,
              field.group(2).chars().map(FormatPatterns::flag).reduce(0, (a, b) -> a | b),
              number(field.group(3), 0),
              number(field.group(4), -1),
              conversion));
      before.setLength(0);
    }
    fields.add(new Field(before + chars.substring(copied), "", -1, 0, 0, -1, '%'));
    return fields;
  }

  private static int flag(int letter) {
    return switch (letter) {
      case '-' -> LEFT;
      case '0' -> ZEROS;
      case ',' -> GROUPED;
      case '+' -> PLUS;
      default -> EXOTIC;
    };
  }

  private static int number(@Nullable String digits, int absent) {
    return digits == null ? absent : Integer.parseInt(digits);
  }
}
