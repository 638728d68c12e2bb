package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.runtime.collections.Layout;
import dev.glassbox.internal.runtime.collections.Slots;
import java.util.Collection;
import java.util.Map;

/** {@code new} for Java's collections. */
final class JavaConstructors {
  private static final String LINKED_LIST = "java.util.LinkedList";
  private static final String LINKED_SET = "java.util.LinkedHashSet";
  private static final String LINKED_MAP = "java.util.LinkedHashMap";
  private static final String TREE_SET = "java.util.TreeSet";
  private static final String TREE_MAP = "java.util.TreeMap";

  private JavaConstructors() {}

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaList.ARRAY_LIST)
  static Object arrayList() {
    return new JavaList(JavaList.ARRAY_LIST, new Growable(), Equality.java());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaList.ARRAY_LIST)
  static Object arrayList(int capacity) {
    checkCapacity(capacity);
    return arrayList();
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaList.ARRAY_LIST)
  static Object arrayList(Collection<?> elements) {
    return JavaList.of(Elements.flowOf(elements));
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = LINKED_LIST)
  static Object linkedList() {
    return new JavaList(LINKED_LIST, new Growable(), Equality.java());
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = "java.util.ArrayDeque")
  static Object arrayDeque() {
    return new JavaDeque();
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaSet.HASH_SET)
  static Object hashSet() {
    return JavaSet.hashed();
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaSet.HASH_SET)
  static Object hashSet(int capacity) {
    JavaSet set = JavaSet.hashed();
    slotsOf(set.contents()).presize(checkCapacity(capacity));
    return set;
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaSet.HASH_SET)
  static Object hashSet(Collection<?> elements) {
    Source source = Elements.sourceOf(elements);
    JavaSet set = JavaSet.hashed();
    slotsOf(set.contents()).expect(source.size(), true);
    return set.with(Flow.of(source));
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = LINKED_SET)
  static JavaSet linkedSet() {
    return JavaSet.empty(LINKED_SET, Equality.java(), Layout.INSERTION);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = LINKED_SET)
  static Object linkedSet(Collection<?> elements) {
    return linkedSet().with(Elements.flowOf(elements));
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = TREE_SET)
  static JavaSet treeSet() {
    return JavaSet.empty(TREE_SET, Equality.naturalOrder(), Layout.INSERTION);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = TREE_SET)
  static Object treeSet(Collection<?> elements) {
    return treeSet().with(Elements.flowOf(elements));
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaMap.HASH_MAP)
  static Object hashMap() {
    return JavaMap.hashed();
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaMap.HASH_MAP)
  static Object hashMap(int capacity) {
    JavaMap map = JavaMap.hashed();
    slotsOf(JavaMap.contentsOf(map)).presize(checkCapacity(capacity));
    return map;
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = JavaMap.HASH_MAP)
  static Object hashMap(Map<?, ?> entries) {
    JavaMap map = JavaMap.hashed();
    map.putAll(entries);
    return map;
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = LINKED_MAP)
  static Object linkedMap() {
    return JavaMap.empty(LINKED_MAP, Equality.java(), Layout.INSERTION);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = TREE_MAP)
  static JavaMap treeMap() {
    return JavaMap.empty(TREE_MAP, Equality.naturalOrder(), Layout.INSERTION);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = TREE_MAP)
  static Object treeMap(Map<?, ?> entries) {
    JavaMap map = treeMap();
    JavaMap.contentsOf(entries).unordered().forEach(map::put);
    return map;
  }

  private static Slots slotsOf(Lookup contents) {
    return MutableTable.require(contents).table().slots();
  }

  private static int checkCapacity(int capacity) {
    if (capacity < 0) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return capacity;
  }
}
