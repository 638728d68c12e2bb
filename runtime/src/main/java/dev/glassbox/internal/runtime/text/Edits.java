package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import java.text.Normalizer;
import java.util.Arrays;

/** Changed copies of text. */
@Helper
public final class Edits {
  private Edits() {}

  public static Text replace(Text text, Text target, Text replacement) {
    if (text.eitherIsLossy(target) || target.isEmpty()) {
      return Text.of(text.toString().replace(target.toString(), replacement.toString()));
    }
    int end = text.end();
    int found = Utf8.find(text.bytes, text.offset, end, target);
    if (found < 0) {
      return text;
    }
    if (target.size == replacement.size && target.units == replacement.units) {
      return overwrite(text, found, target, replacement);
    }
    TextBuilder result = new TextBuilder(text.size + 16);
    int copied = text.offset;
    while (found >= 0) {
      result.appendSlice(text, copied, found);
      result.append(replacement);
      copied = found + target.size;
      found = Utf8.find(text.bytes, copied, end, target);
    }
    result.appendSlice(text, copied, end);
    return result.toText();
  }

  private static Text overwrite(Text text, int first, Text target, Text replacement) {
    int end = text.end();
    byte[] bytes = Arrays.copyOfRange(text.bytes, text.offset, end);
    for (int at = first; at >= 0; at = Utf8.find(text.bytes, at + target.size, end, target)) {
      for (int i = 0; i < target.size; i++) {
        bytes[at - text.offset + i] = replacement.bytes[replacement.offset + i];
      }
    }
    return new Text(bytes, 0, text.size, text.units);
  }

  /** The index must be in range. */
  public static Text withCharAt(Text text, int index, char value) {
    if (!text.isAscii() || value >= 0x80) {
      Text after = Slices.substring(text, index + 1, text.length());
      return Joins.three(Slices.substring(text, 0, index), Printing.ofChar(value), after);
    }
    byte[] bytes = Arrays.copyOfRange(text.bytes, text.offset, text.end());
    bytes[index] = (byte) value;
    return Text.ofAscii(bytes, 0, bytes.length);
  }

  /** Keeps surrogate pairs together, as {@code StringBuilder.reverse} does. */
  public static Text reverse(Text text) {
    if (text.isLossy()) {
      return Text.of(new StringBuilder(text.toString()).reverse().toString());
    }
    byte[] bytes = new byte[text.size];
    int free = text.size;
    for (int at = text.offset; free > 0; ) {
      int width = Utf8.width(text.bytes[at]);
      free -= width;
      for (int i = 0; i < width; i++) {
        bytes[free + i] = text.bytes[at++];
      }
    }
    return new Text(bytes, 0, text.size, text.units);
  }

  /** Reverses the chars one by one, which breaks surrogate pairs. */
  public static Text reverseChars(Text text) {
    if (text.isAscii()) {
      return reverse(text);
    }
    TextBuilder result = new TextBuilder(text.size + 4);
    for (int i = text.length() - 1; i >= 0; i--) {
      result.append(text.charAt(i));
    }
    return result.toText();
  }

  /** Fills text up to a width in chars. */
  public static Text pad(Text text, int width, char filler, boolean onTheRight) {
    if (width <= text.length()) {
      return text;
    }
    Text padding = Joins.repeat(Printing.ofChar(filler), width - text.length());
    return onTheRight ? Joins.two(text, padding) : Joins.two(padding, text);
  }

  public static Text normalize(Text text, Normalizer.Form form) {
    return text.isAscii() ? text : Text.of(Normalizer.normalize(text.toString(), form));
  }
}
