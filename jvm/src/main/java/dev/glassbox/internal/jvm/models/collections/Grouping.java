package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.runtime.collections.Groups;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Elements gathered by key, as a map from each key to a value that is made of its group. */
record Grouping(Table groups, Source values) implements Lookup, Unchanging {
  /**
   * Groups elements that cannot change.
   *
   * @param keys an empty set, with the equality and the layout of the result
   * @param finisher makes a value of a group's elements, each time that value is read
   */
  static Grouping of(
      Source elements,
      UnaryOperator<Object> classifier,
      Table keys,
      Function<Source, Object> finisher) {
    MutableTable found = new MutableTable(keys);
    Groups groups = gather(elements, classifier, found);
    IntFunction<Object> value =
        group ->
            finisher.apply(
                Computed.tabulated(
                    groups.sizeOf(group), i -> elements.get(groups.position(group, i))));
    return new Grouping(found.table(), Computed.tabulated(found.size(), value));
  }

  /** Adds the key of each element to an empty set, whose entries then number the groups. */
  static Groups gather(Source elements, UnaryOperator<Object> classifier, MutableTable keys) {
    int[] groupOf = new int[elements.size()];
    for (int i = 0; i < groupOf.length; i++) {
      Object key = classifier.apply(elements.get(i));
      MutableTable.Place place = keys.placeOf(key);
      groupOf[i] = place.isTaken() ? place.entry() : keys.size();
      keys.store(place, key, true);
    }
    return new Groups(groupOf, keys.size());
  }

  /** The same with each value made once, for values that have an identity or take work. */
  Grouping finished() {
    return new Grouping(groups, Flow.of(values).drain());
  }

  @Override
  public int size() {
    return groups.size();
  }

  @Override
  public @Nullable Found find(Object key) {
    int entry = groups.entryOf(key);
    return entry < 0 ? null : new Found(values.get(entry));
  }

  @Override
  public Entries entries() {
    int[] order = groups.order();
    return new Entries(groups.at(order).keys(), Computed.arranged(values, order));
  }

  @Override
  public int layout() {
    return groups.layout();
  }
}
