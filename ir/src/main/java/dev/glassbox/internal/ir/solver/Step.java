package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.solver.Ranges.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongPredicate;

/**
 * A function of one number. It is inverted by bisection on the pieces where it is monotone, using
 * the function itself, so rounding needs no reasoning of its own.
 *
 * @param pieces where the function is monotone in its keys. Elsewhere it may give anything
 */
record Step(Type type, Function<Constant, Optional<Constant>> function, List<Span> pieces) {
  /** Each span costs two bisections. */
  private static final int MAX_SPANS = 64;

  static Step unary(Arithmetic arithmetic, Type type) {
    return new Step(
        type, x -> arithmetic.apply(List.of(x)), Pieces.ofUnary(arithmetic.shape(), type));
  }

  static Step binary(Arithmetic arithmetic, Type type, Constant fixed, boolean fixedIsFirst) {
    return new Step(
        type,
        x -> arithmetic.apply(fixedIsFirst ? List.of(fixed, x) : List.of(x, fixed)),
        Pieces.ofBinary(arithmetic.shape(), type, fixed, fixedIsFirst));
  }

  Ranges preimageAmong(Set<Constant> operands, Ranges wanted) {
    return Ranges.of(
        operands.stream()
            .filter(operand -> function.apply(operand).map(wanted::contains).orElse(true))
            .mapToLong(Keys::of));
  }

  /** Holds every operand whose result is wanted. */
  Ranges preimage(Ranges wanted) {
    Ranges results = wanted.coarsened(MAX_SPANS);
    List<Span> found = new ArrayList<>(new Ranges(pieces).complement().spans());
    for (Span piece : pieces) {
      if (isDefined(piece.first()) && isDefined(piece.last())) {
        invert(piece, results, found);
      } else {
        found.add(piece);
      }
    }
    return new Ranges(found).within(new Span(Keys.lowest(type), Keys.highest(type)));
  }

  private void invert(Span piece, Ranges wanted, List<Span> found) {
    long start = at(piece.first());
    long end = at(piece.last());
    Span image = new Span(Math.min(start, end), Math.max(start, end));
    for (Span results : wanted.within(image).spans()) {
      LongPredicate begun =
          start <= end ? x -> at(x) >= results.first() : x -> at(x) <= results.last();
      LongPredicate unfinished =
          start <= end ? x -> at(x) <= results.last() : x -> at(x) >= results.first();
      found.add(
          new Span(
              furthest(piece.last(), piece.first(), begun),
              furthest(piece.first(), piece.last(), unfinished)));
    }
  }

  /** The last key on the way from one key to another that passes a test which the first passes. */
  private static long furthest(long from, long to, LongPredicate test) {
    if (test.test(to)) {
      return to;
    }
    long passes = from;
    long fails = to;
    while (true) {
      long middle = (passes & fails) + ((passes ^ fails) >> 1);
      if (middle == passes || middle == fails) {
        return passes;
      } else if (test.test(middle)) {
        passes = middle;
      } else {
        fails = middle;
      }
    }
  }

  private boolean isDefined(long key) {
    return function.apply(Keys.toConstant(type, key)).isPresent();
  }

  private long at(long key) {
    return Keys.of(function.apply(Keys.toConstant(type, key)).orElseThrow());
  }
}
