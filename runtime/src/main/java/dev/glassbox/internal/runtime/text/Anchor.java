package dev.glassbox.internal.runtime.text;

/** What a pattern can ask of a position. */
enum Anchor {
  START,
  END,
  /** {@code $}: the end, or before a line terminator that ends the text. */
  LAST_LINE_END,
  WORD_EDGE,
  NO_WORD_EDGE;

  boolean isAboutWords() {
    return this == WORD_EDGE || this == NO_WORD_EDGE;
  }

  /** Whether {@link #holds} knows. The JDKs disagree on which other chars make up words. */
  boolean isDecidable(Text text, int at) {
    return !isAboutWords()
        || text.isAscii()
        || ((at == text.offset || text.bytes[at - 1] >= 0)
            && (at == text.end() || text.bytes[at] >= 0));
  }

  boolean holds(Text text, int at) {
    if (this == START) {
      return at == text.offset;
    }
    if (this == END || this == LAST_LINE_END) {
      return at == text.end() || (this == LAST_LINE_END && isBeforeLastTerminator(text, at));
    }
    boolean before = at > text.offset && isWord(text.bytes[at - 1]);
    boolean after = at < text.end() && isWord(text.bytes[at]);
    return (before != after) == (this == WORD_EDGE);
  }

  private static boolean isBeforeLastTerminator(Text text, int at) {
    byte[] bytes = text.bytes;
    int left = text.end() - at;
    if (left != Utf8.width(bytes[at])) {
      return left == 2 && bytes[at] == '\r' && bytes[at + 1] == '\n';
    }
    return switch (Utf8.codePoint(bytes, at)) {
      case '\n' -> at == text.offset || bytes[at - 1] != '\r';
      case '\r', 0x85, 0x2028, 0x2029 -> true;
      default -> false;
    };
  }

  private static boolean isWord(byte ascii) {
    return ascii == '_' || Character.isLetterOrDigit(ascii);
  }
}
