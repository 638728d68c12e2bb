package dev.glassbox.internal.jvm.models.text;

import dev.glassbox.internal.jvm.model.Library;
import dev.glassbox.internal.jvm.model.PureCalls;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Strings, characters, builders, formats and regular expressions, in Java and in Scala. */
public final class TextLibrary implements Library {
  @Override
  public List<Class<?>> models() {
    return List.of(
        StringQueries.class,
        StringEdits.class,
        StringConversions.class,
        PrintingModels.class,
        ParsingModels.class,
        Builder.class,
        Joiner.class,
        Tokenizer.class,
        Formatting.class,
        NumberFormats.class,
        NumberSymbols.class,
        Patterns.class,
        ScalaRegex.class,
        ScalaMatch.class,
        StringOperations.class,
        Interpolation.class,
        CommonsJoining.class);
  }

  @Override
  public void list(PureCalls calls) {
    listStrings(calls);
    listCharacters(calls.of(Character.class).neverNull());
    listNumbers(calls);
    listLocales(calls);
    listCommons(calls);
  }

  /**
   * Most of Apache Commons is inlined. These rely on identity, on tables, or on a builder's
   * matcher.
   */
  private static void listCommons(PureCalls calls) {
    for (String lang : List.of("org.apache.commons.lang3.", "org.apache.commons.lang.")) {
      calls.of(lang + "StringUtils").pure("stripAccents", "abbreviate");
      calls
          .of(lang + "BooleanUtils")
          .pure("toBoolean(Ljava/lang/String;)", "toBooleanObject(Ljava/lang/String;)");
    }
    for (String text : List.of("org.apache.commons.text.", "org.apache.commons.lang3.")) {
      calls
          .of(text + "StringEscapeUtils")
          .pure(
              "escapeHtml4",
              "unescapeHtml4",
              "escapeJava",
              "unescapeJava",
              "escapeJson",
              "unescapeJson",
              "escapeXml10",
              "unescapeXml",
              "escapeCsv",
              "unescapeCsv");
    }
  }

  private static void listStrings(PureCalls calls) {
    calls
        .of(String.class)
        .neverNull()
        .total("compareToIgnoreCase", "stripIndent", "indent")
        .pure("codePointBefore", "codePointCount", "offsetByCodePoints", "translateEscapes");
    calls.of(Normalizer.class).total("isNormalized");
    calls.of(Pattern.class).neverNull().total("quote", "pattern", "toString", "flags");
    calls.of(Matcher.class).neverNull().total("quoteReplacement");
    calls.of("scala.StringContext$").neverNull().pure("processEscapes", "treatEscapes");

    calls.of(System.class).neverNull().ambient("lineSeparator");
  }

  private static void listCharacters(PureCalls.Listing character) {
    character
        .total(
            "isDigit",
            "isLetter",
            "isLetterOrDigit",
            "isAlphabetic",
            "isIdeographic",
            "isUpperCase",
            "isLowerCase",
            "isTitleCase",
            "isWhitespace",
            "isSpaceChar",
            "isISOControl",
            "isDefined",
            "isMirrored",
            "isIdentifierIgnorable",
            "isJavaIdentifierStart",
            "isJavaIdentifierPart",
            "isUnicodeIdentifierStart",
            "isUnicodeIdentifierPart",
            "isSurrogate",
            "isHighSurrogate",
            "isLowSurrogate",
            "isSurrogatePair",
            "isValidCodePoint",
            "isBmpCodePoint",
            "isSupplementaryCodePoint",
            "highSurrogate",
            "lowSurrogate",
            "toCodePoint",
            "charCount",
            "toUpperCase",
            "toLowerCase",
            "toTitleCase",
            "digit",
            "forDigit",
            "getNumericValue",
            "getType",
            "getDirectionality")
        .pure(
            "toString(I)",
            "codePointAt(Ljava/lang/CharSequence;I)",
            "codePointBefore(Ljava/lang/CharSequence;I)")
        .creates("toChars(I)");
  }

  private static void listNumbers(PureCalls calls) {
    calls
        .of(Integer.class)
        .neverNull()
        .total("toString(II)", "toUnsignedString")
        .pure("parseUnsignedInt", "decode");
    calls
        .of(Long.class)
        .neverNull()
        .total("toString(JI)", "toUnsignedString")
        .pure("parseUnsignedLong", "decode");
    calls.of(Double.class).neverNull().total("toHexString");
    calls.of(Float.class).neverNull().total("toHexString");
  }

  private static void listLocales(PureCalls calls) {
    calls
        .of(Locale.class)
        .neverNull()
        .total(
            "getLanguage",
            "getCountry",
            "getVariant",
            "getScript",
            "toLanguageTag",
            "toString",
            "equals",
            "hashCode")
        .pure("getISO3Country", "getISO3Language")
        .ambient(
            "<init>",
            "of",
            "forLanguageTag",
            "getDefault",
            "getDisplayCountry",
            "getDisplayLanguage",
            "getDisplayName");
    calls
        .of(Charset.class)
        .neverNull()
        .total("name", "toString", "equals")
        .ambient("forName(Ljava/lang/String;)", "defaultCharset", "isSupported");
    calls.of(Character.UnicodeBlock.class).pure("of");
    calls.of(Character.UnicodeScript.class).neverNull().pure("of");
  }
}
