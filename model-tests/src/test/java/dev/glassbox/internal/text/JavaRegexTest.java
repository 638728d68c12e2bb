package dev.glassbox.internal.text;

import dev.glassbox.internal.harness.Choice;
import dev.glassbox.internal.harness.Differential;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

@SuppressWarnings({"StringSplitter", "JdkObsolete"})
class JavaRegexTest extends Differential {
  private static final String TEXT = "string -> string";
  private static final Pattern PAIR =
      Pattern.compile("(?<key>[a-z]+)=(\\d+)?", Pattern.CASE_INSENSITIVE);
  private static final Choice PAIRS =
      also(0, "a=1", "Ab=", "x=12, 한글=3, y=4", "😀 k=9 m=", "a=1b=2");

  @Test
  void stringMethods() {
    check(
        "string -> boolean",
        (String s) -> s.matches("[a-z]+=\\d*") || Pattern.matches("\\s*", s),
        PAIRS);
    check("string -> array<string>", (String s) -> s.split(","), PAIRS, without("CompiledRegex"));
    check(
        "string, int -> array<string>",
        (String s, Integer limit) -> s.split("\\s*[,=]\\s*", limit),
        PAIRS,
        small());
    check(
        "string, string -> array<string>",
        (String s, String regex) -> s.split(regex),
        inputs(1, "", ",", "\\|", ".", "a+", "(", null));
    check(TEXT, (String s) -> s.replaceAll("\\.", "_"), without("CompiledRegex"));
    check(TEXT, (String s) -> s.replaceAll("(\\w)=(\\d)", "$2:$1").replaceFirst("\\s+", ""), PAIRS);
    check(
        "string, string -> string",
        (String s, String with) -> s.replaceAll("a", with),
        inputs(1, "", "$0$0", "$1", "\\"));
    check(
        "string, string -> string",
        (String s, String t) -> s.replaceAll(Pattern.quote(t), Matcher.quoteReplacement("$")));
  }

  @Test
  void patterns() {
    Pattern captured = Pattern.compile(",\\s*");
    check("string -> array<string>", (String s) -> captured.split(s), PAIRS);
    check(
        TEXT,
        (String s) ->
            captured.splitAsStream(s).map(part -> "<" + part).collect(Collectors.joining()),
        also(0, ",", ",,"));
    check(
        "string -> boolean",
        (String s) ->
            Pattern.compile("A", Pattern.CASE_INSENSITIVE).asPredicate().test(s)
                != Pattern.compile("a.*").asMatchPredicate().test(s));
  }

  @Test
  void matchers() {
    check(
        TEXT,
        (String s) -> {
          Matcher pair = PAIR.matcher(s);
          return pair.matches()
              ? pair.group("key") + pair.group(2) + pair.groupCount() + pair.pattern().pattern()
              : null;
        },
        PAIRS);
    check(
        TEXT,
        (String s) -> {
          StringBuilder all = new StringBuilder();
          for (Matcher pair = PAIR.matcher(s); pair.find(); ) {
            all.append(pair.group())
                .append(pair.start())
                .append(pair.end())
                .append(pair.start(2))
                .append(pair.end(1));
          }
          return all.toString();
        },
        PAIRS);
    check(
        "string, int -> string",
        (String s, Integer i) -> {
          Matcher pair = PAIR.matcher("");
          return pair.reset(s).lookingAt() + " " + pair.reset().find(i) + pair.group(i);
        },
        PAIRS,
        small());
    check(
        TEXT,
        (String s) -> {
          Matcher pair = PAIR.matcher(s);
          return pair.find() ? pair.toMatchResult().group(1) : null;
        },
        PAIRS);
    check(
        TEXT,
        (String s) ->
            PAIR.matcher(s).results().map(MatchResult::group).collect(Collectors.joining("|")),
        PAIRS);
  }

  @Test
  void replacesThroughMatchers() {
    check(
        TEXT,
        (String s) -> PAIR.matcher(s).replaceAll("${key}") + PAIR.matcher(s).replaceFirst("<$2>"),
        PAIRS);
    check(
        TEXT,
        (String s) -> PAIR.matcher(s).replaceAll(pair -> pair.group(1).length() + "$2"),
        PAIRS);
    check(
        TEXT,
        (String s) -> {
          StringBuffer result = new StringBuffer();
          Matcher pair = PAIR.matcher(s);
          while (pair.find()) {
            pair.appendReplacement(result, pair.group(1).toUpperCase(Locale.ROOT));
          }
          return pair.appendTail(result).toString();
        },
        PAIRS);
  }

  @Test
  void searchesAfterAFailure() {
    check(
        TEXT,
        (String s) -> {
          Matcher number = Pattern.compile("(?:\\d\\d){1,2}").matcher(s);
          return number.matches() ? "whole" : number.find() ? number.group() : null;
        });
    check(
        "string -> boolean",
        (String s) -> {
          Matcher pair = PAIR.matcher(s);
          return pair.lookingAt() || pair.find();
        },
        PAIRS,
        mayReplay("without a reset"));
  }
}
