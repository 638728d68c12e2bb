package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.CompiledRegex;
import dev.glassbox.internal.runtime.text.Found;
import dev.glassbox.internal.runtime.text.Text;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A {@code java.util.regex.Matcher} whose region is the whole text. */
final class Matching extends Groups {
  private Text text;
  private @Nullable Found current;

  /** The last match that {@code appendReplacement} was called for. */
  private @Nullable Found appended;

  /** Whether nothing has been tried since the last reset. */
  private boolean isFresh = true;

  /** Whether all that has happened since the last reset is that {@code matches} failed. */
  private boolean isMismatch;

  /** After {@code replaceAll} and its like, the real one has a state that this does not follow. */
  private boolean isSpent;

  Matching(CompiledRegex regex, Text text) {
    super(regex);
    this.text = text;
  }

  /** A matcher would see later changes to a builder. */
  static Text unchanging(CharSequence input) {
    if (notNull(input) instanceof String chars) {
      return Eval.text(chars);
    }
    throw Eval.unsupported("matches a CharSequence that is not a String");
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.util.regex.Matcher", className);
  }

  @Override
  Found found() {
    checkFollowed(!isSpent);
    if (current == null) {
      throw Eval.failure(IllegalStateException.class);
    }
    return current;
  }

  public Pattern pattern() {
    return regex.pattern();
  }

  public Matching reset() {
    current = null;
    appended = null;
    isFresh = true;
    isMismatch = false;
    isSpent = false;
    return this;
  }

  public Matching reset(CharSequence input) {
    text = unchanging(input);
    return reset();
  }

  public boolean matches() {
    boolean wasFresh = isFresh;
    boolean matches = matchFromStart(true);
    isMismatch = wasFresh && !matches;
    return matches;
  }

  public boolean lookingAt() {
    return matchFromStart(false);
  }

  public boolean find() {
    if (isFresh) {
      return note(regex.find(text, 0));
    }
    if (isMismatch) {
      return note(regex.findAfterMismatch(text));
    }
    // After a failure, the real one goes on from wherever that failure left it.
    checkFollowed(current != null && !isSpent);
    return note(regex.findAfter(Eval.as(current)));
  }

  public boolean find(int from) {
    Checks.checkCount(from, 0, text.length());
    return reset().note(regex.find(text, from));
  }

  public Object toMatchResult() {
    checkFollowed(current != null);
    return new Result(regex, found());
  }

  public Object results() {
    checkFollowed(isFresh);
    spend();
    Source matches = new Matches(regex.findAll(text), found -> new Result(regex, found));
    return Boundary.unsizedStream(matches);
  }

  public Text replaceAll(Text replacement) {
    spend();
    return Patterns.replace(regex, text, replacement, true);
  }

  public Text replaceFirst(Text replacement) {
    spend();
    return Patterns.replace(regex, text, replacement, false);
  }

  public Text replaceAll(Function<Object, Text> replacer) {
    notNull(replacer);
    spend();
    return Patterns.replaceEach(
        regex, text, found -> notNull(replacer.apply(new Result(regex, found))));
  }

  public Matching appendReplacement(@Any Appendable target, Text replacement) {
    Found found = found();
    checkFollowed(appended == null || appended.end(0) <= found.start(0));
    Text expanded = Patterns.expand(regex, found, notNull(replacement));
    own(target).append(found.gapAfter(appended)).append(expanded);
    appended = found;
    return this;
  }

  public Object appendTail(@Any Appendable target) {
    checkFollowed(!isSpent);
    return own(target).append(appended == null ? text : appended.rest());
  }

  private static Builder own(Object target) {
    if (notNull(target) instanceof Builder builder) {
      return builder;
    }
    throw Eval.unsupported("appends to a builder that it did not make");
  }

  private boolean matchFromStart(boolean whole) {
    checkFollowed(!isSpent);
    return note(regex.matchFromStart(text, whole));
  }

  private boolean note(@Nullable Found found) {
    current = found;
    isFresh = false;
    isMismatch = false;
    return found != null;
  }

  private void spend() {
    isFresh = false;
    isMismatch = false;
    isSpent = true;
  }

  private static void checkFollowed(boolean isFollowed) {
    if (!isFollowed) {
      throw Eval.rare("uses a matcher again without a reset");
    }
  }

  /** A {@code MatchResult}. */
  static final class Result extends Groups {
    private final Found found;

    Result(CompiledRegex regex, Found found) {
      super(regex);
      this.found = found;
    }

    @Override
    public boolean isInstanceOf(String className) {
      return Eval.isSubclass("java.util.regex.MatchResult", className);
    }

    @Override
    Found found() {
      return found;
    }
  }
}
