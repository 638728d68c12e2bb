package dev.glassbox.internal.runtime.time;

import dev.glassbox.internal.runtime.text.Text;

/** The UTF-8 bytes of a date that is being printed. */
final class Ink {
  private final byte[] bytes;
  private int length;

  Ink(int capacity) {
    this.bytes = new byte[capacity];
  }

  Ink ascii(char c) {
    bytes[length++] = (byte) c;
    return this;
  }

  Ink bytes(byte[] text) {
    if (text.length == 1) {
      bytes[length] = text[0];
    } else {
      System.arraycopy(text, 0, bytes, length, text.length);
    }
    length += text.length;
    return this;
  }

  /** A number that is not negative, and has no more digits than this. */
  Ink digits(int value, int count) {
    if (count == 2) {
      return twoDigits(value);
    } else if (count == 4) {
      return twoDigits(value / 100).twoDigits(value % 100);
    }
    int rest = value;
    for (int i = length + count - 1; i >= length; i--) {
      bytes[i] = (byte) ('0' + rest % 10);
      rest /= 10;
    }
    length += count;
    return this;
  }

  /** A number below 10,000, with zeros in front up to this width. */
  Ink padded(int value, int width) {
    int needed = value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : 4;
    return digits(value, Math.max(width, needed));
  }

  /**
   * A fraction of a second, cut to the most digits, less the zeros that end it down to the least.
   */
  Ink fraction(int nanos, int least, int most) {
    int start = length;
    digits(nanos, 9);
    length = start + most;
    while (length > start + least && bytes[length - 1] == '0') {
      length--;
    }
    return this;
  }

  Ink date(int year, int month, int dayOfMonth) {
    return digits(year, 4).ascii('-').digits(month, 2).ascii('-').digits(dayOfMonth, 2);
  }

  private Ink twoDigits(int value) {
    bytes[length] = (byte) ('0' + value / 10);
    bytes[length + 1] = (byte) ('0' + value % 10);
    length += 2;
    return this;
  }

  Text toText() {
    return Text.ofUtf8(bytes, 0, length);
  }
}
