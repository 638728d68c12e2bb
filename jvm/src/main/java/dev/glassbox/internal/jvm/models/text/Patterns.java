package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.text.Checks.contentOf;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.runtime.text.CompiledRegex;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.Found;
import dev.glassbox.internal.runtime.text.RegexCache;
import dev.glassbox.internal.runtime.text.Replacement;
import dev.glassbox.internal.runtime.text.Splitting;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** {@code Pattern}, and the methods of {@code String} that take a regular expression. */
@ModelsOf("java.util.regex.Pattern")
final class Patterns {
  private static final String STRING = "java.lang.String";

  private Patterns() {}

  static CompiledRegex compiled(Text source) {
    return RegexCache.create().compile(notNull(source), 0);
  }

  static CompiledRegex compiled(Pattern pattern) {
    return RegexCache.create().of(pattern);
  }

  @Model(STATIC)
  static Pattern compile(Text source) {
    return compiled(source).pattern();
  }

  @Model(STATIC)
  static Pattern compile(Text source, int flags) {
    return RegexCache.create().compile(notNull(source), flags).pattern();
  }

  @Model(value = STATIC, name = "matches")
  static boolean matchesOnce(Text source, CharSequence input) {
    return compiled(source).matches(contentOf(input));
  }

  @Model
  static Matching matcher(Pattern pattern, CharSequence input) {
    return new Matching(compiled(pattern), Matching.unchanging(input));
  }

  @Model
  static Text[] split(Pattern pattern, CharSequence input) {
    return split(pattern, input, 0);
  }

  @Model
  static Text[] split(Pattern pattern, CharSequence input, int limit) {
    return compiled(pattern).split(contentOf(input), limit);
  }

  @Model
  static Object splitAsStream(Pattern pattern, CharSequence input) {
    return Boundary.unsizedStream(Boundary.elements(split(pattern, input)));
  }

  @Model
  static Predicate<String> asPredicate(Pattern pattern) {
    return input -> pattern.matcher(input).find();
  }

  @Model
  static Predicate<String> asMatchPredicate(Pattern pattern) {
    return input -> pattern.matcher(input).matches();
  }

  @Model(owner = STRING)
  static boolean matches(Text text, Text regex) {
    return compiled(regex).matches(text);
  }

  @Model(owner = STRING)
  static Text[] split(Text text, Text regex) {
    return split(text, regex, 0);
  }

  @Model(owner = STRING)
  static Text[] split(Text text, Text regex, int limit) {
    Text literal = Splitting.literalOf(notNull(regex));
    return literal.isEmpty()
        ? compiled(regex).split(text, limit)
        : Splitting.split(text, literal, limit);
  }

  @Model(owner = STRING)
  static Text replaceAll(Text text, Text regex, @Nullable Text replacement) {
    if (Eval.isConstant(notNull(regex)) && replacement != null) {
      Text literal = Splitting.literalOf(regex);
      if (!literal.isEmpty() && Replacement.isLiteral(replacement)) {
        return Edits.replace(text, literal, replacement);
      }
    }
    return replace(compiled(regex), text, replacement, true);
  }

  @Model(owner = STRING)
  static Text replaceFirst(Text text, Text regex, Text replacement) {
    return replace(compiled(regex), text, replacement, false);
  }

  static Text replace(CompiledRegex regex, Text text, @Nullable Text replacement, boolean all) {
    if (replacement == null) {
      throw Eval.rare("replaces with null, which fails only if there is a match");
    }
    return regex.replace(text, Replacement.of(regex, replacement), all);
  }

  /** Replaces each match by what a function gives for it, unless that is null. */
  static Text replaceEach(
      CompiledRegex regex, Text text, Function<Found, @Nullable Text> replacer) {
    TextBuilder result = new TextBuilder();
    Found replaced = null;
    for (Found found = regex.find(text, 0); found != null; found = regex.findAfter(found)) {
      Text replacement = replacer.apply(found);
      if (replacement != null) {
        result.append(found.gapAfter(replaced));
        result.append(expand(regex, found, replacement));
        replaced = found;
      }
    }
    result.append(replaced == null ? text : replaced.rest());
    return result.toText();
  }

  static Text expand(CompiledRegex regex, Found found, Text replacement) {
    Text expanded =
        Replacement.isLiteral(replacement)
            ? replacement
            : Replacement.of(regex, replacement).expand(found);
    if (expanded == null) {
      throw Eval.rare("has a bad replacement for a match");
    }
    return expanded;
  }
}
