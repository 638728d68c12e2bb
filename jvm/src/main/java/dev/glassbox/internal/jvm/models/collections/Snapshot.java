package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import org.jspecify.annotations.Nullable;

/** What a lazy view of a mutable map held when it was made. It is right until the map changes. */
record Snapshot(Lookup copy, MutableTable origin, int edits) implements Lookup {
  static Lookup of(Lookup copy, Lookup origin) {
    if (origin instanceof Snapshot earlier) {
      return new Snapshot(copy, earlier.origin, earlier.edits);
    }
    return origin instanceof MutableTable table ? new Snapshot(copy, table, table.edits()) : copy;
  }

  @Override
  public int size() {
    return current().size();
  }

  @Override
  public @Nullable Found find(Object key) {
    return current().find(key);
  }

  @Override
  public Entries entries() {
    Entries entries = current().entries();
    return new Entries(watched(entries.keys()), watched(entries.values()));
  }

  @Override
  public int layout() {
    return copy.layout();
  }

  private Source watched(Source elements) {
    return ReadOnly.pinned(new Watched(elements, origin));
  }

  /** Elements that hold only until the map changes. */
  private record Watched(Source elements, MutableTable origin) implements Forwarding {
    @Override
    public boolean canChange() {
      return true;
    }

    @Override
    public int version() {
      return origin.edits();
    }
  }

  private Lookup current() {
    if (origin.edits() != edits) {
      throw Eval.rare("changes a map under a view of it");
    }
    return copy;
  }
}
