package dev.glassbox.internal.runtime.python.text;

/**
 * The properties of a code point as CPython has them, whatever the JDK. Each gives up where the
 * supported versions disagree.
 */
public final class Unicode {
  static final int SPACE = 1;
  static final int ALPHA = 1 << 1;
  static final int ALNUM = 1 << 2;
  static final int DECIMAL = 1 << 3;
  static final int DIGIT = 1 << 4;
  static final int NUMERIC = 1 << 5;
  static final int LOWER = 1 << 6;
  static final int UPPER = 1 << 7;
  static final int TITLE = 1 << 8;
  static final int CASED = 1 << 9;
  static final int CASE_IGNORABLE = 1 << 10;
  static final int PRINTABLE = 1 << 11;
  static final int STARTS_NAME = 1 << 12;
  static final int CONTINUES_NAME = 1 << 13;

  /** Every supported CPython and JDK normalises it alike. */
  static final int NORMALISES = 1 << 14;

  private static final char[] ASCII_FLAGS = new char[128];

  static {
    int letter = ALPHA | ALNUM | CASED | STARTS_NAME | CONTINUES_NAME;
    mark(0, 127, NORMALISES);
    mark(' ', '~', PRINTABLE);
    mark('\t', '\r', SPACE);
    mark(0x1c, ' ', SPACE);
    mark('0', '9', ALNUM | DECIMAL | DIGIT | NUMERIC | CONTINUES_NAME);
    mark('A', 'Z', letter | UPPER);
    mark('a', 'z', letter | LOWER);
    mark('_', '_', STARTS_NAME | CONTINUES_NAME);
    for (char ignorable : new char[] {'\'', '.', ':', '^', '`'}) {
      mark(ignorable, ignorable, CASE_IGNORABLE);
    }
  }

  private Unicode() {}

  private static void mark(int first, int last, int flags) {
    for (int i = first; i <= last; i++) {
      ASCII_FLAGS[i] = (char) (ASCII_FLAGS[i] | flags);
    }
  }

  /** Whether it has any of these flags. */
  static boolean has(int codePoint, int flags) {
    return codePoint < 128
        ? (ASCII_FLAGS[codePoint & 127] & flags) != 0
        : UnicodeTable.has(codePoint, flags);
  }

  /** It never gives up: all versions agree. */
  public static boolean isSpace(int codePoint) {
    return has(codePoint, SPACE);
  }

  public static boolean isAlpha(int codePoint) {
    return has(codePoint, ALPHA);
  }

  public static boolean isAlnum(int codePoint) {
    return has(codePoint, ALNUM);
  }

  public static boolean isPrintable(int codePoint) {
    return has(codePoint, PRINTABLE);
  }

  /** From 0 to 9, or -1 if it is no decimal digit. */
  public static int decimalValue(int codePoint) {
    if (codePoint < 128) {
      return codePoint >= '0' && codePoint <= '9' ? codePoint - '0' : -1;
    }
    return UnicodeTable.value(codePoint, UnicodeTable.DECIMAL_VALUE);
  }

  /** The first code point of its lower case, which is what {@code re} compares. */
  public static int simpleLower(int codePoint) {
    if (codePoint < 128) {
      return codePoint >= 'A' && codePoint <= 'Z' ? codePoint + 32 : codePoint;
    }
    return UnicodeTable.firstOfCase(codePoint, UnicodeTable.LOWER_CASE);
  }

  /** The first code point of its upper case, which is what {@code re} compares. */
  public static int simpleUpper(int codePoint) {
    if (codePoint < 128) {
      return codePoint >= 'a' && codePoint <= 'z' ? codePoint - 32 : codePoint;
    }
    return UnicodeTable.firstOfCase(codePoint, UnicodeTable.UPPER_CASE);
  }
}
