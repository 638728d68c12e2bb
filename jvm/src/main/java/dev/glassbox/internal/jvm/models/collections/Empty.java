package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** No elements. */
record Empty() implements Source {
  @Override
  public int size() {
    return 0;
  }

  @Override
  public Object get(int index) {
    throw Eval.rare("reads past the end of a collection");
  }

  @Override
  public Source slice(int from, int size) {
    return this;
  }
}
