package dev.glassbox.internal.jvm.value;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.value.Val.Choice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/**
 * What the branches taken so far say of tags and truth values: for each, the set of small numbers
 * that it can still be, as a bit mask. It is immutable.
 */
public final class Facts {
  private static final int BUCKETS = 64;

  public static final Facts NONE = new Facts(Collections.nCopies(BUCKETS, Map.of()));

  /** The mask of a value that may be outside 0 to 62. */
  public static final long ANYTHING = -1L;

  private static final long TRUTH = 0b11;

  /** By the value's hash. Paths share the buckets in which they do not differ. */
  private final List<Map<Value, Long>> buckets;

  private Facts(List<Map<Value, Long>> buckets) {
    this.buckets = buckets;
  }

  public static long maskOf(int number) {
    return number >= 0 && number < Long.SIZE - 1 ? 1L << number : ANYTHING;
  }

  public long possible(Value value) {
    if (value instanceof Constant constant) {
      return constant.value() instanceof Integer number ? maskOf(number) : ANYTHING;
    }
    Long mask = buckets.get(bucketOf(value)).get(value);
    return mask != null ? mask : withoutFacts(value);
  }

  private static long withoutFacts(Value value) {
    return value.isTruth() ? TRUTH : ANYTHING;
  }

  /** By the high bits, since each bucket goes by the low ones. */
  private static int bucketOf(Value value) {
    return (value.hashCode() >>> 20) % BUCKETS;
  }

  public int size() {
    int size = 0;
    for (Map<Value, Long> bucket : buckets) {
      size += bucket.size();
    }
    return size;
  }

  public Facts with(Value value, long mask) {
    Map<Value, Long> more = new HashMap<>(buckets.get(bucketOf(value)));
    more.put(value, possible(value) & mask);
    List<Map<Value, Long>> changed = new ArrayList<>(buckets);
    changed.set(bucketOf(value), more);
    return new Facts(changed);
  }

  /** What holds when both do. */
  public Facts and(Facts other) {
    return combined(
        other,
        (ours, theirs) -> {
          if (theirs.isEmpty()) {
            return ours;
          }
          Map<Value, Long> both = new HashMap<>(ours);
          theirs.forEach((value, mask) -> both.merge(value, mask, (a, b) -> a & b));
          return both;
        });
  }

  /** What holds when either does. */
  public Facts or(Facts other) {
    return combined(
        other,
        (ours, theirs) -> {
          Map<Value, Long> common = new HashMap<>();
          ours.forEach(
              (value, mask) -> {
                Long either = theirs.get(value);
                if (either != null && (mask | either) != withoutFacts(value)) {
                  common.put(value, mask | either);
                }
              });
          return common;
        });
  }

  /** Those that say more than these weaker ones do. */
  public Facts beyond(Facts weaker) {
    List<Map<Value, Long>> result = new ArrayList<>(NONE.buckets);
    for (int i = 0; i < BUCKETS; i++) {
      Map<Value, Long> known = weaker.buckets.get(i);
      if (known.isEmpty()) {
        result.set(i, buckets.get(i));
      } else if (!known.equals(buckets.get(i))) {
        Map<Value, Long> more = new HashMap<>(buckets.get(i));
        more.entrySet().removeIf(known.entrySet()::contains);
        result.set(i, Map.copyOf(more));
      }
    }
    return new Facts(result);
  }

  private Facts combined(Facts other, BinaryOperator<Map<Value, Long>> combine) {
    List<Map<Value, Long>> result = new ArrayList<>(buckets);
    for (int i = 0; i < BUCKETS; i++) {
      Map<Value, Long> ours = buckets.get(i);
      Map<Value, Long> theirs = other.buckets.get(i);
      if (!ours.equals(theirs)) {
        Map<Value, Long> made = combine.apply(ours, theirs);
        result.set(i, made.equals(ours) ? ours : made.equals(theirs) ? theirs : made);
      }
    }
    return new Facts(result);
  }

  /** The value without the alternatives that it can no longer be. */
  public Val narrow(Val value) {
    if (!(value instanceof Choice choice)) {
      return value;
    }
    long possible = possible(choice.tag());
    List<Val> left = new ArrayList<>();
    Val only = Val.NONE;
    int count = 0;
    for (Val alternative : choice.alternatives()) {
      boolean remains = (possible >>> left.size() & 1) != 0 && !alternative.equals(Val.NONE);
      left.add(remains ? alternative : Val.NONE);
      if (remains) {
        only = alternative;
        count++;
      }
    }
    if (count == 0) {
      return value; // No row gets here.
    }
    return count == 1 ? only : new Choice(choice.tag(), left);
  }
}
