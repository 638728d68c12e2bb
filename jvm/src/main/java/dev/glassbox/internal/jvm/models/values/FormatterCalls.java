package dev.glassbox.internal.jvm.models.values;

import static dev.glassbox.internal.jvm.models.values.Members.names;

import dev.glassbox.internal.jvm.model.PureCalls;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;

/** The ways to derive or build a {@code DateTimeFormatter}. Its names belong to the executor. */
final class FormatterCalls {
  private FormatterCalls() {}

  static void list(PureCalls calls) {
    calls
        .of(DateTimeFormatter.class)
        .neverNull()
        .ambient(
            names(
                """
            withZone withLocale withResolverStyle localizedBy ofLocalizedDate ofLocalizedTime
            ofLocalizedDateTime parse(Ljava/lang/CharSequence;)
            """));
    calls
        .of(DateTimeFormatterBuilder.class)
        .neverNull()
        .creates("<init>")
        .mutates(
            names(
                """
            append appendOptional appendPattern appendLiteral appendValue appendValueReduced
            appendFraction appendOffset appendOffsetId appendZoneId appendInstant optionalStart
            optionalEnd parseCaseInsensitive parseCaseSensitive parseLenient parseStrict
            parseDefaulting toFormatter
            """));
  }
}
