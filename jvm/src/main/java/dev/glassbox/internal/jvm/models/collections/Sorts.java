package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.KeySorts;
import dev.glassbox.internal.runtime.collections.Sorter;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.math.Ordering;
import scala.runtime.BoxesRunTime;

/** Stable sorts, which give the positions of the elements in sorted order. */
final class Sorts {
  private static final String ORDERING = "scala.math.Ordering$";

  private Sorts() {}

  /**
   * Sorts as Scala's {@code sortBy} does.
   *
   * @param closure what the key calls of the user's
   * @param isAlgorithmKnown whether the library would use {@code Arrays.sort}
   */
  static int[] byOrdering(
      Source elements,
      UnaryOperator<Object> key,
      Object closure,
      Ordering<Object> ordering,
      boolean isAlgorithmKnown) {
    // Each key is worked out once and in order, so it must not matter which of them fails first.
    if (Eval.isStateless(closure) && (!Eval.isInTry() || closure instanceof Closures.None)) {
      Object read = new Tuple2<>(elements, closure);
      if (Eval.isInstance(ordering, ORDERING + "String$")) {
        return Eval.whileUnchanged(read, () -> byTexts(elements, key));
      }
      if (Eval.isInstance(ordering, ORDERING + "Int$")) {
        return byKeys(read, elements, element -> BoxesRunTime.unboxToInt(key.apply(element)));
      }
      if (Eval.isInstance(ordering, ORDERING + "Char$")) {
        return byKeys(read, elements, element -> BoxesRunTime.unboxToChar(key.apply(element)));
      }
      if (Eval.isInstance(ordering, ORDERING + "Long$")) {
        return byKeys(read, elements, element -> BoxesRunTime.unboxToLong(key.apply(element)));
      }
      if (Eval.isInstance(ordering, ORDERING + "Double$")
          || Eval.isInstance(ordering, ORDERING + "DeprecatedDoubleOrdering$")) {
        return byKeys(
            read,
            elements,
            element -> KeySorts.sortable(BoxesRunTime.unboxToDouble(key.apply(element))));
      }
    }
    return byComparisons(
        elements,
        (a, b) -> ordering.compare(key.apply(a), key.apply(b)),
        isAlgorithmKnown,
        Eval.isStateless(closure) && Eval.isStateless(ordering));
  }

  /** Sorts as Java does, where null stands for the natural order. */
  static int[] byComparator(Source elements, @Nullable Comparator<Object> comparator) {
    if (comparator != null) {
      return byComparisons(elements, comparator, true, Eval.isStateless(comparator));
    }
    if (elements.size() < 2) {
      return new int[elements.size()];
    }
    Object first = elements.get(0);
    if (first instanceof String) {
      return byTexts(elements, element -> element);
    }
    if (first instanceof Integer) {
      return byLongs(elements, element -> (Integer) element);
    }
    if (first instanceof Character) {
      return byLongs(elements, element -> (Character) element);
    }
    if (first instanceof Byte) {
      return byLongs(elements, element -> (Byte) element);
    }
    if (first instanceof Float) {
      return byLongs(elements, element -> KeySorts.sortable((Float) element));
    }
    if (first instanceof Long) {
      return byLongs(elements, element -> (Long) element);
    }
    if (first instanceof Double) {
      return byLongs(elements, element -> KeySorts.sortable((Double) element));
    }
    return byComparisons(elements, Sorts::compareNaturally, true, true);
  }

  @SuppressWarnings("unchecked") // The library makes the same cast.
  static int compareNaturally(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  static int[] byComparisons(
      Source elements, Comparator<Object> comparator, boolean isAlgorithmKnown, boolean mayRepeat) {
    // A repeated comparison that fails is one that the library might not have made.
    if (mayRepeat && !Eval.isInTry()) {
      return Eval.whileUnchanged(
          new Tuple2<>(elements, comparator),
          () -> answer(new Sorter(elements.size(), isAlgorithmKnown, true), elements, comparator));
    }
    return answer(new Sorter(elements.size(), isAlgorithmKnown, false), elements, comparator);
  }

  private static int[] answer(Sorter sorter, Source elements, Comparator<Object> comparator) {
    while (sorter.hasQuestion()) {
      sorter.answer(comparator.compare(elements.get(sorter.left()), elements.get(sorter.right())));
    }
    return sorter.order();
  }

  static void inPlace(Writable elements, @Nullable Comparator<Object> comparator) {
    Source before = elements.stable();
    Supplier<int[]> sort = () -> byComparator(before, comparator);
    // A handler could look at what the library had moved by then.
    int[] order =
        Eval.isInTry() ? Closures.orReplay("fails half way through a sort", sort) : sort.get();
    // So could a comparator that holds these very elements.
    Eval.whileUnchanged(
        comparator,
        () -> {
          elements.setAll(Computed.arranged(before, order));
          return elements;
        });
  }

  private static int[] byKeys(Object read, Source elements, ToLongFunction<Object> key) {
    return Eval.whileUnchanged(read, () -> byLongs(elements, key));
  }

  private static int[] byLongs(Source elements, ToLongFunction<Object> key) {
    long[] keys = new long[elements.size()];
    for (int i = 0; keys.length > 1 && i < keys.length; i++) {
      keys[i] = key.applyAsLong(elements.get(i));
    }
    return KeySorts.byLongs(keys);
  }

  private static int[] byTexts(Source elements, UnaryOperator<Object> key) {
    Text[] keys = new Text[elements.size()];
    for (int i = 0; keys.length > 1 && i < keys.length; i++) {
      Object text = key.apply(elements.get(i));
      if (text == null) {
        throw Eval.failure(NullPointerException.class);
      }
      keys[i] = Eval.text((String) text);
    }
    return KeySorts.byTexts(keys);
  }
}
