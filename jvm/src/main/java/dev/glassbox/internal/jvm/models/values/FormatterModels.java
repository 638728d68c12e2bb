package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.time.IsoText;
import dev.glassbox.internal.runtime.time.TimeFormats;
import dev.glassbox.internal.runtime.time.TimeParser;
import dev.glassbox.internal.runtime.time.TimePrinter;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parsing and printing with a {@code DateTimeFormatter}, which is always a real object. */
@ModelsOf("java.time.format.DateTimeFormatter")
final class FormatterModels {
  private FormatterModels() {}

  @Model(STATIC)
  static DateTimeFormatter ofPattern(String pattern) {
    return ofPattern(pattern, TimeFormats.defaultLocale());
  }

  @Model(STATIC)
  static DateTimeFormatter ofPattern(String pattern, Locale locale) {
    return TimeFormats.forTask().ofPattern(text(pattern), notNull(locale));
  }

  @Model
  static String format(DateTimeFormatter formatter, TemporalAccessor value) {
    TimePrinter printer = TimeFormats.forTask().printer(real(formatter));
    return Eval.string(printer.print(real(value)));
  }

  @Model(
      name = "format",
      owner = {
        "java.time.LocalDate",
        "java.time.LocalTime",
        "java.time.LocalDateTime",
        "java.time.ZonedDateTime",
        "java.time.OffsetDateTime"
      })
  static String formatWith(@Any TemporalAccessor value, DateTimeFormatter formatter) {
    return format(formatter, value);
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.LocalTime")
  static Object parseTime(CharSequence text) {
    return parseTime(text, DateTimeFormatter.ISO_LOCAL_TIME);
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.LocalTime")
  static Object parseTime(CharSequence text, DateTimeFormatter formatter) {
    return parsed(parser(formatter).time(text(text)));
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.LocalDateTime")
  static Object parseDateTime(CharSequence text) {
    return parseDateTime(text, DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.LocalDateTime")
  static Object parseDateTime(CharSequence text, DateTimeFormatter formatter) {
    return parsed(parser(formatter).dateTime(text(text)));
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.ZonedDateTime")
  static Object parseZoned(CharSequence text) {
    return parseZoned(text, DateTimeFormatter.ISO_ZONED_DATE_TIME);
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.ZonedDateTime")
  static Object parseZoned(CharSequence text, DateTimeFormatter formatter) {
    return parsed(parser(formatter).zoned(text(text)));
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.OffsetDateTime")
  static Object parseOffsetDateTime(CharSequence text) {
    return parseOffsetDateTime(text, DateTimeFormatter.ISO_OFFSET_DATE_TIME);
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.OffsetDateTime")
  static Object parseOffsetDateTime(CharSequence text, DateTimeFormatter formatter) {
    return parsed(parser(formatter).offsetDateTime(text(text)));
  }

  @Model(value = STATIC, name = "parse", owner = "java.time.Instant")
  static Object parseInstant(CharSequence text) {
    return parsed(IsoText.parseInstant(text(text)));
  }

  static TimeParser parser(DateTimeFormatter formatter) {
    return TimeFormats.forTask().parser(real(formatter));
  }

  static Text text(CharSequence text) {
    return Eval.text(text.toString());
  }

  private static <T> T real(T value) {
    return Eval.as(Eval.real(notNull(value)));
  }

  private static <T> T parsed(@Nullable T value) {
    if (value == null) {
      throw Eval.failure(DateTimeParseException.class);
    }
    return value;
  }
}
