package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@code java.util.Arrays}, for arrays of any type. */
@ModelsOf("java.util.Arrays")
final class JavaArrayModels {
  private JavaArrayModels() {}

  @Model(Model.Kind.STATIC)
  static Object asList(Object[] elements) {
    return new JavaList(JavaList.LIST, Elements.sourceOf(elements), Equality.java());
  }

  @Model(Model.Kind.STATIC)
  static Object stream(@Any Object array) {
    Source elements = Elements.sourceOf(array);
    return array instanceof Object[]
        ? JavaStream.of(elements)
        : NumberStream.of(elements, Eval.elementClass(array));
  }

  @Model(Model.Kind.STATIC)
  static void sort(@Any Object array) {
    Writable elements = new ArraySource(Objects.requireNonNull(array));
    Sorts.inPlace(elements, null);
  }

  @Model(Model.Kind.STATIC)
  static void sort(Object[] array, @Nullable Comparator<Object> comparator) {
    Sorts.inPlace(new ArraySource(Objects.requireNonNull(array)), comparator);
  }

  @Model(Model.Kind.STATIC)
  static int binarySearch(char[] array, char key) {
    return bisect(array.length, i -> Character.compare(array[i], key));
  }

  @Model(Model.Kind.STATIC)
  static int binarySearch(int[] array, int key) {
    return bisect(array.length, i -> Integer.compare(array[i], key));
  }

  @Model(Model.Kind.STATIC)
  static int binarySearch(long[] array, long key) {
    return bisect(array.length, i -> Long.compare(array[i], key));
  }

  @Model(Model.Kind.STATIC)
  static int binarySearch(double[] array, double key) {
    return bisect(array.length, i -> Double.compare(array[i], key));
  }

  @Model(Model.Kind.STATIC)
  static Object copyOf(@Any Object array, int length) {
    if (length < 0) {
      throw Eval.failure(RuntimeException.class);
    }
    return Eval.resized(array, length);
  }

  @Model(Model.Kind.STATIC)
  static Object copyOfRange(@Any Object array, int from, int to) {
    Source whole = Elements.sourceOf(array);
    if (from < 0 || from > to || from > whole.size()) {
      throw Eval.failure(RuntimeException.class);
    }
    Source part = whole.slice(from, Math.min(to, whole.size()) - from);
    return filled(Eval.newArray(Eval.elementClass(array), to - from), part);
  }

  @Model(Model.Kind.STATIC)
  static void fill(int[] array, int value) {
    fillWith(array, value);
  }

  @Model(Model.Kind.STATIC)
  static void fill(long[] array, long value) {
    fillWith(array, value);
  }

  @Model(Model.Kind.STATIC)
  static void fill(double[] array, double value) {
    fillWith(array, value);
  }

  @Model(Model.Kind.STATIC)
  static void fill(char[] array, char value) {
    fillWith(array, value);
  }

  @Model(Model.Kind.STATIC)
  static void fill(Object[] array, Object value) {
    fillWith(array, value);
  }

  @Model(value = Model.Kind.STATIC, name = "equals")
  static boolean areEqual(@Any @Nullable Object a, @Any @Nullable Object b) {
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return Positions.areEqual(new ArraySource(a), new ArraySource(b), Equality.java()::holds);
  }

  @Model(value = Model.Kind.STATIC, name = "hashCode")
  static int hashOf(@Any @Nullable Object array) {
    return array == null ? 0 : hash(Elements.flowOf(array));
  }

  @Model(value = Model.Kind.STATIC, name = "toString")
  static String print(@Any @Nullable Object array) {
    return array == null ? "null" : Joining.join(Elements.flowOf(array), "[", ", ", "]");
  }

  @Model(value = Model.Kind.STATIC, owner = "java.lang.System")
  static void arraycopy(Object from, int start, Object to, int at, int length) {
    Source source = Elements.sourceOf(from);
    Writable target = new ArraySource(Objects.requireNonNull(to));
    if (Eval.elementClass(from) != Eval.elementClass(to)) {
      throw Eval.unsupported("copies between arrays of different classes");
    }
    if ((start | at | length) < 0
        || length > source.size() - start
        || length > target.size() - at) {
      throw Eval.rare("copies outside an array");
    }
    // The two may be one array, so each element is read before its place is written.
    for (int i = 0; i < length; i++) {
      int offset = at > start ? length - 1 - i : i;
      target.set(at + offset, source.get(start + offset));
    }
  }

  static int hash(Flow elements) {
    return (Integer) elements.fold(1, (hash, next) -> 31 * (Integer) hash + Objects.hashCode(next));
  }

  /** Stores elements at the start of an array as Java does, with a check of their class. */
  static Object filled(Object array, Source elements) {
    if (array instanceof Object[] objects) {
      for (int i = 0; i < elements.size(); i++) {
        Object element = elements.get(i);
        if (element != null && !Eval.elementClass(array).isInstance(element)) {
          throw Eval.rare("stores an object of the wrong class");
        }
        objects[i] = element;
      }
    } else {
      new ArraySource(array).setAll(elements);
    }
    return array;
  }

  /** Looks where the library does, so that repeats and disorder give the same position. */
  private static int bisect(int size, IntUnaryOperator comparisonAt) {
    int from = 0;
    int last = size - 1;
    while (from <= last) {
      int middle = (from + last) >>> 1;
      int comparison = comparisonAt.applyAsInt(middle);
      if (comparison == 0) {
        return middle;
      }
      from = comparison < 0 ? middle + 1 : from;
      last = comparison < 0 ? last : middle - 1;
    }
    return ~from;
  }

  private static void fillWith(Object array, Object value) {
    filled(array, Computed.tabulated(Elements.sourceOf(array).size(), index -> value));
  }
}
