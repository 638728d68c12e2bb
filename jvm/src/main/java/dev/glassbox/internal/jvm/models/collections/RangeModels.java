package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import scala.math.Numeric;

/** The ways to make a range. {@code 1 to n} comes here through the library's own code. */
final class RangeModels {
  private static final String RANGE = "scala.collection.immutable.Range";
  private static final String NUMERIC = "scala.collection.immutable.NumericRange";

  private RangeModels() {}

  @Model(
      value = Model.Kind.CONSTRUCTOR,
      owner = {RANGE, RANGE + "$Exclusive"})
  static Object until(int start, int end, int step) {
    return new ScalaRange(start, end, step, false);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = RANGE + "$Inclusive")
  static Object to(int start, int end, int step) {
    return new ScalaRange(start, end, step, true);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = NUMERIC + "$Exclusive")
  static Object until(Object start, Object end, Object step, @Any Object unusedIntegral) {
    return new Wide(start, end, step, false);
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = NUMERIC + "$Inclusive")
  static Object to(Object start, Object end, Object step, @Any Object unusedIntegral) {
    return new Wide(start, end, step, true);
  }

  /** Evenly spaced integers, longs or characters. */
  static Source steps(Object start, Object end, Object step, boolean isInclusive) {
    long first = widen(start);
    long last = widen(end);
    long stride = widen(step);
    long bound = Long.MAX_VALUE / 4;
    if (stride == 0 || isBeyond(first, bound) || isBeyond(last, bound) || isBeyond(stride, bound)) {
      throw Eval.rare("makes a range with no step, or of huge numbers");
    }
    return Computed.tabulated(
        Progression.count(first, last, stride, isInclusive),
        index -> narrow(first + index * stride, start));
  }

  private static boolean isBeyond(long number, long bound) {
    return number > bound || number < -bound;
  }

  private static long widen(Object number) {
    if (number instanceof Character character) {
      return character;
    }
    if (number instanceof Long || number instanceof Integer) {
      return ((Number) number).longValue();
    }
    throw Eval.unsupported("makes a range of numbers that are not whole");
  }

  private static Object narrow(long number, Object like) {
    if (like instanceof Character) {
      return (char) number;
    }
    return like instanceof Long ? (Object) number : (Object) (int) number;
  }

  /** A {@code NumericRange}, whose size may be too great until {@code by} gives it a step. */
  static final class Wide extends ScalaSeq {
    private final Object start;
    private final Object end;
    private final Object step;
    private final boolean isInclusive;

    Wide(Object start, Object end, Object step, boolean isInclusive) {
      this.start = start;
      this.end = end;
      this.step = step;
      this.isInclusive = isInclusive;
    }

    @Override
    public boolean isInstanceOf(String className) {
      return Kind.decide(NUMERIC, className);
    }

    @Override
    Kind kind() {
      return new SeqKind.Indexed();
    }

    @Override
    public Source source() {
      return steps(start, end, step, isInclusive);
    }

    @Override
    public Object toSeq() {
      return this;
    }

    @Override
    public Object toIndexedSeq() {
      return this;
    }

    @Override
    public Object reverse() {
      if (Eval.isScala213() && start instanceof Character) {
        throw Eval.rare("reverses a range of characters, which Scala 2.13 may refuse");
      }
      return super.reverse();
    }

    /** Some versions of 2.13 miscount a range that comes down to zero, or characters from zero. */
    @Override
    Object part(Source elements, int from, int until) {
      boolean mayMiscount =
          start instanceof Character
              ? widen(start) == 0 || widen(step) > Short.MAX_VALUE
              : widen(step) < 0 && Long.signum(widen(start)) != Long.signum(widen(end));
      if (Eval.isScala213() && mayMiscount) {
        throw Eval.rare("takes a part of a range that the library may miscount");
      }
      if (!Eval.isScala213() || !(start instanceof Character)) {
        return super.part(elements, from, until);
      }
      // It stays a range, for the sake of reverse.
      int first = Math.max(from, 0);
      int last = Positions.clamp(until, elements.size()) - 1;
      return first > last
          ? new Wide(start, start, step, false)
          : new Wide(elements.get(first), elements.get(last), step, true);
    }

    /** The library has a formula for it, which overflows in a way of its own. */
    @Override
    public Object sum(Numeric<Object> numeric) {
      if (!(start instanceof Long)
          || isBeyond(widen(start), Integer.MAX_VALUE)
          || isBeyond(widen(end), Integer.MAX_VALUE)) {
        throw Eval.rare("adds up a range of huge numbers");
      }
      return super.sum(numeric);
    }

    public Object by(Object newStep) {
      return new Wide(start, end, newStep, isInclusive);
    }
  }
}
