package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** The checks that the libraries make of their arguments. Their messages differ between JDKs. */
final class Checks {
  private Checks() {}

  static void checkIndex(int index, int length) {
    if (index < 0 || index >= length) {
      throw Eval.failure(StringIndexOutOfBoundsException.class);
    }
  }

  static void checkRange(int from, int to, int length) {
    if (from < 0 || from > to || to > length) {
      throw Eval.failure(StringIndexOutOfBoundsException.class);
    }
  }

  /** For methods that throw one subclass or another, depending on the JDK. */
  static void checkCount(int from, int count, int length) {
    if (from < 0 || count < 0 || from > length - count) {
      throw Eval.failure(IndexOutOfBoundsException.class);
    }
  }

  /** A sequence that the library reads char by char, which its toString need not agree with. */
  static Text contentOf(@Nullable CharSequence sequence) {
    CharSequence chars = notNull(sequence);
    if (chars instanceof String
        || chars instanceof StringBuilder
        || chars instanceof StringBuffer
        || chars instanceof scala.collection.mutable.StringBuilder) {
      return Eval.text(chars.toString());
    }
    throw Eval.unsupported("reads a CharSequence of an unknown class");
  }

  /** A value as concatenation shows it. */
  static Text shown(@Nullable Object value) {
    String chars = value == null ? null : value.toString();
    return Eval.text(chars == null ? "null" : chars);
  }
}
