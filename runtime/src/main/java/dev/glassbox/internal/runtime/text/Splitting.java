package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** Splits text where no regular expression is needed. */
@Helper(Kind.READS)
public final class Splitting {
  private static final String SPECIAL = ".$|()[{^?*+\\";

  private Splitting() {}

  /** The only text that a regular expression matches, or empty text if it is not so plain. */
  @Helper
  public static Text literalOf(Text regex) {
    TextBuilder literal = new TextBuilder();
    for (int i = 0; i < regex.length(); i++) {
      char next = regex.charAt(i);
      if (next == '\\' && i + 1 < regex.length()) {
        char escaped = regex.charAt(++i);
        next = escaped == 't' ? '\t' : escaped == 'n' ? '\n' : escaped;
        if (Character.isLetterOrDigit(next)) {
          return Text.EMPTY;
        }
      } else if (SPECIAL.indexOf(next) >= 0) {
        return Text.EMPTY;
      }
      if (Character.isSurrogate(next)) {
        return Text.EMPTY;
      }
      literal.append(next);
    }
    return literal.toText();
  }

  /** {@code String.split} at a separator that is not empty. */
  public static Text[] split(Text text, Text separator, int limit) {
    if (text.eitherIsLossy(separator)) {
      return ofStrings(text.toString().split(Pattern.quote(separator.toString()), limit));
    }
    if (separator.size == 1 && limit <= 0 && !text.isEmpty()) {
      return splitAtByte(text, separator.bytes[separator.offset], limit == 0);
    }
    int start = text.offset;
    int end = text.end();
    int found = Utf8.find(text.bytes, start, end, separator);
    if (found < 0) {
      return new Text[] {text};
    }
    Pieces pieces = new Pieces();
    while (found >= 0 && pieces.wantsMore(limit)) {
      pieces.add(text.slice(start, found));
      start = found + separator.size;
      found = Utf8.find(text.bytes, start, end, separator);
    }
    pieces.add(text.slice(start, end));
    return pieces.toArray(limit);
  }

  /** Counting first costs less than growing and trimming an array. */
  private static Text[] splitAtByte(Text text, byte separator, boolean dropsEmptyEnd) {
    byte[] bytes = text.bytes;
    int start = text.offset;
    int end = text.end();
    while (dropsEmptyEnd && end > start && bytes[end - 1] == separator) {
      end--;
    }
    if (end == start) {
      return new Text[0];
    }
    int count = 1;
    for (int at = start; at < end; at += 8) {
      count += Long.bitCount(Utf8.matches(bytes, at, end, separator));
    }
    Text[] pieces = new Text[count];
    int next = 0;
    for (int at = start; next < count - 1; at += 8) {
      for (long left = Utf8.matches(bytes, at, end, separator); left != 0; left &= left - 1) {
        int found = at + (Long.numberOfTrailingZeros(left) >>> 3);
        pieces[next++] = text.slice(start, found);
        start = found + 1;
      }
    }
    pieces[next] = text.slice(start, end);
    return pieces;
  }

  /** What a {@code StringTokenizer} finds. */
  public static Text[] tokens(Text text, Text delimiters) {
    Pieces tokens = new Pieces();
    if (!delimiters.isAscii() || text.isLossy()) {
      StringTokenizer real = new StringTokenizer(text.toString(), delimiters.toString());
      while (real.hasMoreTokens()) {
        tokens.add(Text.of(real.nextToken()));
      }
      return tokens.toArray(-1);
    }
    int start = text.offset;
    for (int at = start, end = text.end(); at <= end; at++) {
      if (at == end
          || Utf8.find(delimiters.bytes, delimiters.offset, delimiters.end(), text.bytes[at])
              >= 0) {
        if (at > start) {
          tokens.add(text.slice(start, at));
        }
        start = at + 1;
      }
    }
    return tokens.toArray(-1);
  }

  /** {@code String.lines}. */
  public static Text[] lines(Text text) {
    return ofStrings(text.toString().lines().toArray(String[]::new));
  }

  static Text[] ofStrings(String[] strings) {
    Text[] texts = new Text[strings.length];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = Text.of(strings[i]);
    }
    return texts;
  }
}
