package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** Evenly spaced integers. */
record Progression(int start, int step, int size) implements Source {
  static Progression of(int start, int end, int step, boolean isInclusive) {
    if (step == 0) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    return new Progression(start, step, count(start, end, step, isInclusive));
  }

  /** How many steps lie between two numbers whose distance fits a long. */
  static int count(long start, long end, long step, boolean isInclusive) {
    long reach = (step > 0 ? end - start : start - end) - (isInclusive ? 0 : 1);
    long count = reach < 0 ? 0 : reach / (step > 0 ? step : -step) + 1;
    if (count > Integer.MAX_VALUE) {
      throw Eval.rare("makes a range of more than two billion numbers");
    }
    return (int) count;
  }

  @Override
  public Object get(int index) {
    return start + index * step;
  }

  @Override
  public Source slice(int from, int length) {
    return new Progression(start + from * step, step, length);
  }
}
