package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.FIELD;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.text.Checks.checkIndex;
import static dev.glassbox.internal.jvm.models.text.Checks.contentOf;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.text.Searches;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** The methods of {@code String} that measure, compare and search. */
@ModelsOf("java.lang.String")
final class StringQueries {
  private StringQueries() {}

  @Model
  static int length(Text text) {
    return text.length();
  }

  @Model
  static boolean isEmpty(Text text) {
    return text.isEmpty();
  }

  @Model
  static boolean isBlank(Text text) {
    return Slices.isBlank(text);
  }

  @Model(name = "hashCode")
  static int hash(Text text) {
    return text.hashCode();
  }

  @Model
  static char charAt(Text text, int index) {
    checkIndex(index, text.length());
    return text.charAt(index);
  }

  @Model
  static int codePointAt(Text text, int index) {
    checkIndex(index, text.length());
    return Searches.codePointAt(text, index);
  }

  @Model(name = "equals")
  static boolean isEqual(Text text, @Nullable Object other) {
    return other instanceof String chars && text.isEqualTo(Eval.text(chars));
  }

  @Model
  static boolean contentEquals(Text text, CharSequence other) {
    return text.isEqualTo(contentOf(other));
  }

  @Model
  static boolean equalsIgnoreCase(Text text, @Nullable Text other) {
    return other != null && Searches.equalsIgnoreCase(text, other);
  }

  @Model
  static int compareTo(Text text, Text other) {
    return text.compareTo(notNull(other));
  }

  @Model(name = "compareTo")
  static int compareToAny(Text text, Object other) {
    return text.compareTo(Eval.text(notNull((String) other)));
  }

  @Model(value = FIELD, name = "CASE_INSENSITIVE_ORDER")
  static Comparator<String> ignoringCase() {
    return String::compareToIgnoreCase;
  }

  @Model
  static boolean startsWith(Text text, Text prefix) {
    return text.hasPrefix(notNull(prefix));
  }

  @Model
  static boolean startsWith(Text text, Text prefix, int from) {
    return from >= 0 && Searches.startsWith(text, notNull(prefix), from);
  }

  @Model
  static boolean endsWith(Text text, Text suffix) {
    return text.hasSuffix(notNull(suffix));
  }

  @Model
  static boolean contains(Text text, CharSequence part) {
    return text.contains(Eval.text(part.toString()));
  }

  @Model
  static boolean regionMatches(Text text, int from, Text other, int otherFrom, int count) {
    return regionMatches(text, false, from, other, otherFrom, count);
  }

  @Model
  static boolean regionMatches(
      Text text, boolean ignoreCase, int from, @Nullable Text other, int otherFrom, int count) {
    if (other == null) {
      throw Eval.rare("compares with null");
    }
    return Searches.regionMatches(text, ignoreCase, from, other, otherFrom, count);
  }

  @Model
  static int indexOf(Text text, int codePoint) {
    return Searches.indexOfChar(text, codePoint, 0);
  }

  @Model
  static int indexOf(Text text, int codePoint, int from) {
    return Searches.indexOfChar(text, codePoint, from);
  }

  @Model
  static int indexOf(Text text, Text part) {
    return indexOf(text, part, 0);
  }

  @Model
  static int indexOf(Text text, Text part, int from) {
    return Searches.indexOf(text, notNull(part), from);
  }

  @Model
  static int lastIndexOf(Text text, int codePoint) {
    return lastIndexOf(text, codePoint, Integer.MAX_VALUE);
  }

  @Model
  static int lastIndexOf(Text text, int codePoint, int from) {
    return Searches.lastIndexOfChar(text, codePoint, from);
  }

  @Model
  static int lastIndexOf(Text text, Text part) {
    return lastIndexOf(text, part, Integer.MAX_VALUE);
  }

  @Model
  static int lastIndexOf(Text text, Text part, int from) {
    return Searches.lastIndexOf(text, notNull(part), from);
  }
}
