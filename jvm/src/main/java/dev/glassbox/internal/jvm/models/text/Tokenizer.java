package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Splitting;
import dev.glassbox.internal.runtime.text.Text;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A {@code java.util.StringTokenizer} that does not return its delimiters. */
@ModelsOf(Tokenizer.CLASS)
final class Tokenizer implements StandIn {
  static final String CLASS = "java.util.StringTokenizer";

  private final Text[] tokens;
  private int next;

  private Tokenizer(Text[] tokens) {
    this.tokens = tokens;
  }

  @Model(CONSTRUCTOR)
  static Tokenizer of(Text text) {
    return of(text, Eval.text(" \t\n\r\f"));
  }

  @Model(CONSTRUCTOR)
  static Tokenizer of(Text text, @Nullable Text delimiters) {
    if (delimiters == null) {
      throw Eval.unsupported("has no delimiters");
    }
    return new Tokenizer(Splitting.tokens(notNull(text), delimiters));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(CLASS, className);
  }

  public int countTokens() {
    return tokens.length - next;
  }

  @Model(name = {"hasMoreTokens", "hasMoreElements"})
  public boolean hasMoreTokens() {
    return next < tokens.length;
  }

  @Model(name = {"nextToken", "nextElement"})
  public Text nextToken() {
    if (!hasMoreTokens()) {
      throw new NoSuchElementException();
    }
    return tokens[next++];
  }
}
