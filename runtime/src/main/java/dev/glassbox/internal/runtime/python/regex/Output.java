package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Arrays;

/** Gathers the result of a substitution. */
final class Output {
  private static final int MAX_SIZE = 1 << 24;

  private byte[] bytes;
  private int size;
  private boolean isAscii = true;

  Output(int capacity) {
    bytes = new byte[capacity];
  }

  void append(Text text) {
    append(text, text.utf8Offset(), text.end());
  }

  /** Appends what lies between two positions in a text's array. */
  void append(Text text, int from, int to) {
    int count = to - from;
    if (count > bytes.length - size) {
      GiveUp.unless(count <= MAX_SIZE - size);
      bytes = Arrays.copyOf(bytes, Math.min(MAX_SIZE, 2 * (size + count)));
    }
    if (count == 1) {
      bytes[size] = text.utf8Array()[from];
    } else if (count > 0) {
      System.arraycopy(text.utf8Array(), from, bytes, size, count);
    }
    size += count;
    isAscii &= text.isAscii();
  }

  Text toText() {
    return isAscii ? Text.ofAscii(bytes, 0, size) : Text.ofUtf8(bytes, 0, size);
  }
}
