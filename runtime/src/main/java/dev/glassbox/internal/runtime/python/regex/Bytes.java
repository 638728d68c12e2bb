package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;

/** Reads valid UTF-8 in place. Positions index the array. */
final class Bytes {
  private Bytes() {}

  /** The position of a code point's index, which is clamped to the text. */
  static int positionOf(Text text, long index) {
    int at = text.utf8Offset();
    if (index <= 0) {
      return at;
    }
    if (index >= text.utf8Size() || text.isAscii()) {
      return at + (int) Math.min(index, text.utf8Size());
    }
    int end = text.end();
    for (long left = index; left > 0 && at < end; left--) {
      at += Utf8.width(text.utf8Array()[at]);
    }
    return at;
  }

  static boolean startsWith(byte[] bytes, int at, int end, byte[] prefix) {
    if (prefix.length > end - at) {
      return false;
    }
    for (int i = 0; i < prefix.length; i++) {
      if (bytes[at + i] != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
