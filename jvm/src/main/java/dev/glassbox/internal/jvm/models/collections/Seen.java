package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.runtime.collections.Layout;
import dev.glassbox.internal.runtime.collections.Slots;
import org.jspecify.annotations.Nullable;

/** Distinct elements in the order in which they came. A few are compared, and more are hashed. */
final class Seen {
  private final Equality equality;
  private final Growable elements = new Growable();

  /** Null while the elements are few. */
  private @Nullable Slots index;

  Seen(Equality equality) {
    this.equality = equality;
  }

  /** Returns whether the element is new. */
  boolean add(Object element) {
    int position =
        elements.size() < Growable.FIRST_CAPACITY
            ? Positions.next(elements, 0, other -> equality.holdsWithOneHash(element, other))
            : searchOrIndex(element);
    if (position >= 0) {
      equality.requireOneForm(element, elements.get(position));
      return false;
    }
    elements.add(element);
    return true;
  }

  Source finish() {
    return elements.finish();
  }

  /** Finds the element, or makes an entry for it. */
  private int searchOrIndex(Object element) {
    Slots slots = index;
    if (slots == null) {
      slots = new Slots(Layout.INSERTION);
      for (int i = 0; i < elements.size(); i++) {
        slots.add(equality.hash(elements.get(i)), false);
      }
      index = slots;
    }
    int hash = equality.hash(element);
    int position = equality.search(slots, elements::get, element, hash);
    if (position < 0) {
      slots.add(hash, false);
    }
    return position;
  }
}
