package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.ADAPTER;
import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.text.Checks.contentOf;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.CompiledRegex;
import dev.glassbox.internal.runtime.text.Found;
import dev.glassbox.internal.runtime.text.ScalaRegexes;
import dev.glassbox.internal.runtime.text.Text;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.Some;
import scala.util.matching.Regex;

/** A {@code scala.util.matching.Regex}. */
@ModelsOf(ScalaRegex.CLASS)
final class ScalaRegex implements StandIn {
  static final String CLASS = "scala.util.matching.Regex";
  static final String ITERATOR = "scala.collection.Iterator";

  final CompiledRegex compiled;

  /** The names that were given beside the pattern, for groups from the first on. */
  final Source groupNames;

  private final boolean isUnanchored;

  private ScalaRegex(CompiledRegex compiled, Source groupNames, boolean isUnanchored) {
    this.compiled = compiled;
    this.groupNames = groupNames;
    this.isUnanchored = isUnanchored;
  }

  @Model(CONSTRUCTOR)
  static ScalaRegex of(Text source, @Any Object groupNames) {
    return new ScalaRegex(Patterns.compiled(source), Boundary.elements(groupNames), false);
  }

  @Model(ADAPTER)
  static ScalaRegex adapt(Object real) {
    Regex regex = (Regex) real;

    return new ScalaRegex(
        Patterns.compiled(ScalaRegexes.pattern(regex)),
        new NamesOf(regex),
        ScalaRegexes.isUnanchored(regex));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(CLASS, className)
        || (isUnanchored && className.equals("scala.util.matching.UnanchoredRegex"));
  }

  public Pattern pattern() {
    return compiled.pattern();
  }

  @Model(name = {"regex", "toString"})
  public String regex() {
    return pattern().pattern();
  }

  public ScalaRegex unanchored() {
    return new ScalaRegex(compiled, groupNames, true);
  }

  public boolean matches(CharSequence input) {
    Text text = contentOf(input);
    return isUnanchored ? compiled.find(text, 0) != null : compiled.matches(text);
  }

  public Option<Object> unapplySeq(@Nullable CharSequence input) {
    if (input == null && !Eval.isScala213()) {
      return Option.empty();
    }
    Text text = contentOf(input);
    Found found = isUnanchored ? compiled.find(text, 0) : compiled.matchFromStart(text, true);
    return found == null ? Option.empty() : new Some<>(match(found).subgroups());
  }

  public Option<Object> unapplySeq(Regex.@Nullable Match match) {
    if ((Object) match instanceof ScalaMatch own && own.regex.isOf(pattern())) {
      return new Some<>(own.subgroups());
    }
    throw Eval.unsupported("extracts from the match of another pattern");
  }

  public Option<Text> findFirstIn(CharSequence input) {
    return matched(compiled.find(contentOf(input), 0));
  }

  public Option<Text> findPrefixOf(CharSequence input) {
    return matched(compiled.matchFromStart(contentOf(input), false));
  }

  public Option<Object> findFirstMatchIn(CharSequence input) {
    return optional(compiled.find(Matching.unchanging(input), 0));
  }

  public Option<Object> findPrefixMatchOf(CharSequence input) {
    return optional(compiled.matchFromStart(Matching.unchanging(input), false));
  }

  public Object findAllIn(CharSequence input) {
    return new ScalaMatchIterator(this, compiled.findAll(Matching.unchanging(input)));
  }

  public Object findAllMatchIn(CharSequence input) {
    return Boundary.sequence(
        ITERATOR, new Matches(compiled.findAll(Matching.unchanging(input)), this::match));
  }

  public Text replaceAllIn(CharSequence input, Text replacement) {
    return Patterns.replace(compiled, contentOf(input), replacement, true);
  }

  public Text replaceFirstIn(CharSequence input, Text replacement) {
    return Patterns.replace(compiled, contentOf(input), replacement, false);
  }

  public Text replaceAllIn(CharSequence input, Function1<Object, Text> replacer) {
    return Patterns.replaceEach(
        compiled, Matching.unchanging(input), found -> notNull(replacer.apply(match(found))));
  }

  public Text replaceSomeIn(CharSequence input, Function1<Object, Option<Text>> replacer) {
    return Patterns.replaceEach(
        compiled,
        Matching.unchanging(input),
        found -> {
          Option<Text> replacement = replacer.apply(match(found));
          return replacement.isEmpty() ? null : notNull(replacement.get());
        });
  }

  public Text[] split(CharSequence input) {
    return compiled.split(contentOf(input), 0);
  }

  ScalaMatch match(Found found) {
    return new ScalaMatch(this, found);
  }

  private Option<Object> optional(@Nullable Found found) {
    return found == null ? Option.empty() : new Some<>(match(found));
  }

  private static Option<Text> matched(@Nullable Found found) {
    return found == null ? Option.empty() : new Some<>(found.matched());
  }

  /** They are seldom wanted, so they are only read then. */
  private record NamesOf(Regex regex) implements Source {
    @Override
    public int size() {
      return ScalaRegexes.groupNames(regex).length;
    }

    @Override
    public Object get(int index) {
      return ScalaRegexes.groupNames(regex)[index];
    }
  }
}
