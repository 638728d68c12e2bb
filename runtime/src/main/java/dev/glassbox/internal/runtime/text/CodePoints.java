package dev.glassbox.internal.runtime.text;

import java.io.Serializable;

/**
 * Counts and finds the code points of text that is not lossy. Long text remembers where some of
 * them start, which keeps a loop over its indexes linear.
 */
public final class CodePoints implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int LONG_TEXT = 128;
  private static final int STRIDE = 16;

  private final int count;
  private final int[] marks;

  private CodePoints(Text text) {
    count = between(text.bytes, text.offset, text.end());
    marks = new int[count / STRIDE + 1];
    marks[0] = text.offset;
    for (int i = 1; i < marks.length; i++) {
      marks[i] = skip(text, marks[i - 1], STRIDE);
    }
  }

  public static int count(Text text) {
    if (text.isAscii()) {
      return text.size;
    }
    return text.size > LONG_TEXT ? of(text).count : between(text.bytes, text.offset, text.end());
  }

  /** The position in the array of an index from 0 to the count. */
  public static int positionOf(Text text, int index) {
    if (text.isAscii()) {
      return text.offset + index;
    }
    return text.size > LONG_TEXT
        ? skip(text, of(text).marks[index / STRIDE], index % STRIDE)
        : skip(text, text.offset, index);
  }

  /** The index of the code point at a position in the array. */
  public static int indexAt(Text text, int position) {
    return text.isAscii() ? position - text.offset : between(text.bytes, text.offset, position);
  }

  private static CodePoints of(Text text) {
    if (text.memo instanceof CodePoints known) {
      return known;
    }
    CodePoints found = new CodePoints(text);
    text.memo = found;
    return found;
  }

  /** How many lie between two positions in an array. */
  public static int between(byte[] bytes, int from, int to) {
    int count = to - from;
    for (int at = from; at < to; at += 8) {
      count -= continuations(Utf8.wordWithin(bytes, at, to));
    }
    return count;
  }

  private static int skip(Text text, int from, int codePoints) {
    byte[] bytes = text.bytes;
    int at = from;
    int left = codePoints;
    for (; left >= 8; at += 8) {
      left -= 8 - continuations(Utf8.word(bytes, at));
    }
    for (int end = text.end(); at < end && Utf8.isContinuation(bytes[at]); ) {
      at++;
    }
    for (; left > 0; left--) {
      at += Utf8.width(bytes[at]);
    }
    return at;
  }

  private static int continuations(long word) {
    return Long.bitCount(word & ~(word << 1) & Utf8.HIGH_BITS);
  }
}
