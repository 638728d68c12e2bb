package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What was done to a mutable hash table. Its order depends on when it grew, which differs between
 * versions, so it is taken from the library's own class, after doing the same to that.
 */
final class History {
  private static final int PUT = 0;
  private static final int COMPUTE = 1;
  private static final int REMOVE = 2;
  private static final int PRESIZE = 3;
  private static final int EXPECT_ENTRIES = 4;
  private static final int EXPECT_ELEMENTS = 5;
  private static final int ACTION_BITS = 3;

  private long[] steps = new long[8];
  private int count;

  /** A bit for each action that is known not to make the table grow just now. */
  private int settled;

  /** How many of the next steps belong to one {@code putAll}, and must all be noted. */
  private int expected;

  void added(int entry, boolean isComputed) {
    note(isComputed ? COMPUTE : PUT, entry);
    settled = 0;
  }

  void touched(int entry, boolean isComputed) {
    int action = isComputed ? COMPUTE : PUT;
    if (expected > 0 || (settled & (1 << action)) == 0) {
      note(action, entry);
      settled |= 1 << action;
    }
  }

  void removed(int entry) {
    note(REMOVE, entry);
  }

  void presized(int capacity) {
    note(PRESIZE, capacity);
  }

  void expected(int size, boolean isSet) {
    note(isSet ? EXPECT_ELEMENTS : EXPECT_ENTRIES, size);
    expected = isSet ? 0 : size;
  }

  int[] replay(int layout, Slots slots) {
    Key[] keys = new Key[slots.count()];
    Arrays.setAll(keys, entry -> new Key(entry, slots.hashOf(entry)));
    return switch (layout) {
      case Layout.SCALA_HASH_MAP -> onScalaMap(keys);
      case Layout.SCALA_HASH_SET -> onScalaSet(keys);
      default -> onJava(keys);
    };
  }

  private int[] onScalaMap(Key[] keys) {
    scala.collection.mutable.HashMap<Key, Key> map = new scala.collection.mutable.HashMap<>();
    for (int i = 0; i < count; i++) {
      Key key = keys[operand(i)];
      switch (action(i)) {
        case PUT -> map.update(key, key);
        case COMPUTE -> map.getOrElseUpdate(key, () -> key);
        default -> map.remove(key);
      }
    }
    return entriesOf(map.keysIterator(), map.size());
  }

  private int[] onScalaSet(Key[] keys) {
    scala.collection.mutable.HashSet<Key> set = new scala.collection.mutable.HashSet<>();
    for (int i = 0; i < count; i++) {
      if (action(i) == REMOVE) {
        set.remove(keys[operand(i)]);
      } else {
        set.add(keys[operand(i)]);
      }
    }
    return entriesOf(set.iterator(), set.size());
  }

  private int[] onJava(Key[] keys) {
    if (action(0) == EXPECT_ELEMENTS) {
      return onJavaCopy(keys);
    }
    Map<Key, Key> map = new HashMap<>();
    int next = 0;
    while (next < count) {
      int step = next++;
      int operand = operand(step);
      switch (action(step)) {
        case PUT -> map.put(keys[operand], keys[operand]);
        case COMPUTE -> map.computeIfAbsent(keys[operand], key -> key);
        case REMOVE -> map.remove(keys[operand]);
        case PRESIZE -> map = new HashMap<>(operand);
        default -> {
          map.putAll(batch(keys, next, operand));
          next += operand;
        }
      }
    }
    return entriesOf(map.keySet());
  }

  /** A set that was made from a collection has a table for that collection's size. */
  private int[] onJavaCopy(Key[] keys) {
    Set<Key> set = new HashSet<>(Collections.nCopies(operand(0), keys[0]));
    set.clear();
    for (int i = 1; i < count; i++) {
      if (action(i) == REMOVE) {
        set.remove(keys[operand(i)]);
      } else {
        set.add(keys[operand(i)]);
      }
    }
    return entriesOf(set);
  }

  private Map<Key, Key> batch(Key[] keys, int from, int size) {
    Map<Key, Key> batch = new LinkedHashMap<>();
    for (int i = from; i < from + size; i++) {
      batch.put(keys[operand(i)], keys[operand(i)]);
    }
    return batch;
  }

  private static int[] entriesOf(scala.collection.Iterator<Key> keys, int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = keys.next().entry;
    }
    return order;
  }

  private static int[] entriesOf(Set<Key> keys) {
    int[] order = new int[keys.size()];
    int at = 0;
    for (Key key : keys) {
      order[at++] = key.entry;
    }
    return order;
  }

  private void note(int action, int operand) {
    if (count == steps.length) {
      steps = Arrays.copyOf(steps, 2 * count);
    }
    steps[count++] = (long) operand << ACTION_BITS | action;
    expected = Math.max(expected - 1, 0);
  }

  private int action(int step) {
    return (int) steps[step] & ((1 << ACTION_BITS) - 1);
  }

  private int operand(int step) {
    return (int) (steps[step] >> ACTION_BITS);
  }

  /** Takes the place of a key, of which the library needs to know only the hash. */
  private record Key(int entry, int hash) implements Comparable<Key> {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.entry == entry;
    }

    @Override
    public int hashCode() {
      return hash;
    }

    /** Java asks this of equal hashes in a crowded bucket, and only the real keys could tell. */
    @Override
    public int compareTo(Key other) {
      throw GiveUp.onRow();
    }
  }
}
