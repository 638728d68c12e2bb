package dev.glassbox.internal.text;

import dev.glassbox.internal.harness.Differential;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Enumeration;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

// The functions are written as people write them.
@SuppressWarnings({
  "StringCaseLocaleUsage",
  "DefaultCharset",
  "StringSplitter",
  "JdkObsolete",
  "StringCharset",
  "CharacterGetNumericValue",
  "ReferenceEquality",
  "LoopOverCharArray"
})
class JavaStringTest extends Differential {
  private static final String TEXT = "string -> string";
  private static final String TWO = "string, string -> string";
  private static final String INDEXED = "string, int -> string";

  @Test
  void measuresAndCompares() {
    check(
        TEXT,
        (String s) -> s.length() + " " + s.isEmpty() + s.isBlank() + s.hashCode(),
        without("Text.toString"));
    check(INDEXED, (String s, Integer i) -> s.charAt(i) + ":" + s.codePointAt(i), small());
    check(
        INDEXED,
        (String s, Integer i) -> s.codePointBefore(i) + ":" + s.codePointCount(0, i),
        small());
    check(TWO, (String s, String t) -> s.equals(t) + " " + s.equalsIgnoreCase(t));
    check(
        TWO,
        (String s, String t) ->
            s.compareTo(t) + " " + s.compareToIgnoreCase(t) + s.contentEquals(t));
    check(
        TWO,
        (String s, String t) ->
            ""
                + ((Comparable<String>) s).compareTo(t)
                + String.CASE_INSENSITIVE_ORDER.compare(s, t));
    check(
        TWO,
        (String s, String t) ->
            s.startsWith(t) + " " + s.endsWith(t) + s.contains(t) + s.startsWith(t, 1));
    check(
        INDEXED,
        (String s, Integer i) ->
            s.regionMatches(i, "abc", 1, 2) + " " + s.regionMatches(true, 0, "ABC", 0, i),
        small());
  }

  @Test
  void searches() {
    check(
        TWO,
        (String s, String t) ->
            s.indexOf(t)
                + " "
                + s.lastIndexOf(t)
                + " "
                + s.indexOf(t, 2)
                + " "
                + s.lastIndexOf(t, 2));
    check(
        INDEXED,
        (String s, Integer i) ->
            s.indexOf('a')
                + " "
                + s.lastIndexOf('a')
                + " "
                + s.indexOf('a', i)
                + " "
                + s.lastIndexOf(' ', i));
  }

