package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** The contents of a mutable set or map. */
final class MutableTable implements Lookup {
  private Table table;
  private int version;
  private int edits;

  MutableTable(Table table) {
    this.table = table;
  }

  /** The same contents, for a method that changes them. */
  static MutableTable require(Lookup contents) {
    if (contents instanceof MutableTable mutable) {
      return mutable;
    }
    throw Eval.unsupported("changes a set or a map that it did not make");
  }

  /** Where a key is, or would go, for as long as nothing else changes the table. */
  record Place(Object key, int hash, int entry, int version) {
    boolean isTaken() {
      return entry >= 0;
    }
  }

  Table table() {
    return table;
  }

  /** A number that any change changes, even that of a value. */
  int edits() {
    return edits + version;
  }

  Place placeOf(Object key) {
    int hash = table.equality().hash(key);
    return new Place(key, hash, table.entryOf(key, hash), version);
  }

  @Nullable Found valueAt(Place place) {
    return place.isTaken() ? new Found(table.valueOf(place.entry)) : null;
  }

  void store(Place place, Object value, boolean isComputed) {
    if (place.version != version) {
      throw Eval.rare("changes a map while it computes a value for it");
    }
    edits++;
    if (place.isTaken()) {
      table.replace(place.entry, place.key, value, isComputed);
    } else {
      table = table.added(place.key, place.hash, value, isComputed);
      version++;
    }
  }

  /** Returns the value that the key had. */
  @Nullable Found put(Object key, Object value) {
    Place place = placeOf(key);
    Found previous = valueAt(place);
    store(place, value, false);
    return previous;
  }

  /** Returns whether the key is new. */
  boolean add(Object key) {
    return put(key, key) == null;
  }

  @Nullable Found remove(Object key) {
    Place place = placeOf(key);
    Found previous = valueAt(place);
    if (place.isTaken()) {
      table = table.removed(place.entry);
      version++;
    }
    return previous;
  }

  /** Removes the keys that fail a test, which may need to see them in the library's order. */
  boolean retain(BiPredicate<Object, Object> test, boolean isOrdered) {
    int before = size();
    Entries entries = isOrdered ? table.entries() : table.unordered();
    Source keys = entries.keys();
    Source values = entries.values();
    for (int i = 0; i < before; i++) {
      int expected = version;
      boolean stays = test.test(keys.get(i), values.get(i));
      if (version != expected) {
        throw Eval.rare("changes a collection while it traverses it");
      }
      if (!stays) {
        remove(keys.get(i));
      }
    }
    return size() != before;
  }

  void clear() {
    for (int entry : table.slots().insertionOrder()) {
      table = table.removed(entry);
    }
    version++;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public @Nullable Found find(Object key) {
    return table.find(key);
  }

  @Override
  public Entries entries() {
    Entries entries = table.entries();
    return new Entries(
        ReadOnly.pinned(new Watched(entries.keys(), this)),
        ReadOnly.pinned(new Watched(entries.values(), this)));
  }

  @Override
  public int layout() {
    return table.layout();
  }

  /** Elements that hold only until a key is added or removed. */
  private record Watched(Source elements, MutableTable owner) implements Forwarding {

    @Override
    public boolean canChange() {
      return true;
    }

    @Override
    public int version() {
      return owner.version;
    }
  }
}
