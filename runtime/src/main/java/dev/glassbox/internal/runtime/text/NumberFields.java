package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numeric fields of {@code String.format} in one locale. */
@Helper
public final class NumberFields {
  private static final int MAX_LOCALES = 256;
  private static final Map<Locale, NumberFields> KNOWN = new ConcurrentHashMap<>();
  private static final Pattern WESTERN =
      Pattern.compile("-1([ -~])234\\1(?:567)\\1(?:890)([ -~])5");

  private final Locale locale;

  /** Null if the locale has other digits, or other groups. */
  private final @Nullable Digits digits;

  private NumberFields(Locale locale) {
    this.locale = locale;
    Matcher sample = WESTERN.matcher(String.format(locale, "%,.1f", -1234567890.5));
    digits =
        sample.matches()
            ? new Digits((byte) sample.group(2).charAt(0), (byte) sample.group(1).charAt(0))
            : null;
  }

  @Helper(Kind.AMBIENT)
  public static NumberFields of(Locale locale) {
    NumberFields known = KNOWN.get(locale);
    if (known != null) {
      return known;
    }
    if (KNOWN.size() >= MAX_LOCALES) {
      KNOWN.clear();
    }
    return KNOWN.computeIfAbsent(locale, NumberFields::new);
  }

  /** A valid {@code %d} field, whose flags are not exotic. */
  public Text whole(long value, Text field, int flags, int width) {
    return digits == null || value == Long.MIN_VALUE
        ? Text.of(String.format(locale, field.toString(), value))
        : layOut(digits, value < 0, Math.abs(value), 0, flags, width);
  }

  /** A valid {@code %f} field, whose flags are not exotic. */
  public Text fixed(double value, Text field, int flags, int width, int decimals) {
    long scaled = Rounding.halfUpAsPrinted(Math.abs(value), decimals);
    return digits == null || scaled == Rounding.UNSURE
        ? Text.of(String.format(locale, field.toString(), value))
        : layOut(digits, Double.doubleToRawLongBits(value) < 0, scaled, decimals, flags, width);
  }

  private static Text layOut(
      Digits digits, boolean negative, long scaled, int decimals, int flags, int width) {
    byte[] bytes = new byte[Math.max(Digits.ROOM, width)];
    int at = digits.put(bytes, scaled, decimals, 1, (flags & FormatPatterns.GROUPED) != 0 ? 3 : 0);
    boolean signed = negative || (flags & FormatPatterns.PLUS) != 0;
    while ((flags & FormatPatterns.ZEROS) != 0
        && bytes.length - at < (signed ? width - 1 : width)) {
      bytes[--at] = '0';
    }
    if (signed) {
      bytes[--at] = (byte) (negative ? '-' : '+');
    }
    Text number = Text.ofAscii(bytes, at, bytes.length - at);
    return Edits.pad(number, width, ' ', (flags & FormatPatterns.LEFT) != 0);
  }
}