  @Test
  void edits() {
    check(
        INDEXED,
        (String s, Integer i) -> s.substring(i) + "|" + s.substring(1, i) + s.subSequence(0, i),
        small());
    check(
        TEXT,
        (String s) ->
            s.trim() + "|" + s.strip() + "|" + s.stripLeading() + "|" + s.stripTrailing().intern());
    check(TWO, (String s, String t) -> s.concat(t).replace('a', 'é').replace(t, "<>"));
    check(INDEXED, (String s, Integer i) -> s.repeat(i), small());
    check(TEXT, (String s) -> s.toLowerCase() + s.toUpperCase(), anywhere());
    check(
        TEXT,
        (String s) -> s.toLowerCase(Locale.ROOT) + s.toUpperCase(Locale.forLanguageTag("tr")));
    check(TEXT, (String s) -> s.transform(String::trim));
    check(
        TWO,
        (String s, String t) ->
            String.join(s, t, "x", null) + String.join("-", Arrays.asList(s, t)));
    check(
        TEXT, (String s) -> Normalizer.normalize(s, Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
  }

  @Test
  void failuresThatAreCaughtStayInTheKernel() {
    check(
        INDEXED,
        (String s, Integer i) -> {
          try {
            return s.substring(i);
          } catch (StringIndexOutOfBoundsException tooShort) {
            return "short";
          } catch (NullPointerException missing) {
            return "missing";
          }
        });
    check(
        TWO,
        (String s, String charset) -> {
          try {
            return new String(s.getBytes(charset), charset);
          } catch (UnsupportedEncodingException unknown) {
            return "unknown";
          }
        },
        inputs(1, "UTF-8", "latin1", "EUC-KR", "no such", "", null));
  }

  @Test
  void convertsToAndFromArrays() {
    check(
        TEXT,
        (String s) -> {
          char[] chars = s.toCharArray();
          s.getChars(0, 1, chars, 1);
          return new String(chars)
              + String.valueOf(chars)
              + String.valueOf(chars, 1, 1)
              + new String(s)
              + new String();
        });
    check("string -> binary", (String s) -> s.getBytes());
    check("string -> binary", (String s) -> s.getBytes(StandardCharsets.UTF_16LE));
    check(
        "binary -> string",
        (byte[] b) ->
            new String(b)
                + new String(b, StandardCharsets.ISO_8859_1)
                + new String(b, 1, 2)
                + new String(b, Charset.forName("UTF-8")));
    check("int -> string", (Integer c) -> new String(new int[] {c, 0x1f600}, 0, 2));
    check(
        TEXT,
        (String s) -> s.chars().sum() + " " + s.codePoints().count() + " " + s.lines().count());
  }

  @Test
  void characters() {
    check(
        "int -> string",
        (Integer c) ->
            ""
                + Character.isLetter(c)
                + Character.isDigit(c)
                + Character.toUpperCase(c)
                + Character.getType(c));
    check(
        TEXT,
        (String s) ->
            Character.toString(Character.toUpperCase(s.charAt(0)))
                + Character.valueOf(s.charAt(0)).toString()
                + Character.getNumericValue(s.charAt(0)));
    check(TEXT, (String s) -> new String(Character.toChars(s.codePointAt(0))));
    check(
        "string -> boolean",
        (String s) ->
            Character.UnicodeBlock.of(s.charAt(0)) == Character.UnicodeBlock.HANGUL_SYLLABLES);
  }

  @Test
  void concatenates() {
    check(
        "string, int, double, boolean -> string",
        (String s, Integer i, Double d, Boolean b) -> s + i + d + b + 'c' + s + 1.5f + i + "!" + s);
    check(
        "long, float -> string",
        (Long l, Float f) -> "" + (long) l + (float) f + (double) f + (l > 0) + (char) (long) l);
    check(
        TWO,
        (String s, String t) -> s.substring(0, 1) + t.substring(1),
        inputs(0, "😀", "a"),
        inputs(1, "😁", "bc"));
    check(TEXT, (String s) -> s + ("a" + "b".toUpperCase(Locale.ROOT)), without("TextBuilder"));
  }

  @Test
  void buildsInLoopsAndBranches() {
    check(
        TEXT,
        (String s) -> {
          StringBuilder result = new StringBuilder(s.length());
          for (char c : s.toCharArray()) {
            if (Character.isUpperCase(c) && result.length() > 0) {
              result.append('_');
            }
            result.append(Character.toLowerCase(c));
          }
          return result.toString();
        });
    check(
        INDEXED,
        (String s, Integer n) -> {
          StringBuffer result = new StringBuffer("<");
          if (n > 2) {
            result.append(s).append(n);
          }
          String early = result.toString();
          for (int i = 0; i < n; i++) {
            result.append(i).append(i % 2 == 0 ? "," : s);
          }
          return early + result.reverse();
        },
        small());
  }

  @Test
  void editsBuilders() {
    check(TEXT, (String s) -> new StringBuilder(s).reverse().toString(), without("TextBuilder"));
    check(
        INDEXED,
        (String s, Integer i) ->
            new StringBuilder(s)
                .insert(i, "-")
                .insert(0, 'c')
                .insert(1, 7)
                .insert(1, 8L)
                .insert(2, 0.5)
                .insert(0, i)
                .toString(),
        small());
    check(
        INDEXED,
        (String s, Integer i) ->
            new StringBuilder((CharSequence) s)
                .delete(1, i)
                .deleteCharAt(0)
                .replace(0, i, "한")
                .toString(),
        small());
    check(
        INDEXED,
        (String s, Integer i) -> {
          StringBuilder text = new StringBuilder().append(s);
          text.ensureCapacity(i);
          text.setCharAt(0, text.charAt(i));
          text.setLength(i + 2);
          return text.substring(1)
              + text.substring(0, 1)
              + text.indexOf("a")
              + text.lastIndexOf("a")
              + text.isEmpty()
              + text.codePointAt(1)
              + new String(text);
        },
        small());
    check(
        INDEXED,
        (String s, Integer i) ->
            new String(
                new StringBuffer(i)
                    .append(new StringBuffer())
                    .append((CharSequence) s)
                    .append(s, 1, i)
                    .append(s.toCharArray())
                    .append(s.toCharArray(), 0, i)
                    .appendCodePoint(i)),
        small());
  }

  @Test
  void knowsTheClassesOfItsStandIns() {
    check(
        TEXT,
        (String s) ->
            describe(new StringJoiner(s))
                + describe(new StringTokenizer(s))
                + describe(Pattern.compile("a").matcher(s))
                + describe(DecimalFormatSymbols.getInstance(Locale.US)));
  }

  private static String describe(Object value) {
    return ""
        + (value instanceof Enumeration)
        + (value instanceof MatchResult)
        + (value instanceof Cloneable);
  }

  @Test
  void joinsAndTokenizes() {
    check(
        TEXT,
        (String s) -> {
          StringJoiner joiner = new StringJoiner(", ", "[", "]").setEmptyValue("none");
          for (StringTokenizer tokens = new StringTokenizer(s); tokens.hasMoreTokens(); ) {
            joiner.add(tokens.nextToken());
          }
          return joiner + " " + joiner.length();
        });
    check(TWO, (String s, String t) -> new StringJoiner("/").add(s).add(t).toString());
    check(
        TWO,
        (String s, String t) ->
            t == null
                ? null
                : new StringTokenizer(s, t).countTokens() + new StringTokenizer(s, t).nextToken());
  }
}
