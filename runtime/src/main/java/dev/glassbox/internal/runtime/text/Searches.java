package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;

/** Finds and compares, as the methods of {@code String} with the same names do. */
@Helper
public final class Searches {
  private Searches() {}

  public static int indexOf(Text text, Text part, int from) {
    int start = part.isLossy() ? Utf8.INVALID : text.positionOf(clamp(from, text));
    if (start < 0) {
      return text.toString().indexOf(part.toString(), from);
    }
    int found = Utf8.find(text.bytes, start, text.end(), part);
    return found < 0 ? -1 : text.indexAt(found);
  }

  public static int indexOfChar(Text text, int codePoint, int from) {
    int start = isAscii(codePoint) ? text.positionOf(clamp(from, text)) : Utf8.INVALID;
    if (start < 0) {
      return text.isAscii() ? -1 : text.toString().indexOf(codePoint, from);
    }
    int found = Utf8.find(text.bytes, start, text.end(), (byte) codePoint);
    return found < 0 ? -1 : text.indexAt(found);
  }

  public static int lastIndexOf(Text text, Text part, int from) {
    if (text.eitherIsLossy(part) || (!text.isAscii() && from < text.units)) {
      return text.toString().lastIndexOf(part.toString(), from);
    }
    int last = text.size - part.size;
    for (int i = text.isAscii() ? Math.min(from, last) : last; i >= 0; i--) {
      if (Utf8.same(text.bytes, text.offset + i, part.bytes, part.offset, part.size)) {
        return text.indexAt(text.offset + i);
      }
    }
    return -1;
  }

  public static int lastIndexOfChar(Text text, int codePoint, int from) {
    if (!isAscii(codePoint) || text.isLossy() || (!text.isAscii() && from < text.units)) {
      return text.toString().lastIndexOf(codePoint, from);
    }
    int last = text.size - 1;
    for (int i = text.isAscii() ? Math.min(from, last) : last; i >= 0; i--) {
      if (text.bytes[text.offset + i] == codePoint) {
        return text.indexAt(text.offset + i);
      }
    }
    return -1;
  }

  public static boolean startsWith(Text text, Text prefix, int from) {
    return regionMatches(text, false, from, prefix, 0, prefix.length());
  }

  public static boolean equalsIgnoreCase(Text text, Text other) {
    int length = text.length();
    return length == other.length() && regionMatches(text, true, 0, other, 0, length);
  }

  public static boolean regionMatches(
      Text text, boolean ignoreCase, int from, Text other, int otherFrom, int count) {
    if (!text.isAscii() || !other.isAscii() || (from | otherFrom | count) < 0) {
      return text.toString().regionMatches(ignoreCase, from, other.toString(), otherFrom, count);
    }
    if (from > text.size - count || otherFrom > other.size - count) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      int left = text.bytes[text.offset + from + i];
      int right = other.bytes[other.offset + otherFrom + i];
      if (left != right && !(ignoreCase && (left ^ right) == 0x20 && isLetter(left))) {
        return false;
      }
    }
    return true;
  }

  /** The index must be in range. */
  public static int codePointAt(Text text, int index) {
    return text.isAscii() ? text.charAt(index) : text.toString().codePointAt(index);
  }

  private static boolean isLetter(int ascii) {
    return (char) ((ascii | 0x20) - 'a') < 26;
  }

  private static boolean isAscii(int codePoint) {
    return codePoint >>> 7 == 0;
  }

  private static int clamp(int index, Text text) {
    return Math.max(0, Math.min(index, text.length()));
  }
}
