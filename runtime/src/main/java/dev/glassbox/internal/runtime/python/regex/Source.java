package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;

/** Reads a pattern or a template, and the escapes that they share. Bad syntax gives up. */
final class Source {
  static final int END = -1;

  private final String chars;
  private int at;

  Source(String chars) {
    this.chars = chars;
  }

  int position() {
    return at;
  }

  void rewind(int position) {
    at = position;
  }

  int peek() {
    return at < chars.length() ? chars.codePointAt(at) : END;
  }

  int next() {
    int next = peek();
    GiveUp.unless(next != END);
    at += Character.charCount(next);
    return next;
  }

  boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  void expect(char wanted) {
    GiveUp.unless(take(wanted));
  }

  /** Skips a comment and what closes it, if anything does. A backslash hides a closer. */
  boolean skipPast(char closer) {
    while (peek() != END) {
      int next = next();
      if (next == closer) {
        return true;
      } else if (next == '\\') {
        next();
      }
    }
    return false;
  }

  /** Up to a number of ASCII digits. */
  String digits(int radix, int most) {
    int start = at;
    while (at - start < most && peek() < 0x80 && Character.digit(peek(), radix) >= 0) {
      at++;
    }
    return chars.substring(start, at);
  }

  /** A group's name or number, and what closes it. Releases differ on names beyond ASCII. */
  String name(char closer) {
    int start = at;
    while (!take(closer)) {
      int next = next();
      GiveUp.unless(next < 0x80 && Category.WORD.has(next, true));
    }
    GiveUp.unless(at - 1 > start);
    return chars.substring(start, at - 1);
  }

  /** The number that a name spells, or -1 if it is an identifier. */
  static int numberOf(String name) {
    if (!Character.isDigit(name.charAt(0))) {
      return -1;
    }
    GiveUp.unless(name.length() < 9 && name.chars().allMatch(Character::isDigit));
    return Integer.parseInt(name);
  }

  /** After a backslash, outside a class: the character of an octal escape, or else -1. */
  int octal() {
    int start = at;
    String digits = digits(8, 3);
    if (digits.startsWith("0") || digits.length() == 3) {
      return byteOf(digits);
    }
    at = start;
    return -1;
  }

  /** After a backslash in a pattern: the character that the escape stands for. */
  int escapedCharacter() {
    String octal = digits(8, 3);
    if (!octal.isEmpty()) {
      return byteOf(octal);
    }
    int letter = next();
    int count = letter == 'x' ? 2 : letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
    if (count > 0) {
      String digits = digits(16, count);
      GiveUp.unless(
          digits.length() == count && Long.parseLong(digits, 16) <= Character.MAX_CODE_POINT);
      return Integer.parseInt(digits, 16);
    }
    return isReserved(letter) ? control(letter) : letter;
  }

  /** Whether a backslash before it must mean something. */
  static boolean isReserved(int letter) {
    return letter < 0x80 && Character.isLetterOrDigit(letter);
  }

  static int control(int letter) {
    int index = "abtnvfr".indexOf(letter);
    GiveUp.unless(index >= 0);
    return 7 + index;
  }

  private static int byteOf(String octal) {
    int value = Integer.parseInt(octal, 8);
    GiveUp.unless(value <= 0xff);
    return value;
  }
}
