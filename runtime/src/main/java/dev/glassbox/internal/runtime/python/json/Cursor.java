package dev.glassbox.internal.runtime.python.json;

import dev.glassbox.internal.runtime.python.numbers.NumberParsing;
import dev.glassbox.internal.runtime.text.Text;

/** A place in UTF-8 text, for the parsers of this package. */
abstract class Cursor {
  /** What {@link #peek} gives at the end. Valid UTF-8 has no such byte. */
  static final int END = -1;

  /** Far less than Python's own limits, which depend on its version and its stack. */
  static final int MAX_DEPTH = 90;

  final Text text;
  final byte[] bytes;
  final int end;
  int at;

  Cursor(Text text) {
    this.text = text;
    bytes = text.utf8Array();
    at = text.utf8Offset();
    end = text.end();
  }

  final int peek() {
    return at < end ? bytes[at] : END;
  }

  final boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  final boolean take(String word) {
    if (word.length() > end - at) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (bytes[at + i] != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  /** Whether there were any. */
  final boolean skipDigits() {
    int start = at;
    while (at < end && bytes[at] >= '0' && bytes[at] <= '9') {
      at++;
    }
    return at > start;
  }

  /** The number that so many hexadecimal digits spell, or -1 if they are not there. */
  final long hex(int count) {
    long value = 0;
    for (int i = 0; i < count; i++, at++) {
      int digit = peek() < 0 ? -1 : Character.digit(peek(), 16);
      if (digit < 0) {
        return -1;
      }
      value = value << 4 | digit;
    }
    return value;
  }

  /** The number from a position up to here. */
  final Object numberFrom(int start, boolean isFloat) {
    Text written = Text.ofAscii(bytes, start, at - start);
    return isFloat ? (Object) NumberParsing.toFloat(written) : NumberParsing.toInt(written);
  }
}
