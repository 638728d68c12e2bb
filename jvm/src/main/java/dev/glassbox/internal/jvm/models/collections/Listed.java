package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.runtime.collections.Layout;
import dev.glassbox.internal.runtime.collections.Slots;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map or set whose keys are searched where they lie: one of Spark's, or a literal. It
 * is hashed only if its order is needed, or if a loop searches a large one.
 *
 * @param isOrdered whether the keys are known to be distinct, and in the library's order
 * @param index empty, until it has an entry for each position
 */
record Listed(Source listedKeys, Source values, Equality equality, boolean isOrdered, Slots index)
    implements Lookup, Unchanging {
  private static final int SCAN_LIMIT = 16;

  /** Entries as if they were added in order to a collection with this layout. */
  static Listed of(Source keys, Source values, Equality equality, int layout) {
    boolean isOrdered =
        layout == Layout.INSERTION
            || (layout == Layout.SMALL
                && Constants.areKeys(keys)
                && keys.size() <= Layout.SMALL_LIMIT);
    return new Listed(keys, values, equality, isOrdered, new Slots(layout));
  }

  @Override
  public int size() {
    requireDistinct();
    return listedKeys.size();
  }

  void requireDistinct() {
    if (!isOrdered && !Constants.areKeys(listedKeys)) {
      fillIndex();
    }
  }

  @Override
  public boolean isEmpty() {
    return listedKeys.size() == 0;
  }

  @Override
  public @Nullable Found find(Object key) {
    int position = positionOf(equality.admit(key));
    return position < 0 ? null : new Found(values.get(position));
  }

  @Override
  public Entries entries() {
    if (isOrdered) {
      return new Entries(listedKeys, values);
    }
    fillIndex();
    int[] order = index.libraryOrder(Eval.isScala213());
    return new Entries(Computed.arranged(listedKeys, order), Computed.arranged(values, order));
  }

  @Override
  public Entries unordered() {
    if (!isOrdered) {
      fillIndex();
    }
    return new Entries(listedKeys, values);
  }

  @Override
  public int layout() {
    if (isOrdered) {
      return Layout.SMALL;
    }
    fillIndex();
    return index.layout();
  }

  /** The last position of a key, since a later entry replaces an earlier one. */
  private int positionOf(Object key) {
    if (Constants.areKeys(listedKeys)) {
      Object sample = listedKeys.get(0);
      if (Constants.fit(sample, key)) {
        return Constants.indexOf(listedKeys, key);
      }
      if (Constants.exclude(sample, key)) {
        return -1;
      }
    }
    if (Eval.isInLoop() && listedKeys.size() > SCAN_LIMIT) {
      fillIndex();
      return search(key, equality.hash(key));
    }
    return Positions.previous(
        listedKeys, Integer.MAX_VALUE, other -> equality.holdsWithOneHash(key, other));
  }

  private int search(Object key, int hash) {
    return equality.search(index, listedKeys::get, key, hash);
  }

  private void fillIndex() {
    for (int i = index.count(); i < listedKeys.size(); i++) {
      Object key = listedKeys.get(i);
      int hash = equality.hash(key);
      if (search(key, hash) >= 0) {
        throw Eval.rare("reads a map that has a key twice");
      }
      index.add(hash, false);
    }
  }
}
