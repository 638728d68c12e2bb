package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The index of a hash table whose keys and values the kernel keeps in arrays of its own. Entries
 * are numbered in order of insertion, and a removed entry's number is never used again. The hashes
 * are the library's, so they also give the library's order.
 */
@Helper(Helper.Kind.READS)
public final class Slots {
  private static final int[] NONE = {};
  private static final int SCAN_LIMIT = 8;
  private static final int REMOVED = -2;

  /** For each entry: its hash, then the next entry of its bucket, -1 or {@link #REMOVED}. */
  private int[] entries = NONE;

  /** The newest entry of each bucket, plus one. A small table has none, and is scanned. */
  private int[] buckets = NONE;

  private int count;
  private int removed;
  private int layout;
  private int revision;
  private @Nullable History history;

  public Slots(int layout) {
    this.layout = layout;
    this.history = Layout.hasHistory(layout) ? new History() : null;
  }

  /** An independent copy of an immutable collection's index. */
  public Slots copy() {
    Slots copy = new Slots(layout);
    copy.entries = entries.clone();
    copy.buckets = buckets.clone();
    copy.count = count;
    copy.removed = removed;
    return copy;
  }

  /** How many entries were ever added. */
  public int count() {
    return count;
  }

  public int layout() {
    return layout;
  }

  /** The newest entry with this hash, or -1. */
  public int first(int hash) {
    return seek(buckets.length == 0 ? count - 1 : buckets[bucketOf(hash)] - 1, hash);
  }

  /** The next older entry with the same hash, or -1. */
  public int next(int entry) {
    return seek(after(entry), entries[2 * entry]);
  }

  /** Adds an entry by {@code put}, or by a method such as {@code merge} that computes its value. */
  @Helper(Helper.Kind.WRITES)
  public int add(int hash, boolean isComputed) {
    int entry = count++;
    if (2 * entry == entries.length) {
      entries = Arrays.copyOf(entries, Math.max(2 * SCAN_LIMIT, 4 * entry));
    }
    entries[2 * entry] = hash;
    if (count > SCAN_LIMIT && 2 * count > buckets.length) {
      spread();
    } else if (buckets.length > 0) {
      link(entry);
    }
    if (count - removed > Layout.SMALL_LIMIT
        && layout >= Layout.SMALL
        && layout <= Layout.REGROUPED) {
      layout = Layout.TRIE;
    }
    if (history != null) {
      history.added(entry, isComputed);
    }
    return entry;
  }

  /** Notes a write to a key that is there already, on which a library may grow its table. */
  @Helper(Helper.Kind.WRITES)
  public void touch(int entry, boolean isComputed) {
    if (history != null) {
      history.touched(entry, isComputed);
    }
  }

  @Helper(Helper.Kind.WRITES)
  public void remove(int entry) {
    if (buckets.length > 0) {
      unlink(entry);
    }
    entries[2 * entry + 1] = REMOVED;
    removed++;
    if (history != null) {
      history.removed(entry);
    }
  }

  /** Notes that Java's {@code HashMap} or {@code HashSet} was given this initial capacity. */
  @Helper(Helper.Kind.WRITES)
  public void presize(int capacity) {
    if (history != null) {
      history.presized(capacity);
    }
  }

  /** Notes that a Java collection is about to take this many elements of another at once. */
  @Helper(Helper.Kind.WRITES)
  public void expect(int size, boolean isSet) {
    if (history != null) {
      history.expected(size, isSet);
    }
  }

  /** Notes a change after which the order is known only as far as this layout says. */
  @Helper(Helper.Kind.WRITES)
  public void changeLayout(int newLayout) {
    layout = newLayout;
    history = null;
  }

  /** Starts a new revision of an immutable collection, which takes the table from the last. */
  @Helper(Helper.Kind.WRITES)
  public int revise() {
    return ++revision;
  }

  public int revision() {
    return revision;
  }

  /** The entries that are present, oldest first. */
  public int[] insertionOrder() {
    int[] order = new int[count - removed];
    for (int entry = 0, at = 0; entry < count; entry++) {
      if (entries[2 * entry + 1] != REMOVED) {
        order[at++] = entry;
      }
    }
    return order;
  }

  /** The entries that are present, in the order in which the library iterates. */
  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public int[] libraryOrder(boolean isScala213) {
    int[] order = insertionOrder();
    if (order.length < 2 || layout == Layout.INSERTION || layout == Layout.SMALL) {
      return order;
    }
    if (history != null) {
      return history.replay(layout, this);
    }
    if (layout == Layout.REGROUPED) {
      return HashOrder.ofSixteenBuckets(order, this);
    }
    if (layout != Layout.UNKNOWN) {
      int[] hashed = HashOrder.ofTrie(order, this, isScala213);
      if (layout == Layout.TRIE || Arrays.equals(order, hashed)) {
        return hashed;
      }
    }
    throw GiveUp.onRow();
  }

  /** An order in which to add the entries to another table of this layout, to get the same. */
  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public int[] rebuildingOrder(boolean isScala213) {
    return layout == Layout.REGROUPED ? libraryOrder(isScala213) : insertionOrder();
  }

  int hashOf(int entry) {
    return entries[2 * entry];
  }

  private int seek(int from, int hash) {
    int entry = from;
    while (entry >= 0 && (entries[2 * entry] != hash || entries[2 * entry + 1] == REMOVED)) {
      entry = after(entry);
    }
    return entry;
  }

  private int after(int entry) {
    return buckets.length == 0 ? entry - 1 : entries[2 * entry + 1];
  }

  private int bucketOf(int hash) {
    return (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(buckets.length - 1);
  }

  private void spread() {
    buckets = new int[4 * Integer.highestOneBit(count)];
    for (int entry = 0; entry < count; entry++) {
      if (entries[2 * entry + 1] != REMOVED) {
        link(entry);
      }
    }
  }

  private void link(int entry) {
    int bucket = bucketOf(entries[2 * entry]);
    entries[2 * entry + 1] = buckets[bucket] - 1;
    buckets[bucket] = entry + 1;
  }

  private void unlink(int entry) {
    int bucket = bucketOf(entries[2 * entry]);
    int previous = buckets[bucket] - 1;
    if (previous == entry) {
      buckets[bucket] = after(entry) + 1;
      return;
    }
    while (after(previous) != entry) {
      previous = after(previous);
    }
    entries[2 * previous + 1] = after(entry);
  }
}
