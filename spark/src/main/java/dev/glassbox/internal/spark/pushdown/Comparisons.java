package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.solver.Keys;
import dev.glassbox.internal.ir.solver.Ranges;
import dev.glassbox.internal.ir.solver.Term;
import dev.glassbox.internal.ir.solver.Values;
import dev.glassbox.internal.ir.solver.Values.Position;
import dev.glassbox.internal.spark.binding.Literals;
import dev.glassbox.internal.spark.binding.SqlTypes;
import dev.glassbox.internal.spark.compat.Reflection;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.BinaryComparison;
import org.apache.spark.sql.catalyst.expressions.Contains;
import org.apache.spark.sql.catalyst.expressions.EndsWith;
import org.apache.spark.sql.catalyst.expressions.EqualNullSafe;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GreaterThan;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.In;
import org.apache.spark.sql.catalyst.expressions.InSet;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.LessThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.StartsWith;
import org.apache.spark.sql.catalyst.expressions.StringPredicate;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.Decimal;

/** Tests against literals, with SQL's meaning: NaN is the greatest float, and -0.0 equals 0.0. */
final class Comparisons {
  private static final Ranges.Span ZEROS = new Ranges.Span(Keys.NEGATIVE_ZERO, Keys.ZERO);

  private static final int MAX_DECIMALS = 32;

  private Comparisons() {}

  static Optional<Term> of(Expression test, List<Term> operands) {
    Optional<Term> ordered = ordered(test, operands);
    if (ordered.isPresent()) {
      return ordered;
    } else if (test instanceof In) {
      List<Term> list = operands.subList(1, operands.size());
      return among(operands.get(0), list.stream().map(Comparisons::constant).toList());
    } else if (test instanceof InSet in) {
      DataType type = in.child().dataType();
      // A set of boxed floats has an equality of its own.
      return Keys.isFloating(SqlTypes.of(type).machineType())
          ? Optional.empty()
          : among(
              operands.get(0),
              Scala.list(Reflection.call(in.hset(), "toList")).stream()
                  .map(value -> Literals.toConstant(value, type))
                  .toList());
    } else if (test instanceof StringPredicate) {
      return match(test, operands.get(0), constant(operands.get(1)));
    } else if (test instanceof BinaryComparison) {
      boolean swapped = operands.get(0) instanceof Term.Literal;
      return constant(operands.get(swapped ? 0 : 1))
          .filter(literal -> literal.value() != null)
          .flatMap(literal -> compare(test, operands.get(swapped ? 1 : 0), literal, swapped));
    }
    return Optional.empty();
  }

  /** Adds the zero that SQL cannot tell from the other. */
  static Ranges withBothZeros(Ranges keys, Type type) {
    return Keys.isFloating(type) ? keys.absorbing(ZEROS) : keys;
  }

  /** A test of a decimal, or of the order of a text. Neither has exact keys. */
  private static Optional<Term> ordered(Expression test, List<Term> operands) {
    List<Expression> sides = Trees.children(test);
    if (test instanceof In
        && sides.size() > 1
        && sides.size() <= MAX_DECIMALS
        && sides.stream()
            .skip(1)
            .allMatch(side -> pivot(side).orElse(null) instanceof BigDecimal)) {
      return sides.stream()
          .skip(1)
          .<Term>map(
              side ->
                  new Term.Test(
                      operands.get(0),
                      new Values.Order(pivot(side).orElseThrow(), false, true, false)))
          .reduce(Term::or);
    } else if (!(test instanceof BinaryComparison) || test instanceof EqualNullSafe) {
      return Optional.empty();
    }
    boolean swapped = sides.get(0) instanceof Literal;
    boolean less = test instanceof LessThan || test instanceof LessThanOrEqual;
    boolean greater = test instanceof GreaterThan || test instanceof GreaterThanOrEqual;
    boolean strict = test instanceof LessThan || test instanceof GreaterThan;
    return pivot(sides.get(swapped ? 0 : 1))
        .filter(
            pivot -> less || greater || (test instanceof EqualTo && pivot instanceof BigDecimal))
        .map(
            pivot ->
                new Values.Order(
                    pivot, swapped ? greater : less, !strict, swapped ? less : greater))
        .map(order -> new Term.Test(operands.get(swapped ? 1 : 0), order));
  }

  private static Optional<Object> pivot(Expression side) {
    if (!(side instanceof Literal literal)) {
      return Optional.empty();
    } else if (literal.value() instanceof Decimal number) {
      return Optional.of(number.toJavaBigDecimal());
    }
    return Literals.toConstant(literal.value(), literal.dataType())
        .flatMap(Values::textOf)
        .filter(Texts::isAscii)
        .map(Object.class::cast);
  }

  private static Optional<Term> compare(
      Expression test, Term subject, Constant literal, boolean swapped) {
    Values equal = equalTo(List.of(literal));
    if (test instanceof EqualTo) {
      return Optional.of(new Term.Test(subject, equal));
    } else if (test instanceof EqualNullSafe) {
      return Optional.of(
          new Term.And(Term.not(new Term.IsNull(subject)), new Term.Test(subject, equal)));
    }
    if (!(equal instanceof Ranges keys)) {
      return Optional.empty();
    }
    boolean below = (test instanceof LessThan || test instanceof LessThanOrEqual) != swapped;
    boolean strict = test instanceof LessThan || test instanceof GreaterThan;
    Ranges.Span span = keys.spans().get(0);
    Ranges side =
        below != strict
            ? Ranges.between(Long.MIN_VALUE, span.last())
            : Ranges.between(span.first(), Long.MAX_VALUE);
    return Optional.of(new Term.Test(subject, strict ? side.complement() : side));
  }

  private static Optional<Term> among(Term subject, List<Optional<Constant>> list) {
    List<Constant> present =
        list.stream().flatMap(Optional::stream).filter(c -> c.value() != null).toList();
    if (present.isEmpty() || list.stream().anyMatch(Optional::isEmpty)) {
      return Optional.empty();
    }
    Term test = new Term.Test(subject, equalTo(present));
    return Optional.of(present.size() == list.size() ? test : Term.or(test, Term.nullLiteral()));
  }

  private static Optional<Term> match(Expression test, Term subject, Optional<Constant> part) {
    Map<Class<?>, Position> positions =
        Map.of(
            StartsWith.class, Position.START,
            EndsWith.class, Position.END,
            Contains.class, Position.ANYWHERE);
    Position position = positions.get(test.getClass());
    return position == null
        ? Optional.empty()
        : part.flatMap(Values::textOf)
            .map(text -> new Term.Test(subject, new Values.Match(position, text, false)));
  }

  private static Values equalTo(List<Constant> constants) {
    Type type = constants.get(0).type();
    if (type == Type.REF) {
      Stream<String> texts = constants.stream().flatMap(c -> Values.textOf(c).stream());
      return new Values.OneOf(texts.collect(Collectors.toSet()), false);
    }
    return withBothZeros(Ranges.of(constants.stream().mapToLong(Keys::of)), type);
  }

  private static Optional<Constant> constant(Term term) {
    return term instanceof Term.Literal literal ? Optional.of(literal.value()) : Optional.empty();
  }
}
