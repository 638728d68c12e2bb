package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** {@code java.util.Collections}. */
@ModelsOf("java.util.Collections")
final class JavaUtilities {
  private JavaUtilities() {}

  @Model(Model.Kind.STATIC)
  static Object emptyList() {
    return JavaList.readOnly(new Empty());
  }

  @Model(Model.Kind.STATIC)
  static Object emptyIterator() {
    return new JavaIterator(new Empty());
  }

  @Model(Model.Kind.STATIC)
  static Object emptySet() {
    return new JavaSet(JavaSet.SET, listed(new Empty(), new Empty()));
  }

  @Model(Model.Kind.STATIC)
  static Object emptyMap() {
    return new JavaMap(JavaMap.MAP, listed(new Empty(), new Empty()));
  }

  @Model(Model.Kind.STATIC)
  static Object singletonList(Object element) {
    return JavaList.readOnly(Cells.of(element));
  }

  @Model(Model.Kind.STATIC)
  static Object singleton(Object element) {
    return new JavaSet(JavaSet.SET, listed(Cells.of(element), Cells.of(element)));
  }

  @Model(Model.Kind.STATIC)
  static Object singletonMap(Object key, Object value) {
    return new JavaMap(JavaMap.MAP, listed(Cells.of(key), Cells.of(value)));
  }

  @Model(Model.Kind.STATIC)
  static Object nCopies(int size, Object element) {
    if (size < 0) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return JavaList.readOnly(Computed.tabulated(size, index -> element));
  }

  @Model(Model.Kind.STATIC)
  static Object unmodifiableList(List<?> list) {
    return JavaList.viewOf(list);
  }

  @Model(Model.Kind.STATIC)
  static boolean addAll(Collection<Object> collection, Object[] elements) {
    Variable<Boolean> isChanged = new Variable<>(false);
    Elements.flowOf(elements).forEach(element -> isChanged.value |= collection.add(element));
    return isChanged.value;
  }

  @Model(Model.Kind.STATIC)
  static void sort(List<Object> list) {
    list.sort(null);
  }

  @Model(Model.Kind.STATIC)
  static void sort(List<Object> list, Comparator<Object> comparator) {
    list.sort(comparator);
  }

  @Model(Model.Kind.STATIC)
  static void reverse(List<Object> list) {
    int size = list.size();
    for (int i = 0; i < size / 2; i++) {
      swap(list, i, size - 1 - i);
    }
  }

  @Model(Model.Kind.STATIC)
  static void swap(List<Object> list, int i, int j) {
    list.set(i, list.set(j, list.get(i)));
  }

  @Model(Model.Kind.STATIC)
  static Object max(Collection<?> elements) {
    return max(elements, null);
  }

  @Model(Model.Kind.STATIC)
  static Object max(Collection<?> elements, @Nullable Comparator<Object> comparator) {
    return best(elements, (next, best) -> compare(comparator, next, best) > 0);
  }

  @Model(Model.Kind.STATIC)
  static Object min(Collection<?> elements) {
    return min(elements, null);
  }

  @Model(Model.Kind.STATIC)
  static Object min(Collection<?> elements, @Nullable Comparator<Object> comparator) {
    return best(elements, (next, best) -> compare(comparator, next, best) < 0);
  }

  @Model(Model.Kind.STATIC)
  static int frequency(Collection<?> elements, Object element) {
    return Elements.flowOf(elements).filter(other -> Objects.equals(element, other)).count();
  }

  @Model(Model.Kind.STATIC)
  static Object reverseOrder() {
    return (Comparator<Object>) (a, b) -> Sorts.compareNaturally(b, a);
  }

  @Model(Model.Kind.STATIC)
  static Object reverseOrder(@Nullable Comparator<Object> comparator) {
    return (Comparator<Object>) (a, b) -> compare(comparator, b, a);
  }

  private static Lookup listed(Source keys, Source values) {
    return Listed.of(keys, values, Equality.java(), Layout.INSERTION);
  }

  private static int compare(@Nullable Comparator<Object> comparator, Object a, Object b) {
    return comparator == null ? Sorts.compareNaturally(a, b) : comparator.compare(a, b);
  }

  private static Object best(Collection<?> elements, BiPredicate<Object, Object> beats) {
    Found best = Elements.flowOf(elements).reduce((a, b) -> beats.test(b, a) ? b : a);
    return Found.orThrow(best, NoSuchElementException.class);
  }
}
