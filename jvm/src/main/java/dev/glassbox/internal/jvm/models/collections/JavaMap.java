package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.Layout;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Any Java map. */
final class JavaMap implements StandIn {
  static final String MAP = "java.util.Map";
  static final String HASH_MAP = "java.util.HashMap";

  private final String className;
  private final Lookup contents;

  JavaMap(String className, Lookup contents) {
    this.className = className;
    this.contents = contents;
  }

  static JavaMap empty(String className, Equality equality, int layout) {
    return new JavaMap(className, new MutableTable(Table.ofEntries(equality, layout)));
  }

  static JavaMap hashed() {
    return empty(HASH_MAP, Equality.java(), Layout.JAVA_HASH);
  }

  static Lookup contentsOf(@Nullable Object map) {
    if (map == null) {
      throw Eval.failure(NullPointerException.class);
    }
    return map instanceof JavaMap own ? own.contents : new CapturedTable(map);
  }

  @Override
  public boolean isInstanceOf(String name) {
    return JavaCollection.decide(MAP, className, name);
  }

  public int size() {
    return contents.size();
  }

  public boolean isEmpty() {
    return contents.isEmpty();
  }

  public @Nullable Object get(Object key) {
    return Found.orNull(contents.find(key));
  }

  public Object getOrDefault(Object key, Object otherwise) {
    Found found = contents.find(key);
    return found == null ? otherwise : found.value();
  }

  public boolean containsKey(Object key) {
    return contents.has(key);
  }

  public boolean containsValue(Object value) {
    Equality strictest = Equality.javaWithoutNull();
    return Positions.contains(contents.unordered().values(), strictest.admit(value), strictest);
  }

  public Object keySet() {
    return new JavaSet(JavaSet.SET, new KeysOf(contents));
  }

  public Object values() {
    return new View(contents, false);
  }

  public Object entrySet() {
    return new View(contents, true);
  }

  public void forEach(BiConsumer<Object, Object> action) {
    contents.entries().forEach(action);
  }

  public @Nullable Object put(Object key, Object value) {
    return Found.orNull(mutable().put(key, value));
  }

  public @Nullable Object putIfAbsent(Object key, Object value) {
    MutableTable table = mutable();
    MutableTable.Place place = table.placeOf(key);
    Object previous = Found.orNull(table.valueAt(place));
    if (previous == null) {
      table.store(place, value, false);
    }
    return previous;
  }

  public void putAll(Map<?, ?> other) {
    MutableTable table = mutable();
    Lookup.Entries added = contentsOf(other).entries();
    table.table().slots().expect(added.keys().size(), false);
    added.forEach(table::put);
  }

  public @Nullable Object remove(Object key) {
    return Found.orNull(mutable().remove(key));
  }

  public void clear() {
    mutable().clear();
  }

  public Object merge(Object key, Object value, BiFunction<Object, Object, Object> merger) {
    Objects.requireNonNull(value);
    return compute(key, (same, sofar) -> sofar == null ? value : merger.apply(sofar, value));
  }

  public Object computeIfAbsent(Object key, Function<Object, Object> function) {
    return compute(key, (same, sofar) -> sofar == null ? function.apply(key) : sofar);
  }

  public Object compute(Object key, BiFunction<Object, @Nullable Object, Object> function) {
    MutableTable table = mutable();
    MutableTable.Place place = table.placeOf(key);
    Object value = function.apply(key, Found.orNull(table.valueAt(place)));
    if (value == null) {
      throw Eval.rare("computes null as the value of a key");
    }
    table.store(place, value, true);
    return value;
  }

  @Override
  public String toString() {
    Source entries = contents.entries().combined((key, value) -> key + "=" + value);
    return Joining.join(Flow.of(entries), "{", ", ", "}");
  }

  private MutableTable mutable() {
    return MutableTable.require(contents);
  }

  /** The values or the entries of a map. */
  static final class View extends JavaCollection {
    private final Lookup contents;
    private final boolean hasEntries;

    View(Lookup contents, boolean hasEntries) {
      this.contents = contents;
      this.hasEntries = hasEntries;
    }

    @Override
    public boolean isInstanceOf(String name) {
      return hasEntries
          ? decide(JavaSet.SET, JavaSet.SET, name)
          : decide("java.util.Collection", "java.util.Collection", name);
    }

    @Override
    public Source source() {
      Lookup.Entries entries = contents.entries();
      if (!hasEntries) {
        return entries.values();
      }
      return entries.combined(
          contents instanceof MutableTable table
              ? (key, value) -> new JavaEntry(key, value, table, table.edits())
              : (key, value) -> new JavaEntry(key, value, null, 0));
    }

    @Override
    Equality equality() {
      return Equality.javaWithoutNull();
    }

    @Override
    public int size() {
      return contents.size();
    }
  }
}
