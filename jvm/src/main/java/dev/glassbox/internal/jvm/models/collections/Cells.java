package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Unchanging;

/** The start of an array of any type that nothing changes any more. */
record Cells(Object array, int size) implements Source, Unchanging {
  static Cells of(Object... elements) {
    return new Cells(elements, elements.length);
  }

  @Override
  public Object get(int index) {
    return Eval.get(array, index);
  }
}
