package dev.glassbox.internal.runtime.time;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** One piece of a date's layout. */
final class Part {
  /** How the piece is written. */
  enum Kind {
    /** Fixed text. An empty one keeps two numbers from being read as one run. */
    LITERAL,
    NUMBER,
    NAME,
    FRACTION,
    /** A point and a fraction, or nothing for a whole second. */
    OPTIONAL_FRACTION,
    /** {@code +09} */
    OFFSET_HOURS,
    /** {@code +0900} */
    OFFSET_COMPACT,
    /** {@code +09:00} */
    OFFSET_COLON
  }

  final Kind kind;
  final Field field;
  final int leastDigits;
  final int mostDigits;

  /** The literal; the names of the values; or what stands for an offset of zero. */
  final byte[][] texts;

  private Part(Kind kind, Field field, int leastDigits, int mostDigits, List<String> texts) {
    this.kind = kind;
    this.field = field;
    this.leastDigits = leastDigits;
    this.mostDigits = mostDigits;
    this.texts = texts.stream().map(text -> text.getBytes(UTF_8)).toArray(byte[][]::new);
  }

  static Part literal(String text) {
    return new Part(Kind.LITERAL, Field.NOTHING, 0, 0, List.of(text));
  }

  static Part number(Field field, int width) {
    int natural = Integer.toString(field.most).length();
    int least = field == Field.YEAR ? Math.max(width, natural) : width;
    return new Part(Kind.NUMBER, field, least, Math.max(width, natural), List.of());
  }

  static Part name(Field field, boolean abbreviated) {
    return new Part(Kind.NAME, field, 0, 0, field.names(abbreviated));
  }

  static Part fraction(int leastDigits, int mostDigits) {
    return new Part(Kind.FRACTION, Field.NANO, leastDigits, mostDigits, List.of());
  }

  static Part optionalFraction() {
    return new Part(Kind.OPTIONAL_FRACTION, Field.NANO, 1, 9, List.of());
  }

  static Part offset(Kind kind, String zero) {
    return new Part(kind, Field.OFFSET, 0, 0, List.of(zero));
  }

  boolean isDigits() {
    return kind == Kind.NUMBER || kind == Kind.FRACTION;
  }

  /** The most bytes that printing it needs. */
  int capacity() {
    return switch (kind) {
      case LITERAL -> texts[0].length;
      case NUMBER -> mostDigits;
      case NAME -> "September".length();
      case FRACTION, OPTIONAL_FRACTION -> ".123456789".length();
      case OFFSET_HOURS, OFFSET_COMPACT, OFFSET_COLON -> "+09:00".length() + texts[0].length;
    };
  }
}
