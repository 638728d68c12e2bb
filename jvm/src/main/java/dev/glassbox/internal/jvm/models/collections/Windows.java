package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** The parts that {@code sliding} and {@code grouped} give. */
final class Windows {
  private Windows() {}

  static Source of(Source elements, int size, int step, Kind kind) {
    if (size < 1 || step < 1) {
      throw Eval.rare("asks for windows of no size");
    }
    Source stable = elements.stable();
    int total = stable.size();
    // Each window after the first has an element that the one before it lacks.
    int beyondFirst = total - Math.max(size, step) - 1;
    int count = total == 0 ? 0 : beyondFirst < 0 ? 1 : beyondFirst / step + 2;
    return new Computed(
        elements,
        count,
        index -> {
          int from = index * step;
          Source window = stable.slice(from, Math.min(size, total - from));
          if (elements.canChange()
              && !Positions.hasAt(elements, from, window, Equality.java()::holds)) {
            throw Eval.rare("changes an array while it slides over it");
          }
          return kind.of(window);
        });
  }
}
