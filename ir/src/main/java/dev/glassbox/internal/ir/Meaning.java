package dev.glassbox.internal.ir;

import java.util.Optional;

/**
 * The routines whose meaning the solver and the built-in back end may rely on. None throws. Text is
 * a sequence of UTF-16 units, and no operand is null.
 */
public enum Meaning {
  /** A stored string as text. Invalid bytes become U+FFFD. */
  TEXT_DECODE("text/Text", "decode"),
  /** Text as a stored string. A lone surrogate becomes '?'. */
  TEXT_ENCODE("text/Text", "encode"),
  TEXT_EQUALS("text/Text", "isEqualTo"),
  TEXT_STARTS_WITH("text/Text", "hasPrefix"),
  TEXT_ENDS_WITH("text/Text", "hasSuffix"),
  TEXT_CONTAINS("text/Text", "contains"),
  TEXT_IS_EMPTY("text/Text", "isEmpty"),
  TEXT_LENGTH("text/Text", "length"),
  /** Of a day since 1970, in the proleptic Gregorian calendar. */
  YEAR_OF_DAY("time/Days", "year"),
  MONTH_OF_DAY("time/Days", "month"),
  DAY_OF_MONTH("time/Days", "dayOfMonth");

  private final String owner;
  private final String method;

  Meaning(String runtimeClass, String method) {
    this.owner = "dev/glassbox/internal/runtime/" + runtimeClass;
    this.method = method;
  }

  /** The internal name of the routine's class. */
  public String owner() {
    return owner;
  }

  public String method() {
    return method;
  }

  public static Optional<Meaning> of(Operation operation) {
    if (operation instanceof Routine routine) {
      for (Meaning meaning : values()) {
        if (meaning.method.equals(routine.name()) && meaning.owner.equals(routine.owner())) {
          return Optional.of(meaning);
        }
      }
    }
    return Optional.empty();
  }

  /**
   * Whether a stored string equals, starts with, ends with or contains the bytes of this literal
   * just when its decoded text does so with the literal.
   */
  public static boolean survivesDecoding(String literal) {
    return isWellFormed(literal) && literal.indexOf('\uFFFD') < 0;
  }

  /** As {@link #survivesDecoding}, between a text and the string that it is stored as. */
  public static boolean survivesEncoding(String literal) {
    return isWellFormed(literal) && literal.indexOf('?') < 0;
  }

  private static boolean isWellFormed(String text) {
    return text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
  }
}
