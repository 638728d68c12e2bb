package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.core.Nulls.notNull;
import static dev.glassbox.internal.jvm.models.text.Checks.checkIndex;
import static dev.glassbox.internal.jvm.models.text.Checks.checkRange;
import static dev.glassbox.internal.jvm.models.text.Checks.contentOf;
import static dev.glassbox.internal.jvm.models.text.Checks.shown;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import org.jspecify.annotations.Nullable;

/** A {@code StringBuilder} or a {@code StringBuffer}. */
@SuppressWarnings("UnusedReturnValue")
abstract class Builder implements StandIn {
  private static final String BUILDER = "java.lang.StringBuilder";
  private static final String BUFFER = "java.lang.StringBuffer";

  private final boolean isBuffer;

  Builder(boolean isBuffer) {
    this.isBuffer = isBuffer;
  }

  @Model(value = CONSTRUCTOR, owner = BUILDER)
  static Builder ofStringBuilder() {
    return new Concatenation(false);
  }

  @Model(value = CONSTRUCTOR, owner = BUILDER)
  static Builder ofStringBuilder(int capacity) {
    return sized(false, capacity);
  }

  @Model(value = CONSTRUCTOR, owner = BUILDER)
  static Builder ofStringBuilder(Text text) {
    return new Concatenation(false).add(notNull(text));
  }

  @Model(value = CONSTRUCTOR, owner = BUILDER)
  static Builder ofStringBuilder(CharSequence chars) {
    return new Concatenation(false).add(contentOf(chars));
  }

  @Model(value = CONSTRUCTOR, owner = BUFFER)
  static Builder ofStringBuffer() {
    return new Concatenation(true);
  }

  @Model(value = CONSTRUCTOR, owner = BUFFER)
  static Builder ofStringBuffer(int capacity) {
    return sized(true, capacity);
  }

  @Model(value = CONSTRUCTOR, owner = BUFFER)
  static Builder ofStringBuffer(Text text) {
    return new Concatenation(true).add(notNull(text));
  }

  private static Builder sized(boolean isBuffer, int capacity) {
    if (capacity < 0) {
      throw Eval.failure(NegativeArraySizeException.class);
    }
    // A concatenation has a literal capacity, if any.
    return Eval.isConstant(capacity) ? new Concatenation(isBuffer) : new Plain(isBuffer);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return isBuffer ? Eval.isSubclass(BUFFER, className) : Eval.isSubclass(BUILDER, className);
  }

  public Builder append(@Nullable Text text) {
    return add(text == null ? Eval.text("null") : text);
  }

  public Builder append(@Nullable Object value) {
    return value instanceof Character single ? append(single.charValue()) : add(shown(value));
  }

  public Builder append(@Nullable StringBuffer buffer) {
    return add(shown(buffer));
  }

  public Builder append(@Nullable CharSequence chars) {
    return add(contentOf(chars == null ? "null" : chars));
  }

  public Builder append(@Nullable CharSequence chars, int from, int to) {
    Text text = contentOf(chars == null ? "null" : chars);
    Checks.checkCount(from, to < from ? -1 : to - from, text.length());
    return add(Slices.substring(text, from, to));
  }

  public Builder append(char[] chars) {
    return add(StringConversions.ofChars(chars));
  }

  public Builder append(char[] chars, int from, int count) {
    return add(StringConversions.ofChars(chars, from, count));
  }

  public Builder append(char value) {
    if (isNoting()) {
      return add(Printing.ofChar(value));
    }
    builder().append(value);
    return this;
  }

  public Builder append(int value) {
    return append((long) value);
  }

  public Builder append(long value) {
    if (isNoting()) {
      return add(Printing.ofLong(value));
    }
    builder().append(value);
    return this;
  }

  public Builder append(boolean value) {
    return add(Printing.ofBoolean(value));
  }

  public Builder append(float value) {
    return add(Printing.ofFloat(value));
  }

  public Builder append(double value) {
    return add(Printing.ofDouble(value));
  }

  public Builder appendCodePoint(int codePoint) {
    if (codePoint < 0 || codePoint > Character.MAX_CODE_POINT) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    builder().appendCodePoint(codePoint);
    return this;
  }

  public Builder insert(int index, @Nullable Text text) {
    return insert(index, (Object) text);
  }

  public Builder insert(int index, char value) {
    return insert(index, Printing.ofChar(value));
  }

  public Builder insert(int index, int value) {
    return insert(index, Printing.ofLong(value));
  }

  public Builder insert(int index, long value) {
    return insert(index, Printing.ofLong(value));
  }

  public Builder insert(int index, double value) {
    return insert(index, Printing.ofDouble(value));
  }

  public Builder insert(int index, @Nullable Object value) {
    return replace(index, index, shown(value));
  }

  public Builder delete(int from, int to) {
    return replace(from, to, Eval.text(""));
  }

  public Builder deleteCharAt(int index) {
    checkIndex(index, length());
    return delete(index, index + 1);
  }

  public Builder replace(int from, int to, Text text) {
    int end = Math.min(to, length());
    checkRange(from, end, end);
    builder().replace(from, end, notNull(text));
    return this;
  }

  public Builder reverse() {

    builder().reverse();
    return this;
  }

  public void setCharAt(int index, char value) {
    checkIndex(index, length());
    builder().setCharAt(index, value);
  }

  public void setLength(int length) {
    checkRange(0, length, length);
    builder().setLength(length);
  }

  public void ensureCapacity(int capacity) {}

  public int length() {
    return builder().length();
  }

  public boolean isEmpty() {
    return length() == 0;
  }

  public char charAt(int index) {
    checkIndex(index, length());
    return builder().charAt(index);
  }

  public int codePointAt(int index) {
    Checks.checkCount(index, 1, length());
    char first = charAt(index);
    return index + 1 < length() && Character.isSurrogatePair(first, charAt(index + 1))
        ? Character.toCodePoint(first, charAt(index + 1))
        : first;
  }

  public int indexOf(Text part) {
    return indexOf(part, 0);
  }

  public int indexOf(Text part, int from) {
    return StringQueries.indexOf(text(), part, from);
  }

  public int lastIndexOf(Text part) {
    return StringQueries.lastIndexOf(text(), part);
  }

  public Text substring(int from) {
    return StringEdits.substring(text(), from);
  }

  @Model(name = {"substring", "subSequence"})
  public Text substring(int from, int to) {
    return StringEdits.substring(text(), from, to);
  }

  @Model(name = "toString")
  public Text text() {
    return builder().toText();
  }

  /** Whether a part is better added as text than written into the real builder. */
  abstract boolean isNoting();

  abstract Builder add(Text part);

  /** The real builder, with all that has been added. */
  abstract TextBuilder builder();

  /** One that has no state but a real builder, and so can be stored or made in a loop and kept. */
  private static final class Plain extends Builder {
    private final TextBuilder builder = new TextBuilder();

    Plain(boolean isBuffer) {
      super(isBuffer);
    }

    @Override
    boolean isNoting() {
      return false;
    }

    @Override
    Builder add(Text part) {
      builder.append(part);
      return this;
    }

    @Override
    TextBuilder builder() {
      return builder;
    }
  }
}
