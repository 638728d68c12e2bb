package dev.glassbox.internal.spark.library;

import static dev.glassbox.internal.spark.library.Rules.CONSTANT;
import static dev.glassbox.internal.spark.library.Rules.HARMLESS;
import static dev.glassbox.internal.spark.library.Rules.atBothEnds;
import static dev.glassbox.internal.spark.library.Rules.constant;
import static dev.glassbox.internal.spark.library.Rules.holds;

import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.solver.Estimate;
import dev.glassbox.internal.ir.solver.Estimate.Between;
import dev.glassbox.internal.ir.solver.Estimate.Plain;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.regex.PyPattern;
import dev.glassbox.internal.runtime.python.text.Casing;
import dev.glassbox.internal.runtime.python.text.Classifying;
import dev.glassbox.internal.runtime.python.text.Editing;
import dev.glassbox.internal.runtime.python.text.Searching;
import dev.glassbox.internal.runtime.python.text.Splits;
import dev.glassbox.internal.runtime.python.text.Strings;
import dev.glassbox.internal.runtime.text.RegexCache;
import dev.glassbox.internal.runtime.text.ScalaRegexes;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.spark.library.Rules.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import scala.util.matching.Regex;

/** Text and patterns. The only texts that vary within a range are printed dates and times. */
final class TextRules {
  /** Printed times differ in length only after the date. */
  private static final int DATE_LENGTH = 10;

  private TextRules() {}

  static void addTo(Rules rules) {
    rules.add(Text.class, "encode", (routine, o) -> encoded(o.get(0)));
    rules.add(Text.class, "length", (routine, o) -> length(o.get(0)));
    Rule start = ((Rule) TextRules::start).onlyIf(TextRules::cutsStart);
    rules.add(Slices.class, "substring clamped", start);
    rules.add(
        Strings.class,
        "sliceUpTo sliceBetween sliceFrom",
        (routine, o) -> {
          Estimate result = start.apply(routine, o);
          return result == Plain.FAILING && isPlainSlice(o) ? Plain.ANYTHING : result;
        });
    addPatterns(rules);
    addHarmless(rules);
  }

  /** A compiled pattern is estimated as the JDK's pattern that it stands for. */
  private static void addPatterns(Rules rules) {
    rules.add(RegexCache.class, "compile", (routine, o) -> compile(o.get(1), o.get(2)));
    rules.add(
        RegexCache.class,
        "of",
        (routine, o) -> holds(o.get(1), Pattern.class) ? o.get(1) : Plain.ANYTHING);
    rules.add(
        ScalaRegexes.class,
        "pattern isUnanchored",
        CONSTANT.onlyIf(o -> holds(o.get(0), Regex.class)));
  }

  /**
   * These give up on characters about which versions of Python disagree, or on huge results. Python
   * then gives some other value of the same type, and the function goes on as its graph shows.
   */
  private static void addHarmless(Rules rules) {
    rules.add(Casing.class, "lower upper fold capitalize title swap", HARMLESS);
    rules.add(
        Classifying.class,
        "isAlpha isAlnum isDecimal isDigit isNumeric isSpace isPrintable isAscii isIdentifier"
            + " isLower isUpper isTitle",
        HARMLESS);
    rules.add(Strings.class, "concat", HARMLESS);
    rules.add(Editing.class, "replace", HARMLESS);
    rules.add(
        PyPattern.class,
        "match fullmatch search",
        HARMLESS.onlyIf(o -> holds(o.get(0), PyPattern.class)));
    rules.add(
        Searching.class,
        "hasAnyPrefix hasAnySuffix",
        HARMLESS.onlyIf(o -> textsOf(o.get(1)).isPresent()));
    rules.add(
        Splits.class,
        "split",
        HARMLESS.onlyIf(
            o -> constant(o.get(1), String.class).filter(s -> !s.isEmpty()).isPresent()));
  }

  static boolean isAscii(String text) {
    return text.chars().allMatch(c -> c < 0x80);
  }

  /** The items of a constant tuple, if all are texts. */
  static Optional<List<String>> textsOf(Estimate tuple) {
    return constant(tuple, PyTuple.class)
        .map(items -> IntStream.range(0, items.size()).mapToObj(items::get).toList())
        .filter(items -> items.stream().allMatch(Text.class::isInstance))
        .map(items -> items.stream().map(String::valueOf).toList());
  }

  /** Whether a slice has no step, and bounds that are None or ints. */
  private static boolean isPlainSlice(List<Estimate> operands) {
    return operands.get(3) == Plain.NULL
        && operands.subList(1, 3).stream().allMatch(o -> o == Plain.NULL || holds(o, Long.class));
  }

  static boolean isZeroOrNone(Estimate bound) {
    return bound == Plain.NULL
        || constant(bound, Number.class).filter(n -> n.doubleValue() == 0).isPresent();
  }

  private static boolean cutsStart(List<Estimate> operands) {
    return atBothEnds(operands.get(0), String.class, TextRules::isAscii)
        && isZeroOrNone(operands.get(1))
        && constant(operands.get(2), Number.class).filter(end -> end.longValue() >= 0).isPresent()
        && (operands.size() == 3 || isPlainSlice(operands));
  }

  private static Estimate start(Routine routine, List<Estimate> operands) {
    long length = constant(operands.get(2), Number.class).orElseThrow().longValue();
    Function<Object, String> cut =
        end -> ((String) end).substring(0, (int) Math.min(length, ((String) end).length()));
    Between range = (Between) operands.get(0);
    return new Between(cut.apply(range.low()), cut.apply(range.high()));
  }

  private static Estimate encoded(Estimate text) {
    return text instanceof Estimate.Foreign || atBothEnds(text, String.class, TextRules::isAscii)
        ? text
        : Plain.ANYTHING;
  }

  private static Estimate length(Estimate text) {
    if (!(text instanceof Between range && range.low() instanceof String low)) {
      return new Between(0, Integer.MAX_VALUE);
    }
    return range.isExact()
        ? Estimate.exactly(low.length())
        : new Between(Math.min(low.length(), DATE_LENGTH), Integer.MAX_VALUE);
  }

  private static Estimate compile(Estimate source, Estimate flags) {
    try {
      return constant(source, String.class)
          .flatMap(text -> constant(flags, Integer.class).map(bits -> Pattern.compile(text, bits)))
          .map(Estimate::exactly)
          .orElse(Plain.FAILING);
    } catch (IllegalArgumentException malformed) {
      return Plain.FAILING;
    }
  }
}
