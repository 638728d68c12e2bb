package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.solver.Arithmetic.Shape;
import dev.glassbox.internal.ir.solver.Ranges.Span;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Splits a type's keys into the pieces on which an operation is monotone. */
final class Pieces {
  /** Up to this factor, a product is solved through its wraps too. */
  private static final int MAX_WRAPPING_FACTOR = 4;

  private Pieces() {}

  static List<Span> ofUnary(Shape shape, Type type) {
    Span regular =
        switch (shape) {
          case TO_INT -> Keys.isFloating(type) ? whole(type) : whole(Type.I32);
          case TO_SHORT -> new Span(Short.MIN_VALUE, Short.MAX_VALUE);
          case TO_BYTE -> new Span(Byte.MIN_VALUE, Byte.MAX_VALUE);
          case TO_CHAR -> new Span(Character.MIN_VALUE, Character.MAX_VALUE);
          default -> whole(type);
        };
    return split(type, regular, List.of());
  }

  static List<Span> ofBinary(Shape shape, Type type, Constant fixed, boolean fixedIsFirst) {
    boolean isShift = shape == Shape.LEFT_SHIFT || shape == Shape.RIGHT_SHIFT;
    if (shape == Shape.IRREGULAR || (isShift && fixedIsFirst)) {
      return List.of();
    }
    long key = Keys.of(fixed);
    if (Keys.isFloating(type)) {
      return split(type, whole(type), List.of(key));
    }
    long highest = Keys.highest(type);
    return switch (shape) {
      case SUM -> split(type, whole(type), List.of(wrap(type, highest - key)));
      case DIFFERENCE ->
          split(
              type, whole(type), List.of(wrap(type, fixedIsFirst ? key - highest : key + highest)));
      case PRODUCT -> ofProduct(type, key);
      case LEFT_SHIFT -> ofProduct(type, wrap(type, 1L << (key & (type == Type.I32 ? 31 : 63))));
      default -> split(type, whole(type), List.of(key));
    };
  }

  private static List<Span> ofProduct(Type type, long factor) {
    if (factor == 0) {
      return List.of(whole(type));
    }
    if (factor < -MAX_WRAPPING_FACTOR || factor > MAX_WRAPPING_FACTOR) {
      long reach = Math.abs(Keys.highest(type) / factor);
      return split(type, new Span(-reach, reach), List.of());
    }
    // The product wraps where it passes an odd multiple of half the number of values.
    BigInteger half = BigInteger.valueOf(Keys.lowest(type)).negate();
    List<Long> wraps = new ArrayList<>();
    for (long odd = 1; odd < Math.abs(factor); odd += 2) {
      long edge =
          half.multiply(BigInteger.valueOf(odd)).divide(BigInteger.valueOf(factor)).longValue();
      wraps.addAll(List.of(edge, -edge));
    }
    return split(type, whole(type), wraps);
  }

  /** Makes a piece of each of these keys, of each that is special in the type, and of each gap. */
  private static List<Span> split(Type type, Span range, List<Long> keys) {
    // These are NaN, the infinities and the zeros; or MIN_VALUE and the divisors 0 and -1.
    long highest = Keys.highest(type);
    Set<Long> points = new TreeSet<>(keys);
    points.addAll(List.of(Keys.lowest(type), -1L, 0L, highest - 1, highest, range.last()));
    List<Span> pieces = new ArrayList<>();
    long next = range.first();
    for (long point : points) {
      if (point >= range.first() && point <= range.last()) {
        if (point > next) {
          pieces.add(new Span(next, point - 1));
        }
        pieces.add(new Span(point, point));
        next = point + 1;
      }
    }
    return pieces;
  }

  private static Span whole(Type type) {
    return new Span(Keys.lowest(type), Keys.highest(type));
  }

  private static long wrap(Type type, long value) {
    return type == Type.I32 ? (int) value : value;
  }
}
