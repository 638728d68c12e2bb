package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.text.Checks.checkRange;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.text.Cases;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.Joins;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Text;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Function;

/** The methods of {@code String} that make other text. */
@ModelsOf("java.lang.String")
final class StringEdits {
  private StringEdits() {}

  @Model(name = {"toString", "intern"})
  static Text same(Text text) {
    return text;
  }

  @Model
  static Text substring(Text text, int from) {
    return substring(text, from, text.length());
  }

  @Model(name = {"substring", "subSequence"})
  static Text substring(Text text, int from, int to) {
    checkRange(from, to, text.length());
    return Slices.substring(text, from, to);
  }

  @Model
  static Text trim(Text text) {
    return Slices.trim(text);
  }

  @Model
  static Text strip(Text text) {
    return Slices.stripTrailing(Slices.stripLeading(text));
  }

  @Model
  static Text stripLeading(Text text) {
    return Slices.stripLeading(text);
  }

  @Model
  static Text stripTrailing(Text text) {
    return Slices.stripTrailing(text);
  }

  @Model
  static Text concat(Text text, Text other) {
    return Joins.two(text, notNull(other));
  }

  @Model
  static Text repeat(Text text, int count) {
    if (count < 0) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return Joins.repeat(text, count);
  }

  @Model
  static Text replace(Text text, char target, char replacement) {
    return Edits.replace(text, Printing.ofChar(target), Printing.ofChar(replacement));
  }

  @Model
  static Text replace(Text text, CharSequence target, CharSequence replacement) {
    return Edits.replace(text, Eval.text(target.toString()), Eval.text(replacement.toString()));
  }

  @Model
  static Text toLowerCase(Text text) {
    return toLowerCase(text, Locale.getDefault());
  }

  @Model
  static Text toLowerCase(Text text, Locale locale) {
    return Cases.convert(text, false, locale, Cases.isPlain(notNull(locale)));
  }

  @Model
  static Text toUpperCase(Text text) {
    return toUpperCase(text, Locale.getDefault());
  }

  @Model
  static Text toUpperCase(Text text, Locale locale) {
    return Cases.convert(text, true, locale, Cases.isPlain(notNull(locale)));
  }

  @Model
  static Object transform(Text text, Function<Object, Object> function) {
    return function.apply(text);
  }

  @Model(STATIC)
  static Text join(CharSequence delimiter, CharSequence[] elements) {
    Joiner joiner = Joiner.of(delimiter);
    for (CharSequence element : elements) {
      joiner.add(element);
    }
    return joiner.text();
  }

  @Model(STATIC)
  static Text join(CharSequence delimiter, Iterable<CharSequence> elements) {
    Joiner joiner = Joiner.of(delimiter);
    for (CharSequence element : elements) {
      joiner.add(element);
    }
    return joiner.text();
  }

  @Model(value = STATIC, owner = "java.text.Normalizer")
  static Text normalize(CharSequence chars, Normalizer.Form form) {
    return Edits.normalize(Eval.text(chars.toString()), notNull(form));
  }
}
