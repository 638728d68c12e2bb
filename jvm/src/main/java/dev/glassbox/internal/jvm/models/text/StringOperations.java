package dev.glassbox.internal.jvm.models.text;

import static dev.glassbox.internal.jvm.model.Model.Kind.CONSTRUCTOR;
import static dev.glassbox.internal.jvm.models.text.Checks.checkIndex;
import static dev.glassbox.internal.jvm.models.text.Checks.shown;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.Joins;
import dev.glassbox.internal.runtime.text.Printing;
import dev.glassbox.internal.runtime.text.Searches;
import dev.glassbox.internal.runtime.text.Slices;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.PartialFunction;
import scala.Tuple2;
import scala.runtime.BoxesRunTime;

/** Scala's {@code StringOps}, with the methods of a sequence that are much quicker on text. */
@ModelsOf({"scala.collection.immutable.StringOps", "scala.collection.StringOps"})
final class StringOperations extends StringAsText {
  private StringOperations(@Nullable Text wrapped) {
    super(wrapped);
  }

  @Model(CONSTRUCTOR)
  static StringOperations of(@Nullable Text text) {
    return new StringOperations(text);
  }

  @Model(value = CONSTRUCTOR, owner = "scala.collection.immutable.WrappedString")
  static Object wrap(Text text) {
    return Boundary.sequence(
        "scala.collection.immutable.WrappedString", new StringOperations(text).source());
  }

  /** The rest of Scala's builder is inlined. Only 2.12 keeps surrogate pairs together here. */
  @Model(owner = "scala.collection.mutable.StringBuilder", name = "reverse")
  static Object reverseBuilder(Object builder) {
    Text text = Eval.text(builder.toString());
    return new scala.collection.mutable.StringBuilder(
        Eval.string(Eval.isScala213() ? Edits.reverseChars(text) : Edits.reverse(text)));
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isScala213()
        ? Eval.isSubclass("scala.collection.StringOps", className)
        : Eval.isSubclass("scala.collection.immutable.StringOps", className);
  }

  @Override
  public Source source() {
    if (wrapped == null) {
      throw Eval.rare("takes null for a sequence of chars");
    }
    return new Chars(wrapped);
  }

  @Override
  public boolean nonEmpty() {
    return !text().isEmpty();
  }

  @Override
  public Character apply(int index) {
    return StringQueries.charAt(text(), index);
  }

  public boolean contains(char wanted) {
    return Searches.indexOfChar(text(), wanted, 0) >= 0;
  }

  @Override
  public Text slice(int from, int until) {
    return !Eval.isScala213() && wrapped == null && until <= Math.max(from, 0)
        ? Eval.text("")
        : Slices.clamped(text(), from, until);
  }

  @Override
  public Text take(int count) {
    return slice(0, count);
  }

  @Override
  public Text drop(int count) {
    return slice(count, text().length());
  }

  @Override
  public Text takeRight(int count) {
    return drop(text().length() - Math.max(count, 0));
  }

  @Override
  public Text dropRight(int count) {
    return take(text().length() - Math.max(count, 0));
  }

  @Override
  public Text tail() {
    return whenNotEmpty().drop(1);
  }

  @Override
  public Text init() {
    return whenNotEmpty().dropRight(1);
  }

  private StringOperations whenNotEmpty() {
    if (text().isEmpty()) {
      // Scala 2.13 began to throw in one of its minor versions.
      throw Eval.rare("takes a char from empty text");
    }
    return this;
  }

  @Override
  public Tuple2<Object, Object> splitAt(int index) {
    return new Tuple2<>(take(index), drop(index));
  }

  @Override
  public Text takeWhile(Function1<Object, Object> test) {
    return take(lengthWhile(test));
  }

  @Override
  public Text dropWhile(Function1<Object, Object> test) {
    return drop(lengthWhile(test));
  }

  @Override
  public Tuple2<Object, Object> span(Function1<Object, Object> test) {
    return splitAt(lengthWhile(test));
  }

  private int lengthWhile(Function1<Object, Object> test) {
    Text text = text();
    int length = 0;
    while (length < text.length() && holds(test, text.charAt(length))) {
      length++;
    }
    return length;
  }

  @Override
  public Text reverse() {
    return Eval.isScala213() ? Edits.reverse(text()) : Edits.reverseChars(text());
  }

  @Override
  public Text filter(Function1<Object, Object> test) {
    return keeping(test, true);
  }

  @Override
  public Text filterNot(Function1<Object, Object> test) {
    return keeping(test, false);
  }

  @Override
  public Object withFilter(Function1<Object, Object> test) {
    return Eval.isScala213() ? new FilteredString(super.withFilter(test)) : super.withFilter(test);
  }

  @Override
  public String mkString() {
    return Eval.as(wrapped);
  }

  // The rest are Scala 2.13's overloads that give a string.

  @Model(name = {"map", "flatMap"})
  public Text mapToText(Function1<Object, Object> function) {
    Text text = text();
    TextBuilder mapped = new TextBuilder();
    for (int i = 0, length = text.length(); i < length; i++) {
      Object part = function.apply(text.charAt(i));
      if (part instanceof Character single) {
        mapped.append(single.charValue());
      } else {
        mapped.append(shown(part));
      }
    }
    return mapped.toText();
  }

  @Model(name = "collect")
  public Text collectToText(PartialFunction<Object, Object> function) {
    return joined(collect(function));
  }

  @Model(name = {"$plus$plus", "concat", "appendedAll", "$colon$plus$plus"})
  public Text concatToText(@Any Object other) {
    return joined(concat(other));
  }

  @Model(name = {"$plus$plus", "concat", "appendedAll", "$colon$plus$plus"})
  public Text concatText(@Nullable Text other) {
    return Joins.two(shown(wrapped), shown(other));
  }

  @Model(name = "$colon$plus")
  public Text appended(char last) {
    return Joins.two(text(), Printing.ofChar(last));
  }

  @Model(name = "$plus$colon")
  public Text prepended(char first) {
    return Joins.two(Printing.ofChar(first), text());
  }

  public Text padTo(int length, char filler) {
    return Edits.pad(text(), length, filler, true);
  }

  public Text updated(int index, char value) {
    checkIndex(index, text().length());
    return Edits.withCharAt(text(), index, value);
  }

  static Text joined(Object sequence) {
    return Eval.as(Eval.call(sequence, "mkString"));
  }

  private Text keeping(Function1<Object, Object> test, boolean wanted) {
    Text text = text();
    TextBuilder kept = new TextBuilder();
    for (int i = 0, length = text.length(); i < length; i++) {
      char next = text.charAt(i);
      if (holds(test, next) == wanted) {
        kept.append(next);
      }
    }
    return kept.toText();
  }

  private static boolean holds(Function1<Object, Object> test, char value) {
    return BoxesRunTime.unboxToBoolean(test.apply(value));
  }

  private record Chars(Text text) implements Source {
    @Override
    public int size() {
      return text.length();
    }

    @Override
    public Object get(int index) {
      return text.charAt(index);
    }
  }
}
