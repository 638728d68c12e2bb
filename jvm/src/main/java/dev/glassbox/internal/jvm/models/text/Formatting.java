package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.FormatCall;
import dev.glassbox.internal.runtime.text.FormatPatterns;
import dev.glassbox.internal.runtime.text.NumberFields;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Formattable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** {@code String.format}. A literal pattern becomes a concatenation of its fields. */
@ModelsOf("java.lang.String")
final class Formatting {
  private static final int DEFAULT_DECIMALS = 6;

  private Formatting() {}

  @Model(STATIC)
  static Text format(Text pattern, Object[] arguments) {
    return format(defaultLocale(), pattern, arguments);
  }

  @Model
  static Text formatted(Text pattern, Object[] arguments) {
    return format(pattern, arguments);
  }

  @Model(STATIC)
  static Text format(Locale locale, Text pattern, Object @Nullable [] arguments) {
    return apply(locale, pattern, elementsOf(arguments));
  }

  @Model(value = STATIC, owner = "java.text.MessageFormat", name = "format")
  static Text formatMessage(Text pattern, Object[] arguments) {
    return callWith(elementsOf(arguments)).formatMessage(notNull(pattern));
  }

  private static Source elementsOf(Object @Nullable [] arguments) {
    if (arguments == null) {
      throw Eval.rare("formats a null array");
    }
    return Boundary.elements(arguments);
  }

  static Locale defaultLocale() {
    return Locale.getDefault(Locale.Category.FORMAT);
  }

  static Text apply(@Nullable Locale locale, Text pattern, Source arguments) {
    if (locale == null) {
      throw Eval.rare("formats with no locale");
    }
    notNull(pattern);
    if (Eval.isConstant(pattern) && Eval.isConstant(arguments.size())) {
      int fields = FormatPatterns.fieldCount(pattern, arguments.size());
      if (fields >= 0) {
        Builder result = Builder.ofStringBuilder();
        appendFields(result, locale, pattern, arguments, 0, fields);
        return result.text();
      }
    }
    return callWith(arguments).format(locale, pattern);
  }

  private static FormatCall callWith(Source arguments) {
    FormatCall call = new FormatCall();
    for (int i = 0; i < arguments.size(); i++) {
      call.add(Eval.real(arguments.get(i)));
    }
    return call;
  }

  private static void appendFields(
      Builder result, Locale locale, Text pattern, Source arguments, int index, int fields) {
    Text literal = FormatPatterns.textBefore(pattern, index);
    if (!literal.isEmpty()) {
      result.append(literal);
    }
    if (index < fields) {
      int argument = FormatPatterns.argument(pattern, index);
      result.append(
          new Field(locale, pattern, index).show(argument < 0 ? null : arguments.get(argument)));
      appendFields(result, locale, pattern, arguments, index + 1, fields);
    }
  }

  private static final class Field {
    private final Locale locale;
    private final Text source;
    private final char conversion;
    private final int flags;
    private final int width;
    private final int precision;

    Field(Locale locale, Text pattern, int index) {
      this.locale = locale;
      source = FormatPatterns.source(pattern, index);
      conversion = FormatPatterns.conversion(pattern, index);
      flags = FormatPatterns.flags(pattern, index);
      width = FormatPatterns.width(pattern, index);
      precision = FormatPatterns.precision(pattern, index);
    }

    Text show(@Nullable Object value) {
      if ((flags & FormatPatterns.EXOTIC) == 0) {
        if (conversion == 's'
            || conversion == 'S'
            || (conversion == 'c' && value instanceof Character)
            || (conversion == 'b' && value instanceof Boolean)) {
          return general(value);
        }
        if (conversion == 'f' && (value instanceof Double || value instanceof Float)) {
          int decimals = precision < 0 ? DEFAULT_DECIMALS : precision;
          return NumberFields.of(locale)
              .fixed(((Number) value).doubleValue(), source, flags, width, decimals);
        }
        if (conversion == 'd' && isWhole(value)) {
          return NumberFields.of(locale)
              .whole(((Number) notNull(value)).longValue(), source, flags, width);
        }
        if ((conversion == 'x' || conversion == 'X')
            && (flags & FormatPatterns.PLUS) == 0
            && isWhole(value)) {
          return hexadecimal((Number) notNull(value));
        }
      }
      return FormatCall.formatOne(locale, source, Eval.real(value));
    }

    private Text general(@Nullable Object value) {
      String chars = value instanceof Formattable ? null : String.valueOf(value);
      if (chars == null) {
        throw Eval.unsupported("formats a value that has its own way of being formatted");
      }
      Text text = precision < 0 ? Eval.text(chars) : Slices.clamped(Eval.text(chars), 0, precision);
      return padded(conversion == 'S' ? StringEdits.toUpperCase(text, locale) : text);
    }

    private Text hexadecimal(Number value) {
      long mask =
          value instanceof Byte
              ? 0xffL
              : value instanceof Short ? 0xffffL : value instanceof Integer ? 0xffffffffL : -1L;
      int leastDigits = (flags & FormatPatterns.ZEROS) != 0 ? width : 1;
      Text digits = Printing.ofBits(value.longValue() & mask, 4, leastDigits);
      Text text = conversion == 'X' ? StringEdits.toUpperCase(digits, locale) : digits;
      return leastDigits == width ? text : padded(text);
    }

    private Text padded(Text text) {
      return width == 0 ? text : Edits.pad(text, width, ' ', (flags & FormatPatterns.LEFT) != 0);
    }

    private static boolean isWhole(@Nullable Object value) {
      return value instanceof Integer
          || value instanceof Long
          || value instanceof Byte
          || value instanceof Short;
    }
  }
}
