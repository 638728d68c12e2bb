package dev.glassbox.internal.text;

import com.google.common.base.CaseFormat;
import com.google.common.base.CharMatcher;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import dev.glassbox.internal.harness.Choice;
import dev.glassbox.internal.harness.Differential;
import java.util.Arrays;
import org.apache.commons.lang3.BooleanUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.junit.jupiter.api.Test;

/** These libraries have hardly any models. Their own bytecode is inlined, down to the JDK's. */
@SuppressWarnings("deprecation")
class TextLibrariesTest extends Differential {
  private static final String TEXT = "string -> string";
  private static final String TWO = "string, string -> string";
  private static final String SIZED = "string, int -> string";
  private static final Choice NUMBERS = also(0, "12", "-1.5", "0x1F", "1e3", "007", "yes");

  @Test
  void commonsTests() {
    check(
        TEXT,
        (String s) ->
            ""
                + StringUtils.isBlank(s)
                + StringUtils.isNotEmpty(s)
                + StringUtils.isNumeric(s)
                + StringUtils.isAlpha(s)
                + StringUtils.isAlphanumeric(s));
    check(
        TWO,
        (String s, String t) -> "" + StringUtils.equals(s, t) + StringUtils.equalsIgnoreCase(s, t));
    check(
        TWO,
        (String s, String t) ->
            "" + StringUtils.contains(s, t) + StringUtils.containsIgnoreCase(s, t));
    check(
        TWO,
        (String s, String t) ->
            "" + StringUtils.startsWith(s, t) + StringUtils.endsWithIgnoreCase(s, t));
    check(
        TWO,
        (String s, String t) -> "" + StringUtils.countMatches(s, t) + StringUtils.indexOf(s, t));
    check(
        TWO,
        (String s, String t) -> "" + StringUtils.containsAny(s, t) + StringUtils.isAnyBlank(s, t));
  }

  @Test
  void commonsEdits() {
    check(
        TWO,
        (String s, String t) ->
            StringUtils.join(s, 1, t)
                + StringUtils.joinWith(t, s, s)
                + StringUtils.join(Arrays.asList(s, s), t));
    check(TEXT, (String s) -> StringUtils.trimToNull(s));
    check(TEXT, (String s) -> StringUtils.strip(s));
    check(TEXT, (String s) -> StringUtils.capitalize(s));
    check(TEXT, (String s) -> StringUtils.reverse(s));
    check(TEXT, (String s) -> StringUtils.normalizeSpace(s));
    check(TEXT, (String s) -> StringUtils.deleteWhitespace(s));
    check(TEXT, (String s) -> StringUtils.stripAccents(s));
    check(TEXT, (String s) -> StringUtils.upperCase(s));
    check(TEXT, (String s) -> StringUtils.swapCase(s));
    check(TEXT, (String s) -> StringUtils.defaultIfBlank(s, "none"));
    check(TEXT, (String s) -> StringUtils.stripStart(s, "0 "));
    check(TEXT, (String s) -> StringUtils.getDigits(s));
    check(TEXT, (String s) -> StringUtils.join(StringUtils.split(s), "-"));
    check(TEXT, (String s) -> StringUtils.join(Arrays.asList(s, s), ','));
    check(TWO, (String s, String t) -> StringUtils.substringBefore(s, t));
    check(TWO, (String s, String t) -> StringUtils.substringAfterLast(s, t));
    check(TWO, (String s, String t) -> StringUtils.substringBetween(s, t));
    check(TWO, (String s, String t) -> StringUtils.removeEnd(s, t));
    check(TWO, (String s, String t) -> StringUtils.replace(s, t, "_"));
    check(TWO, (String s, String t) -> StringUtils.replaceChars(s, t, "xy"));
    check(
        TWO,
        (String s, String t) -> StringUtils.join(StringUtils.splitPreserveAllTokens(s, t), '|'));
    check(SIZED, (String s, Integer n) -> StringUtils.leftPad(s, n, '0'), small());
    check(SIZED, (String s, Integer n) -> StringUtils.rightPad(s, n, "ab"), small());
    check(
        SIZED, (String s, Integer n) -> StringUtils.left(s, n) + StringUtils.right(s, n), small());
    check(SIZED, (String s, Integer n) -> StringUtils.substring(s, n, -1), small());
    check(SIZED, (String s, Integer n) -> StringUtils.abbreviate(s, n), small());
    check(SIZED, (String s, Integer n) -> StringUtils.repeat(s, n), small());
    check(SIZED, (String s, Integer n) -> StringUtils.center(s, n), small());
  }

  @Test
  void commonsNumbers() {
    check(TEXT, (String s) -> NumberUtils.toInt(s, -1) + " " + NumberUtils.toDouble(s), NUMBERS);
    check(
        TEXT,
        (String s) ->
            "" + NumberUtils.isCreatable(s) + NumberUtils.isParsable(s) + NumberUtils.isDigits(s),
        NUMBERS);
    check(TEXT, (String s) -> "" + BooleanUtils.toBoolean(s), NUMBERS);
  }

  @Test
  void guava() {
    check(
        TEXT,
        (String s) -> Strings.isNullOrEmpty(s) + Strings.nullToEmpty(s) + Strings.emptyToNull(s));
    check(
        SIZED,
        (String s, Integer n) ->
            Strings.padStart(s, n, '0') + Strings.padEnd(s, n, '.') + Strings.repeat(s, n),
        small());
    check(TWO, (String s, String t) -> Strings.commonPrefix(s, t));
    check(TWO, (String s, String t) -> Joiner.on(", ").skipNulls().join(s, t));
    check(TWO, (String s, String t) -> Joiner.on('-').join(Arrays.asList(s, t)));
    check(
        TEXT,
        (String s) -> String.join("|", Splitter.on(' ').trimResults().omitEmptyStrings().split(s)));
    check(TEXT, (String s) -> CharMatcher.inRange('0', '9').retainFrom(s));
    check(
        TEXT,
        (String s) ->
            CharMatcher.anyOf(" ,.-").trimFrom(s) + CharMatcher.is(' ').collapseFrom(s, '_'));
    check(TEXT, (String s) -> CaseFormat.LOWER_CAMEL.to(CaseFormat.LOWER_UNDERSCORE, s));
  }
}
