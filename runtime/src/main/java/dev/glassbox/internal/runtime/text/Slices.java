package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;

/** Parts of text, which share its bytes. */
@Helper
public final class Slices {
  private Slices() {}

  /** The indexes must be in range and in order. */
  public static Text substring(Text text, int from, int to) {
    byte[] bytes = text.bytes;
    int start = text.offset + from;
    int end = text.offset + to;
    int units = to - from;
    if (!text.isAscii()) {
      start = text.positionOf(from);
      end = start < 0 || to == text.units ? text.end() : Utf8.advance(bytes, start, units);
      if ((start | end) < 0) {
        return Text.of(text.toString().substring(from, to));
      }
    }
    return new Text(bytes, start, end - start, units);
  }

  /** Scala's {@code slice}, which takes any indexes. */
  public static Text clamped(Text text, int from, int until) {
    int end = Math.max(0, Math.min(until, text.length()));
    return substring(text, Math.max(0, Math.min(from, end)), end);
  }

  public static Text trim(Text text) {
    if (text.isLossy()) {
      return Text.of(text.toString().trim());
    }
    byte[] bytes = text.bytes;
    int start = text.offset;
    int end = text.end();
    while (start < end && (bytes[start] & 0xff) <= ' ') {
      start++;
    }
    while (start < end && (bytes[end - 1] & 0xff) <= ' ') {
      end--;
    }
    return new Text(bytes, start, end - start, text.units - (text.size - (end - start)));
  }

  public static Text stripLeading(Text text) {
    return text.isLossy()
        ? Text.of(text.toString().stripLeading())
        : text.slice(afterWhitespace(text), text.end());
  }

  public static Text stripTrailing(Text text) {
    if (text.isLossy()) {
      return Text.of(text.toString().stripTrailing());
    }
    int end = text.end();
    while (end > text.offset) {
      int last = Utf8.previous(text.bytes, end);
      if (!Character.isWhitespace(Utf8.codePoint(text.bytes, last))) {
        break;
      }
      end = last;
    }
    return text.slice(text.offset, end);
  }

  public static boolean isBlank(Text text) {
    return afterWhitespace(text) == text.end();
  }

  private static int afterWhitespace(Text text) {
    int at = text.offset;
    while (at < text.end() && Character.isWhitespace(Utf8.codePoint(text.bytes, at))) {
      at += Utf8.width(text.bytes[at]);
    }
    return at;
  }
}
