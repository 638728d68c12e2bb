package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.NoSuchElementException;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/** Reads and searches by position, with the libraries' checks. */
final class Positions {
  private Positions() {}

  static void check(int index, int size) {
    if (index < 0 || index >= size) {
      throw Eval.failure(IndexOutOfBoundsException.class);
    }
  }

  static Object at(Source source, int index) {
    check(index, source.size());
    return source.get(index);
  }

  static Object first(Source source) {
    return nonEmpty(source).get(0);
  }

  static Object last(Source source) {
    return nonEmpty(source).get(source.size() - 1);
  }

  static int clamp(int index, int size) {
    return Math.max(0, Math.min(index, size));
  }

  /** The first position, from this one on, whose element passes; or -1. */
  static int next(Source source, int from, Predicate<Object> test) {
    for (int i = from; i < source.size(); i++) {
      if (test.test(source.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The last position, up to this one, whose element passes; or -1. */
  static int previous(Source source, int end, Predicate<Object> test) {
    for (int i = Math.min(end, source.size() - 1); i >= 0; i--) {
      if (test.test(source.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** Whether the whole has this part at an offset, which may be out of range. */
  static boolean hasAt(Source whole, int offset, Source part, BiPredicate<Object, Object> areSame) {
    int size = part.size();
    if (offset < 0 || size > whole.size() - offset) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (!areSame.test(whole.get(offset + i), part.get(i))) {
        return false;
      }
    }
    return true;
  }

  static boolean areEqual(Source a, Source b, BiPredicate<Object, Object> areSame) {
    return a.size() == b.size() && hasAt(a, 0, b, areSame);
  }

  static boolean contains(Source source, Object element, Equality equality) {
    if (source instanceof Captured captured && Eval.isPerTask(captured.collection())) {
      return captured.contains(element, equality);
    }
    if (Constants.areKeys(source) && Constants.fit(source.get(0), element)) {
      return Constants.indexOf(source, element) >= 0;
    }
    return Flow.of(source).exists(other -> equality.holds(element, other));
  }

  private static Source nonEmpty(Source source) {
    if (source.size() == 0) {
      throw Eval.failure(NoSuchElementException.class);
    }
    return source;
  }
}
