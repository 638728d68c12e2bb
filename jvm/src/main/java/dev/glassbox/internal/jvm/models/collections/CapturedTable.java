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
    Source keys = constantKeys(key);
    return keys != null ? Listed.indexIn(keys, key) >= 0 : ask(key) != null;
  }

  @Override
  public @Nullable Found find(Object key) {
    Source keys = constantKeys(key);
    Source values = keys == null ? null : Constants.of(collection, CapturedElements.VALUES);
    if (keys != null && values != null) {
      int index = Listed.indexIn(keys, key);
      return index < 0 ? null : new Found(values.get(index));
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

  /** The keys, if they are constants that settle a search for this one. */
  private @Nullable Source constantKeys(Object key) {
    Source keys = Constants.of(collection, CapturedElements.KEYS);
    if (keys == null || !Constants.areKeys(keys)) {
      return null;
    }
    // Some of Java's immutable collections throw on null.
    boolean takesNull = collection instanceof scala.collection.Iterable<?>;
    return Constants.fit(keys, key) || (takesNull && Constants.exclude(keys, key)) ? keys : null;
  }
}
