package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Any Java set, or the keys of a map. */
final class JavaSet extends JavaCollection {
  static final String SET = "java.util.Set";
  static final String HASH_SET = "java.util.HashSet";

  private final String className;
  private final Lookup contents;

  JavaSet(String className, Lookup contents) {
    this.className = className;
    this.contents = contents;
  }

  static JavaSet empty(String className, Equality equality, int layout) {
    return new JavaSet(className, new MutableTable(Table.ofKeys(equality, layout)));
  }

  static JavaSet hashed() {
    return empty(HASH_SET, Equality.java(), Layout.JAVA_HASH);
  }

  Lookup contents() {
    return contents;
  }

  JavaSet with(Flow elements) {
    elements.forEach(this::add);
    return this;
  }

  @Override
  public boolean isInstanceOf(String name) {
    return decide(SET, className, name);
  }

  @Override
  public Source source() {
    return contents.keys();
  }

  @Override
  Equality equality() {
    return Equality.java();
  }

  @Override
  public int size() {
    return contents.size();
  }

  @Override
  public boolean contains(Object element) {
    return contents.has(element);
  }

  @Override
  public Object stream() {
    return JavaStream.of(source(), Sortedness.of(contents));
  }

  public boolean add(Object element) {
    return MutableTable.require(contents).add(element);
  }

  public boolean addAll(Collection<?> others) {
    int before = size();
    return with(Elements.flowOf(others)).size() != before;
  }

  public boolean remove(Object element) {
    return MutableTable.require(contents).remove(element) != null;
  }

  /** The library searches whichever is larger, which is the same unless that refuses null. */
  public boolean removeAll(Collection<?> others) {
    int before = size();
    if (contains(Eval.as(null))) {
      throw Eval.rare("removes a collection from a set that holds null");
    }
    Elements.flowOf(others).forEach(this::remove);
    return size() != before;
  }

  public boolean retainAll(Collection<?> others) {
    Objects.requireNonNull(others);
    return MutableTable.require(contents).retain((key, value) -> others.contains(key), false);
  }

  public boolean removeIf(Predicate<Object> test) {
    return MutableTable.require(contents).retain((key, value) -> !test.test(key), true);
  }

  public void clear() {
    MutableTable.require(contents).clear();
  }

  public Object first() {
    return Positions.first(source());
  }

  public Object last() {
    return Positions.last(source());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    // The library takes an element that this set refuses for one that it lacks.
    return other instanceof Set<?> set
        && size() == set.size()
        && Closures.orReplay("fails to compare two sets", () -> containsAll(set));
  }

  @Override
  public int hashCode() {
    Flow hashes = Flow.of(contents.unordered().keys()).map(Objects::hashCode);
    return (int) NumberStream.sumOfLongs(hashes);
  }
}
