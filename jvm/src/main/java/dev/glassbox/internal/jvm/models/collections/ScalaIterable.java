package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import java.util.NoSuchElementException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.Some;
import scala.Tuple2;

/** The methods of every Scala collection that go by position. */
abstract class ScalaIterable extends ScalaConversions {
  @Override
  public boolean isInstanceOf(String className) {
    return kind().isInstanceOf(className);
  }

  @Model(name = {"size", "length"})
  public int size() {
    return source().size();
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  public boolean nonEmpty() {
    return !isEmpty();
  }

  public Object head() {
    return orNoElement(first());
  }

  public Option<Object> headOption() {
    return Found.toOption(first());
  }

  public Object last() {
    Source elements = source();
    return orNoElement(elements.size() == 0 ? null : new Found(Positions.last(elements)));
  }

  public Option<Object> lastOption() {
    Source elements = source();
    return elements.size() == 0 ? Option.empty() : new Some<>(Positions.last(elements));
  }

  /** The last two names are those of the field of {@code ::} that a pattern reads. */
  @Model(name = {"tail", "tl$access$1", "next$access$1"})
  public Object tail() {
    Source elements = someElements();
    return part(elements, 1, elements.size());
  }

  public Object init() {
    Source elements = someElements();
    return part(elements, 0, elements.size() - 1);
  }

  public Object take(int count) {
    return slice(0, count);
  }

  public Object drop(int count) {
    return slice(count, Integer.MAX_VALUE);
  }

  public Object slice(int from, int until) {
    return part(source(), from, until);
  }

  public Object takeRight(int count) {
    Source elements = source();
    return part(elements, elements.size() - Math.max(count, 0), elements.size());
  }

  public Object dropRight(int count) {
    Source elements = source();
    return part(elements, 0, elements.size() - Math.max(count, 0));
  }

  public Object takeWhile(Function1<Object, Object> predicate) {
    Source elements = source();
    return part(elements, 0, prefixLength(elements, predicate));
  }

  public Object dropWhile(Function1<Object, Object> predicate) {
    Source elements = source();
    return part(elements, prefixLength(elements, predicate), elements.size());
  }

  public Tuple2<Object, Object> span(Function1<Object, Object> predicate) {
    Source elements = source();
    return split(elements, splitting(predicate, () -> prefixLength(elements, predicate)));
  }

  public Tuple2<Object, Object> splitAt(int index) {
    return split(source(), index);
  }

  public Object grouped(int size) {
    return sliding(size, size);
  }

  public Object sliding(int size) {
    return sliding(size, 1);
  }

  public Object sliding(int size, int step) {
    return ScalaIterator.of(Windows.of(source(), size, step, windowKind()));
  }

  @Model(name = "sliding$default$2")
  public int defaultStep() {
    return 1;
  }

  public Object tails() {
    Source elements = source().stableEarly();
    int size = elements.size();
    return ScalaIterator.of(
        Computed.tabulated(size + 1, from -> shared(part(elements, from, size))));
  }

  public Object inits() {
    Source elements = source().stableEarly();
    int size = elements.size();
    return ScalaIterator.of(
        Computed.tabulated(size + 1, less -> shared(part(elements, 0, size - less))));
  }

  public boolean sameElements(@Any Object other) {
    return Positions.areEqual(source(), Elements.sourceOf(other), Equality.scala()::holds);
  }

  @Nullable Found first() {
    Source elements = source();
    return elements.size() == 0 ? null : new Found(elements.get(0));
  }

  Kind windowKind() {
    return kind().same();
  }

  Object part(Source elements, int from, int until) {
    int start = Positions.clamp(from, elements.size());
    int end = Math.max(start, Math.min(until, elements.size()));
    return kind().same().of(elements.slice(start, end - start));
  }

  final int prefixLength(Source elements, Function1<Object, Object> predicate) {
    Predicate<Object> ends = Closures.testNot(predicate);
    int index =
        kind().isLazy()
            ? Closures.early(predicate, () -> Positions.next(Eval.readEarly(elements), 0, ends))
            : inPlace(() -> Positions.next(elements, 0, ends));
    return index < 0 ? elements.size() : index;
  }

  /** Indexed sequences and hash tables fail in ways of their own, which differ between versions. */
  private Object orNoElement(@Nullable Found found) {
    if (found != null) {
      return found.value();
    }
    Kind kind = kind();
    boolean isPlain =
        kind instanceof SeqKind.Linked
            || kind instanceof ArrayKind
            || kind instanceof StringKind
            || kind instanceof ScalaIterator.Lazy
            || (!Eval.isScala213()
                && (kind instanceof SeqKind.Wrapped || kind instanceof SeqKind.Buffered));
    throw isPlain
        ? Eval.failure(NoSuchElementException.class)
        : Eval.failure(RuntimeException.class);
  }

  /** A part that may be the very array that it was taken from. */
  private Object shared(Object part) {
    return kind() instanceof ArrayKind ? Eval.readOnly(part) : part;
  }

  private Tuple2<Object, Object> split(Source elements, int index) {
    return new Tuple2<>(part(elements, 0, index), part(elements, index, elements.size()));
  }

  private Source someElements() {
    Source elements = source();
    if (elements.size() == 0) {
      throw Eval.failure(RuntimeException.class);
    }
    return elements;
  }
}
