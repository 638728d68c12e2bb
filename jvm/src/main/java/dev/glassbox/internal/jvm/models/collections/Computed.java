package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.function.IntFunction;

/** Elements that are worked out from another source each time they are read. */
record Computed(Source basis, int size, IntFunction<Object> element) implements Source {
  /** The elements at these positions. */
  static Source arranged(Source basis, int[] positions) {
    return new Computed(basis, positions.length, i -> basis.get((Integer) Eval.get(positions, i)));
  }

  /** The values of a function at these positions. */
  static Source at(int[] positions, IntFunction<Object> element) {
    return tabulated(positions.length, i -> element.apply((Integer) Eval.get(positions, i)));
  }

  static Source reversed(Source basis) {
    int size = basis.size();
    return new Computed(basis, size, i -> basis.get(size - 1 - i));
  }

  /** Elements that depend on their position alone. */
  static Source tabulated(int size, IntFunction<Object> element) {
    return new Computed(new Empty(), size, element);
  }

  @Override
  public Object get(int index) {
    return element.apply(index);
  }

  @Override
  public boolean canChange() {
    return basis.canChange();
  }

  @Override
  public int version() {
    return basis.version();
  }
}
