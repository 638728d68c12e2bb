package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.collections.SeqHash;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Function1;
import scala.Option;
import scala.Some;
import scala.runtime.BoxesRunTime;
import scala.runtime.Statics;

/** The methods of a Scala sequence that look for elements. */
abstract class ScalaSearches extends ScalaIterable {
  /** The library searches in linear time, which pays only for a long pattern. */
  private static final int SLICE_LIMIT = 32;

  public Object apply(int index) {
    return Positions.at(source(), index);
  }

  /** A sequence is a function of its positions. */
  public Object apply(Object index) {
    return apply(BoxesRunTime.unboxToInt(index));
  }

  public boolean isDefinedAt(int index) {
    int size = size(); // Deferred work may fail, whatever the index.
    return index >= 0 && index < size;
  }

  public Function1<Object, Object> lift() {
    Source elements = source();
    return boxed -> {
      int index = BoxesRunTime.unboxToInt(boxed);
      return index >= 0 && index < elements.size()
          ? new Some<>(elements.get(index))
          : Option.empty();
    };
  }

  public Object applyOrElse(Object index, Function1<Object, Object> otherwise) {
    Option<?> element = (Option<?>) lift().apply(index);
    return element.isEmpty() ? otherwise.apply(index) : element.get();
  }

  public Object indices() {
    return new ScalaRange(0, size(), 1, false);
  }

  /** Only its sign is the same for all sequences. */
  @Model(name = {"lengthCompare", "sizeCompare"})
  public int lengthCompare(int length) {
    int size = size();
    Kind kind = kind();
    if (isArrayBacked(kind)) {
      return Eval.isScala213() ? Integer.compare(size, length) : size - length;
    }
    if (!(kind instanceof SeqKind.Linked) && !Eval.isOnlySignUsed()) {
      throw Eval.unsupported("gives a number of which only the sign is certain");
    }
    if (length < 0 && size - length < 0) {
      throw Eval.rare("compares a length with a number so low that the difference overflows");
    }
    return Integer.compare(size, length);
  }

  public boolean contains(Object element) {
    return kind() instanceof SeqKind.Indexed
        ? flow().exists(equalTo(element))
        : Positions.contains(source(), element, Equality.scala());
  }

  public int indexOf(Object element) {
    return indexOf(element, 0);
  }

  public int indexOf(Object element, int from) {
    return Positions.next(source(), start(from), equalTo(element));
  }

  public int indexWhere(Function1<Object, Object> predicate) {
    return indexWhere(predicate, 0);
  }

  public int indexWhere(Function1<Object, Object> predicate, int from) {
    return inPlace(() -> Positions.next(source(), start(from), Closures.test(predicate)));
  }

  public int lastIndexOf(Object element) {
    return lastIndexOf(element, Integer.MAX_VALUE);
  }

  public int lastIndexOf(Object element, int end) {
    return Positions.previous(source(), end, equalTo(element));
  }

  public int lastIndexWhere(Function1<Object, Object> predicate) {
    return lastIndexWhere(predicate, Integer.MAX_VALUE);
  }

  /** A list tests every element from the front, and others stop at the first from the back. */
  public int lastIndexWhere(Function1<Object, Object> predicate, int end) {
    Source elements = source();
    Predicate<Object> test = Closures.test(predicate);
    Supplier<Integer> search =
        () -> {
          int last = -1;
          for (int i = 0; i < elements.size() && i <= end; i++) {
            last = test.test(elements.get(i)) ? i : last;
          }
          return last;
        };
    return Closures.early(predicate, () -> Eval.whileUnchanged(elements, search));
  }

  @Model(name = {"indexOf$default$2", "indexWhere$default$2", "startsWith$default$2"})
  public int defaultStart() {
    return 0;
  }

  @Model(name = {"lastIndexOf$default$2", "lastIndexWhere$default$2"})
  public int defaultEnd() {
    return size() - 1;
  }

  public int prefixLength(Function1<Object, Object> predicate) {
    return prefixLength(source(), predicate);
  }

  public boolean startsWith(@Any Object part) {
    return startsWith(part, 0);
  }

  public boolean startsWith(@Any Object part, int offset) {
    Source elements = source();
    if (offset > elements.size()) {
      throw Eval.rare("searches past the end of a sequence");
    }
    return Positions.hasAt(
        elements, start(offset), Elements.sourceOf(part), Equality.scala()::holds);
  }

  public boolean containsSlice(@Any Object part) {
    return indexOfSlice(part) >= 0;
  }

  public int indexOfSlice(@Any Object part) {
    Source elements = source();
    Source wanted = Elements.sourceOf(part);
    if (wanted.size() > SLICE_LIMIT) {
      throw Eval.rare("searches a sequence for a long one");
    }
    for (int offset = 0; offset <= elements.size() - wanted.size(); offset++) {
      if (Positions.hasAt(elements, offset, wanted, Equality.scala()::holds)) {
        return offset;
      }
    }
    return -1;
  }

  public boolean endsWith(@Any Object part) {
    Source elements = source();
    Source end = Elements.sourceOf(part);
    return Positions.hasAt(elements, elements.size() - end.size(), end, Equality.scala()::holds);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Source elements = seqElements();
    if (!(other instanceof scala.collection.Seq<?>)) {
      return false;
    }
    // Two wrapped arrays of doubles compare as Java's do, where 0.0 is not -0.0.
    return Positions.areEqual(elements, Elements.sourceOf(other), Equality.scala()::holdsInOneForm);
  }

  @Override
  public int hashCode() {
    Flow hashes = Flow.of(seqElements()).map(Statics::anyHash);
    return SeqHash.of((int[]) hashes.toArray(int.class));
  }

  @Override
  public String toString() {
    if (kind() instanceof StringKind || kind() instanceof StringKind.Wrapped) {
      return mkString();
    }
    if (kind() instanceof SeqKind kind) {
      return mkString(kind.prefix() + "(", ", ", ")");
    }
    throw Eval.unsupported("prints a collection whose class is not known");
  }

  /**
   * A range of longs or characters casts what it looks for. So it takes null for zero, and finds no
   * number of another class.
   */
  final Predicate<Object> equalTo(Object element) {
    boolean mayBeRange = kind() instanceof SeqKind.Indexed;
    return other -> {
      boolean holds = Equality.scala().holds(element, other);
      if (mayBeRange
          && (other instanceof Long || other instanceof Character)
          && (element == null || (holds && !other.equals(element)))) {
        throw Eval.rare("searches a range for a value of another class");
      }
      return holds;
    };
  }

  private static boolean isArrayBacked(Kind kind) {
    return kind instanceof ArrayKind
        || kind instanceof SeqKind.Wrapped
        || kind instanceof SeqKind.Vector
        || kind instanceof SeqKind.ArraySeq
        || kind instanceof SeqKind.Buffered;
  }

  private Source seqElements() {
    if (!isInstanceOf("scala.collection.Seq")) {
      throw Eval.unsupported("compares collections by identity");
    }
    return source();
  }

  private static int start(int from) {
    if (from < 0) {
      throw Eval.rare("searches a sequence from a negative position");
    }
    return from;
  }
}
