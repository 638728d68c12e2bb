package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.text.Checks.contentOf;
import static dev.glassbox.internal.jvm.models.text.Checks.shown;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Joins;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import org.jspecify.annotations.Nullable;

/** A {@code java.util.StringJoiner}. */
@ModelsOf(Joiner.CLASS)
final class Joiner implements StandIn {
  static final String CLASS = "java.util.StringJoiner";

  private final Text delimiter;
  private final Text prefix;
  private final Text suffix;
  private final TextBuilder elements = new TextBuilder();
  private boolean hasElements;
  private @Nullable Text whenEmpty;

  private Joiner(Text delimiter, Text prefix, Text suffix) {
    this.delimiter = delimiter;
    this.prefix = prefix;
    this.suffix = suffix;
  }

  @Model(CONSTRUCTOR)
  static Joiner of(CharSequence delimiter) {
    return of(delimiter, "", "");
  }

  @Model(CONSTRUCTOR)
  static Joiner of(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    return new Joiner(contentOf(delimiter), contentOf(prefix), contentOf(suffix));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(CLASS, className);
  }

  public Joiner setEmptyValue(CharSequence value) {
    whenEmpty = contentOf(value);
    return this;
  }

  public Joiner add(@Nullable CharSequence element) {
    Text text = shown(element);
    if (hasElements) {
      elements.append(delimiter);
    }
    hasElements = true;
    elements.append(text);
    return this;
  }

  public int length() {
    return !hasElements && whenEmpty != null
        ? whenEmpty.length()
        : prefix.length() + elements.length() + suffix.length();
  }

  @Model(name = "toString")
  public Text text() {
    if (!hasElements && whenEmpty != null) {
      return whenEmpty;
    }
    Text joined = elements.toText();
    return prefix.isEmpty() && suffix.isEmpty() ? joined : Joins.three(prefix, joined, suffix);
  }
}
