package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.Planned;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Collections whose elements are known while planning, which the solver can see through. */
final class Constants {
  private Constants() {}

  /** The elements of a dissolved array, as a new one. Halving keeps the recursion shallow. */
  static Cells tabulate(int size, IntFunction<Object> element) {
    Object[] cells = new Object[size];
    fill(cells, 0, size, element);
    return new Cells(cells, size);
  }

  static boolean isDissolved(Source source) {
    return source instanceof Cells cells
        && Eval.isConstant(cells.size())
        && Eval.isDissolvedArray(cells.array());
  }

  /** Whether these are distinct constants of one class that {@link Eval#indexIn} takes. */
  static boolean areKeys(Source source) {
    if (!isDissolved(source) || source.size() == 0 || !Eval.isConstant(source.get(0))) {
      return false;
    }
    int size = source.size();
    return all(0, size, i -> Eval.isConstant(source.get(i)) && fit(source.get(0), source.get(i)))
        && all(0, size, i -> indexOf(source, source.get(i)) == i);
  }

  /** Whether a key has the class of constants like this one, and so is not null. */
  static boolean fit(Object sample, @Nullable Object key) {
    return (sample instanceof String && key instanceof String)
        || (sample instanceof Integer && key instanceof Integer)
        || (sample instanceof Long && key instanceof Long);
  }

  /** Whether a key that does not {@link #fit} is certain to equal no constant like this one. */
  static boolean exclude(Object sample, @Nullable Object key) {
    return key == null || (sample instanceof String && !Eval.isReal(key));
  }

  static int indexOf(Source keys, Object key) {
    return Eval.indexIn((Object[]) tabulate(keys.size(), keys::get).array(), key);
  }

  static boolean isPlain(Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Character;
  }

  /** The keys or the values of a small captured collection that never changes, or null. */
  static @Nullable Source of(Object collection, int part) {
    Object planned = Eval.whilePlanning(collection);
    if (planned == null || !Planned.isShippedInOrder(planned)) {
      return null;
    }
    int size = Planned.sizeUpTo(planned, Planned.LIMIT);
    int type = size == 0 ? Planned.MIXED : Planned.classOf(planned, part);
    return type == Planned.MIXED ? null : tabulate(size, i -> read(planned, part, type, i));
  }

  static Object read(Object planned, int part, int type, int index) {
    if (type == Planned.STRINGS) {
      return Eval.plannedString(planned, part, index);
    }
    if (type == Planned.DOUBLES) {
      return Eval.plannedDouble(planned, part, index);
    }
    long value = Eval.plannedLong(planned, part, index);
    if (type == Planned.INTS) {
      return (int) value;
    }
    return type == Planned.LONGS ? (Object) value : (Object) (value != 0);
  }

  private static void fill(Object[] cells, int from, int to, IntFunction<Object> element) {
    if (to - from == 1) {
      cells[from] = element.apply(from);
    } else if (to > from) {
      fill(cells, from, (from + to) / 2, element);
      fill(cells, (from + to) / 2, to, element);
    }
  }

  private static boolean all(int from, int to, IntPredicate test) {
    if (to - from == 1) {
      return test.test(from);
    }
    return all(from, (from + to) / 2, test) && all((from + to) / 2, to, test);
  }
}
