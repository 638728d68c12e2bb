package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Any Java list or deque. It can change as far as its source can. */
final class JavaList extends JavaCollection {
  static final String LIST = "java.util.List";
  static final String ARRAY_LIST = "java.util.ArrayList";

  private final String className;
  private final Source elements;
  private final Equality equality;

  JavaList(String className, Source elements, Equality equality) {
    this.className = className;
    this.elements = elements;
    this.equality = equality;
  }

  static JavaList of(Flow elements) {
    return new JavaList(ARRAY_LIST, Growable.of(elements), Equality.java());
  }

  static JavaList readOnly(Source elements) {
    return new JavaList(LIST, ReadOnly.following(elements), Equality.java());
  }

  /** A read-only view of any list, which may be one that refuses null. */
  static JavaList viewOf(Object list) {
    Source elements = ReadOnly.following(Elements.sourceOf(list));
    if (list instanceof JavaList own) {
      return new JavaList(LIST, elements, own.equality);
    }
    boolean takesNull =
        list instanceof ArrayList<?> || Eval.isInstance(list, "java.util.Arrays$ArrayList");
    return new JavaList(LIST, elements, takesNull ? Equality.java() : Equality.javaWithoutNull());
  }

  @Override
  public boolean isInstanceOf(String name) {
    return decide(LIST, className, name);
  }

  @Override
  public Source source() {
    return elements;
  }

  @Override
  Equality equality() {
    return equality;
  }

  public Object get(int index) {
    return Positions.at(elements, index);
  }

  public int indexOf(Object element) {
    equality.admit(element);
    return Positions.next(elements, 0, other -> equality.holds(element, other));
  }

  public int lastIndexOf(Object element) {
    equality.admit(element);
    return Positions.previous(elements, Integer.MAX_VALUE, other -> equality.holds(element, other));
  }

  public Object subList(int from, int to) {
    if (from < 0 || from > to || to > size()) {
      throw Eval.failure(RuntimeException.class);
    }
    return new JavaList(LIST, ReadOnly.pinned(elements.slice(from, to - from)), equality);
  }

  public Object set(int index, Object element) {
    Object previous = get(index);
    writable().set(index, element);
    return previous;
  }

  public boolean add(Object element) {
    growable().add(element);
    return true;
  }

  public void add(int index, Object element) {
    growable().insert(index, element);
  }

  public boolean addAll(Collection<?> others) {
    Source added = Elements.sourceOf(others);
    growable().addAll(Flow.of(added));
    return added.size() > 0;
  }

  public Object remove(int index) {
    return growable().remove(index);
  }

  public boolean remove(Object element) {
    Growable growable = growable();
    int index = indexOf(element);
    if (index >= 0) {
      growable.remove(index);
    }
    return index >= 0;
  }

  public boolean removeIf(Predicate<Object> test) {
    Growable growable = growable();
    Supplier<Source> select = flow().filter(element -> !test.test(element))::drain;
    // Only an ArrayList tests every element before it removes one.
    Source kept = className.equals(ARRAY_LIST) ? select.get() : Closures.early(test, select);
    boolean isChanged = kept.size() < growable.size();
    growable.truncate(kept.size());
    growable.setAll(kept);
    return isChanged;
  }

  public boolean removeAll(Collection<?> others) {
    return removeBy(others, true);
  }

  public boolean retainAll(Collection<?> others) {
    return removeBy(others, false);
  }

  public void clear() {
    growable().truncate(0);
  }

  public void sort(@Nullable Comparator<Object> comparator) {
    Sorts.inPlace(writable(), comparator);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof List<?>
        && Positions.areEqual(elements, Elements.sourceOf(other), Equality.java()::holds);
  }

  @Override
  public int hashCode() {
    return JavaArrayModels.hash(flow());
  }

  /** The library moves elements as it goes, which a view of this very list would show. */
  private boolean removeBy(Collection<?> others, boolean removesCommon) {
    Objects.requireNonNull(others);
    Source other = (Object) others instanceof JavaList list ? list.elements : new Empty();
    int version = other.version();
    boolean isChanged = removeIf(element -> others.contains(element) == removesCommon);
    Flow.requireUnchanged(other, version);
    return isChanged;
  }

  Writable writable() {
    if (elements instanceof Writable writable) {
      return writable;
    }
    throw Eval.unsupported("changes a list that it did not make, or that cannot change");
  }

  private Growable growable() {
    if (writable() instanceof Growable growable) {
      return growable;
    }
    throw Eval.unsupported("changes the size of a list whose size is fixed");
  }
}
