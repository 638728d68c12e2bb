package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.STATIC;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import org.jspecify.annotations.Nullable;

/** The {@code join} of commons-lang3, whose newer versions go through streams and collectors. */
@ModelsOf("org.apache.commons.lang3.StringUtils")
final class CommonsJoining {
  private CommonsJoining() {}

  @Model(STATIC)
  static @Nullable Text join(Object @Nullable [] elements) {
    return joinAll(elements, null);
  }

  @Model(STATIC)
  static @Nullable Text join(Object @Nullable [] elements, @Nullable Text separator) {
    return joinAll(elements, separator);
  }

  @Model(STATIC)
  static @Nullable Text join(Object @Nullable [] elements, char separator) {
    return joinAll(elements, Printing.ofChar(separator));
  }

  @Model(STATIC)
  static @Nullable Text join(@Nullable Iterable<?> elements, @Nullable Text separator) {
    return joinAll(elements, separator);
  }

  @Model(STATIC)
  static @Nullable Text join(@Nullable Iterable<?> elements, char separator) {
    return joinAll(elements, Printing.ofChar(separator));
  }

  @Model(STATIC)
  static @Nullable Text joinWith(@Nullable Text separator, Object @Nullable [] elements) {
    if (elements == null) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return joinAll(elements, separator);
  }

  private static @Nullable Text joinAll(@Nullable Object collection, @Nullable Text separator) {
    if (collection == null) {
      return null;
    }
    Source elements = Boundary.elements(collection);
    TextBuilder joined = new TextBuilder();
    for (int i = 0; i < elements.size(); i++) {
      if (i > 0 && separator != null) {
        joined.append(separator);
      }
      Object element = elements.get(i);
      String chars = element == null ? "" : element.toString();
      if (chars == null) {
        throw Eval.rare("joins a value whose toString gives null");
      }
      joined.append(Eval.text(chars));
    }
    return joined.toText();
  }
}
