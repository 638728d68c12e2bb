package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.CapturedElements;
import dev.glassbox.internal.runtime.collections.CapturedLookup;
import dev.glassbox.internal.runtime.collections.Cell;
import dev.glassbox.internal.runtime.collections.Planned;
import org.jspecify.annotations.Nullable;

/** A real set or map: a capture, a static, a broadcast, or a part of one. */
record CapturedTable(Object collection) implements Lookup {
  @Override
  public int size() {
    return Captured.elements(collection, CapturedElements.KEYS).size();
  }

  @Override
  public boolean has(Object key) {
    Object planned = Eval.whilePlanning(collection);
    return (planned != null && isSettled(planned, key))
        ? indexIn(planned, key) >= 0
        : ask(key) != null;
  }

  @Override
  public @Nullable Found find(Object key) {
    Object planned = Eval.whilePlanning(collection);
    if (planned != null && isSettled(planned, key)) {
      int type = Planned.classInTable(planned, CapturedElements.VALUES);
      if (type != Planned.MIXED) {
        int index = indexIn(planned, key);
        return index < 0
            ? null
            : new Found(Constants.read(planned, CapturedElements.VALUES, type, index));
      }
    }
    Cell cell = ask(key);
    return cell == null
        ? null
        : new Found(Captured.read(cell, collection, CapturedElements.VALUES));
  }

  @Override
  public Entries entries() {
    return new Entries(
        Captured.elements(collection, CapturedElements.KEYS),
        Captured.elements(collection, CapturedElements.VALUES));
  }

  @Override
  public Source keys() {
    return Captured.elements(collection, CapturedElements.KEYS);
  }

  @Override
  public int layout() {
    return lookup().layout();
  }

  boolean hasDefault() {
    Object planned = Eval.whilePlanning(collection);
    return planned != null ? Planned.hasDefault(planned) : lookup().hasDefault();
  }

  /** What a Scala map's {@code apply} gives for an absent key. */
  @Nullable Found fallback() {
    Cell cell = hasDefault() ? lookup().fallback() : null;
    return cell == null ? null : new Found(Eval.as(cell.value()));
  }

  @Nullable Cell ask(Object key) {
    return key instanceof String text
        ? lookup().findText(Eval.text(text))
        : lookup().find(Eval.real(key));
  }

  private CapturedLookup lookup() {
    return CapturedLookup.of(Captured.requireReal(collection));
  }

  /** Whether the keys are constants that settle a search for this one. */
  private boolean isSettled(Object planned, @Nullable Object key) {
    int type = Planned.classInTable(planned, CapturedElements.KEYS);
    if (type != Planned.STRINGS && type != Planned.INTS && type != Planned.LONGS) {
      return false;
    }
    // Some of Java's immutable collections throw on null.
    boolean takesNull = collection instanceof scala.collection.Iterable<?>;
    Object sample = firstKey(planned);
    return Constants.fit(sample, key) || (takesNull && Constants.exclude(sample, key));
  }

  private static Object firstKey(Object planned) {
    int type = Planned.classOf(planned, CapturedElements.KEYS);
    return Constants.read(planned, CapturedElements.KEYS, type, 0);
  }

  private static int indexIn(Object planned, Object key) {
    return Constants.fit(firstKey(planned), key) ? Eval.indexInPlanned(planned, key) : -1;
  }
}
