package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.text.DecimalParsing;
import dev.glassbox.internal.runtime.text.Parsing;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** Primitives and their boxes from text. */
final class ParsingModels {
  private static final String BOOLEAN = "java.lang.Boolean";
  private static final String BYTE = "java.lang.Byte";
  private static final String SHORT = "java.lang.Short";
  private static final String INTEGER = "java.lang.Integer";
  private static final String LONG = "java.lang.Long";
  private static final String FLOAT = "java.lang.Float";
  private static final String DOUBLE = "java.lang.Double";

  private ParsingModels() {}

  @Model(value = STATIC, owner = BOOLEAN)
  static boolean parseBoolean(@Nullable String text) {
    return "true".equalsIgnoreCase(text);
  }

  @Model(value = STATIC, owner = BYTE)
  static byte parseByte(Text text) {
    return parseByte(text, 10);
  }

  @Model(value = STATIC, owner = BYTE)
  static byte parseByte(Text text, int radix) {
    return (byte) parseWithin(text, radix, Byte.MIN_VALUE, Byte.MAX_VALUE);
  }

  @Model(value = STATIC, owner = SHORT)
  static short parseShort(Text text) {
    return parseShort(text, 10);
  }

  @Model(value = STATIC, owner = SHORT)
  static short parseShort(Text text, int radix) {
    return (short) parseWithin(text, radix, Short.MIN_VALUE, Short.MAX_VALUE);
  }

  @Model(value = STATIC, owner = INTEGER)
  static int parseInt(Text text) {
    return parseInt(text, 10);
  }

  @Model(value = STATIC, owner = INTEGER)
  static int parseInt(Text text, int radix) {
    return (int) parseWithin(text, radix, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  @Model(value = STATIC, owner = LONG)
  static long parseLong(Text text) {
    return parseLong(text, 10);
  }

  @Model(value = STATIC, owner = LONG)
  static long parseLong(@Nullable Text text, int radix) {
    if (text != null) {
      long value = Parsing.toLong(text, radix);
      if (value != Parsing.FAILED || Parsing.isLeastLong(text, radix)) {
        return value;
      }
    }
    throw Eval.failure(NumberFormatException.class);
  }

  @Model(value = STATIC, owner = FLOAT)
  static float parseFloat(Text text) {
    float value = DecimalParsing.toFloat(notNull(text));
    checkDecimal(value, text);
    return value;
  }

  @Model(value = STATIC, owner = DOUBLE)
  static double parseDouble(Text text) {
    double value = DecimalParsing.toDouble(notNull(text));
    checkDecimal(value, text);
    return value;
  }

  private static long parseWithin(@Nullable Text text, int radix, long least, long greatest) {
    long value = text == null ? Parsing.FAILED : Parsing.toLong(text, radix);
    if (value < least || value > greatest) {
      throw Eval.failure(NumberFormatException.class);
    }
    return value;
  }

  private static void checkDecimal(double value, Text text) {
    if (Double.isNaN(value) && !DecimalParsing.spellsNaN(text)) {
      throw Eval.failure(NumberFormatException.class);
    }
  }
}
