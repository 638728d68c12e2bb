package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import scala.math.Numeric;

/** A range of integers. */
final class ScalaRange extends ScalaSeq {
  private final int end;
  private final boolean isInclusive;
  private final Progression numbers;

  ScalaRange(int start, int end, int step, boolean isInclusive) {
    this.end = end;
    this.isInclusive = isInclusive;
    this.numbers = Progression.of(start, end, step, isInclusive);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass(className, "scala.collection.immutable.Range$Inclusive")
        ? isInclusive
        : Kind.decide("scala.collection.immutable.Range", className);
  }

  @Override
  Kind kind() {
    return new SeqKind.Indexed();
  }

  @Override
  public Source source() {
    return numbers;
  }

  @Override
  public Object toSeq() {
    return this;
  }

  public Object by(int step) {
    return new ScalaRange(numbers.start(), end, step, isInclusive);
  }

  public int start() {
    return numbers.start();
  }

  public int end() {
    return end;
  }

  public boolean contains(int number) {
    long offset = (long) number - numbers.start();
    long index = offset / numbers.step();
    return offset % numbers.step() == 0 && index >= 0 && index < numbers.size();
  }

  @Override
  public Object reverse() {
    if (numbers.step() == Integer.MIN_VALUE) {
      throw Eval.rare("reverses a range whose step has no opposite");
    }
    return isEmpty()
        ? this
        : new ScalaRange((Integer) last(), numbers.start(), -numbers.step(), true);
  }

  @Override
  public Object sum(Numeric<Object> numeric) {
    if (!Eval.isInstance(numeric, "scala.math.Numeric$IntIsIntegral$")) {
      return super.sum(numeric);
    }
    long size = numbers.size();
    return (int) (size * numbers.start() + size * (size - 1) / 2 * numbers.step());
  }
}
