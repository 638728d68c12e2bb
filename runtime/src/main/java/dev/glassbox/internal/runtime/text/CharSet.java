package dev.glassbox.internal.runtime.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The chars that one item of a pattern accepts. The JDK itself is asked about each char, once, so
 * classes, properties and case mean exactly what they mean on this JDK.
 */
final class CharSet {
  private static final byte YES = 1;
  private static final byte NO = 2;

  /** By unsigned byte. The upper half is false. */
  final boolean[] ascii = new boolean[256];

  /** False only if it is certain to accept nothing but ASCII. */
  final boolean beyondAscii;

  private final Matcher oracle;
  private final byte[][] pages = new byte[256][];

  CharSet(String source, int flags) {
    oracle = Pattern.compile(source, flags).matcher("");
    for (char value = 0; value < 0x80; value++) {
      ascii[value] = ask(value);
    }
    beyondAscii = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 || !namesOnlyAscii(source);
  }

  private static boolean namesOnlyAscii(String source) {
    for (int i = 0; i < source.length(); i++) {
      char next = source.charAt(i);
      if (next == '\\') {
        next = source.charAt(++i);
        if (Character.isLetterOrDigit(next) && "dwstnrf".indexOf(next) < 0) {
          return false;
        }
      } else if (next == '^' || source.equals(".")) {
        return false;
      }
      if (next >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** The one char that it accepts, if that is ASCII; else -1. */
  int onlyChar() {
    int[] accepted = IntStream.range(0, 0x80).filter(value -> ascii[value]).toArray();
    return accepted.length == 1 && !beyondAscii ? accepted[0] : -1;
  }

  /** The position after the char at a position if it is accepted, else -1. */
  int step(byte[] bytes, int at) {
    int lead = bytes[at];
    if (lead >= 0) {
      return ascii[lead] ? at + 1 : -1;
    }
    return beyondAscii && accepts(Utf8.codePoint(bytes, at)) ? at + Utf8.width(lead) : -1;
  }

  /** The position after all the accepted chars that start at a position. */
  int span(byte[] bytes, int from, int end) {
    boolean[] table = ascii;
    int at = from;
    while (true) {
      while (at < end && table[bytes[at] & 0xff]) {
        at++;
      }
      int next = at < end && bytes[at] < 0 ? step(bytes, at) : -1;
      if (next < 0) {
        return at;
      }
      at = next;
    }
  }

  /** Like {@link #span}, for between a least and a greatest number of chars; -1 for too few. */
  int span(byte[] bytes, int from, int end, int least, int most) {
    int at = from;
    for (int count = 0; count < most; count++) {
      int next = at < end ? step(bytes, at) : -1;
      if (next < 0) {
        return count < least ? -1 : at;
      }
      at = next;
    }
    return at;
  }

  private boolean accepts(int value) {
    byte[] page = pages[value >> 8];
    if (page == null) {
      page = new byte[256];
      pages[value >> 8] = page;
    }
    if (page[value & 0xff] == 0) {
      page[value & 0xff] = ask((char) value) ? YES : NO;
    }
    return page[value & 0xff] == YES;
  }

  private boolean ask(char value) {
    return oracle.reset(String.valueOf(value)).matches();
  }
}
