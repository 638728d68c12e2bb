package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** One of the function's own arrays, read and written in place. */
record ArraySource(Object array) implements Writable {
  @Override
  public int size() {
    return Eval.length(array);
  }

  @Override
  public Object get(int index) {
    return Eval.get(array, index);
  }

  @Override
  public void set(int index, Object element) {
    Eval.set(array, index, element);
  }

  @Override
  public Source stable() {
    return new Cells(Eval.resized(array, size()), size());
  }
}
