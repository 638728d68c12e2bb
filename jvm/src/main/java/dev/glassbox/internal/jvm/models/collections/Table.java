package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.runtime.collections.Layout;
import dev.glassbox.internal.runtime.collections.Slots;
import org.jspecify.annotations.Nullable;

/**
 * A hash table of the kernel's own. Adding to it changes its arrays, and gives the table that takes
 * its place.
 *
 * @param values null for a set
 * @param revision 0, unless a loop extends an immutable collection in place, as a fold does
 */
@SuppressWarnings("ArrayRecordComponent") // The evaluator dissolves it, and never compares it.
record Table(
    Object[] keyCells,
    Object @Nullable [] values,
    Slots slots,
    int size,
    int revision,
    Equality equality)
    implements Lookup, Unchanging {

  static Table ofKeys(Equality equality, int layout) {
    return new Table(newCells(), null, new Slots(layout), 0, 0, equality);
  }

  static Table ofEntries(Equality equality, int layout) {
    return new Table(newCells(), newCells(), new Slots(layout), 0, 0, equality);
  }

  private static Object[] newCells() {
    return Eval.buffer(Growable.FIRST_CAPACITY);
  }

  /** The entry of a key with this hash, or -1. */
  int entryOf(Object key, int hash) {
    requireCurrent();
    return equality.search(slots, this::keyOf, key, hash);
  }

  int entryOf(Object key) {
    return entryOf(key, equality.hash(key));
  }

  private Object keyOf(int entry) {
    return Eval.get(keyCells, entry);
  }

  Object valueOf(int entry) {
    requireCurrent();
    return Eval.get(values == null ? keyCells : values, entry);
  }

  @Override
  public @Nullable Found find(Object key) {
    int entry = entryOf(key);
    return entry < 0 ? null : new Found(valueOf(entry));
  }

  @Override
  public Entries entries() {
    return at(order());
  }

  @Override
  public Entries unordered() {
    return at(rebuildingOrder());
  }

  int[] rebuildingOrder() {
    requireCurrent();
    return slots.rebuildingOrder(Eval.isScala213());
  }

  @Override
  public int layout() {
    int layout = slots.layout();
    return layout == Layout.REGROUPED ? Layout.SMALL : layout;
  }

  /** The numbers of the entries, in the library's order. */
  int[] order() {
    requireCurrent();
    int[] order = slots.libraryOrder(Eval.isScala213());
    if (!equality.isSorted()) {
      return order;
    }
    int[] sorted = Sorts.byComparator(at(order).keys(), null);
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = order[sorted[i]];
    }
    return sorted;
  }

  /** Adds a key that is absent. Its entry is the last. */
  Table added(Object key, int hash, Object value, boolean isComputed) {
    int entry = slots.add(hash, isComputed);
    Object[] moreValues = values == null ? null : with(values, entry, value);
    return new Table(with(keyCells, entry, key), moreValues, slots, size + 1, revision, equality);
  }

  void replace(int entry, Object key, Object value, boolean isComputed) {
    equality.requireOneForm(key, keyOf(entry));
    slots.touch(entry, isComputed);
    if (values != null) {
      Eval.set(values, entry, value);
    }
  }

  Table removed(int entry) {
    slots.remove(entry);
    return new Table(keyCells, values, slots, size - 1, revision, equality);
  }

  /** A table with the same entries, which may change without harm to this immutable one. */
  Table revised() {
    requireCurrent();
    if (Eval.isInLoop() && revision > 0) {
      return new Table(keyCells, values, slots, size, slots.revise(), equality);
    }
    Slots copy = slots.copy();
    return new Table(
        Eval.resized(keyCells, keyCells.length),
        values == null ? null : Eval.resized(values, values.length),
        copy,
        size,
        Eval.isInLoop() ? copy.revise() : 0,
        equality);
  }

  private void requireCurrent() {
    if (revision > 0 && slots.revision() != revision) {
      throw Eval.rare("goes back to an earlier state of a set or map that a loop extends");
    }
  }

  Entries at(int[] order) {
    return new Entries(Computed.at(order, this::keyOf), Computed.at(order, this::valueOf));
  }

  private static Object[] with(Object[] cells, int index, Object element) {
    Object[] roomy = index < cells.length ? cells : Eval.resized(cells, 2 * index);
    Eval.set(roomy, index, element);
    return roomy;
  }
}
