package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** A Java iterator. The row is replayed if its collection changes under it. */
final class JavaIterator implements Elements {
  private final Source elements;
  private int version;
  private int position;
  private boolean mayRemove;

  JavaIterator(Source elements) {
    this.elements = elements;
    this.version = elements.version();
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Kind.decide("java.util.Iterator", className);
  }

  @Override
  public Source source() {
    Flow.requireUnchanged(elements, version);
    Source rest = elements.slice(position, elements.size() - position);
    version = ~version; // Whoever reads the rest may leave some, so any further use is replayed.
    return rest;
  }

  public boolean hasNext() {
    Flow.requireUnchanged(elements, version);
    return position < elements.size();
  }

  public Object next() {
    if (!hasNext()) {
      throw Eval.failure(RuntimeException.class);
    }
    mayRemove = true;
    return elements.get(position++);
  }

  public void remove() {
    if (!(elements instanceof Growable growable)) {
      throw Eval.unsupported("removes through an iterator of what is not a list of its own");
    }
    Flow.requireUnchanged(elements, version);
    if (!mayRemove) {
      throw Eval.failure(IllegalStateException.class);
    }
    growable.remove(--position);
    version = growable.version();
    mayRemove = false;
  }
}
