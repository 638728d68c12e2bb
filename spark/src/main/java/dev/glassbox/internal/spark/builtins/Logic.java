package dev.glassbox.internal.spark.builtins;

import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GreaterThan;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.LessThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Not;
import org.apache.spark.sql.catalyst.expressions.Or;
import org.apache.spark.sql.types.DataTypes;

/**
 * Truth values that are never NULL. It writes no IS NOT NULL, which a filter would test ahead of
 * the calls before it.
 */
final class Logic {
  static final Expression TRUE = Literal.TrueLiteral();
  static final Expression FALSE = Literal.FalseLiteral();

  private static final Expression ZERO = new Literal(0, DataTypes.IntegerType);
  private static final Expression ONE = new Literal(1, DataTypes.IntegerType);

  private Logic() {}

  static Expression of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  static boolean isBoolean(Expression value) {
    return value.dataType().equals(DataTypes.BooleanType);
  }

  /** Whether these are all 0 or 1, and some are written as booleans. */
  static boolean areTruths(List<Expression> values) {
    return values.stream().anyMatch(Logic::isBoolean)
        && values.stream().allMatch(v -> isBoolean(v) || v.equals(ZERO) || v.equals(ONE));
  }

  /** Whether an I32 is other than 0. */
  static Expression truth(Expression value) {
    if (isBoolean(value)) {
      return value;
    } else if (value instanceof If choice) {
      return choose(choice.predicate(), truth(choice.trueValue()), truth(choice.falseValue()));
    }
    return value instanceof Literal ? of(!value.equals(ZERO)) : not(new EqualTo(value, ZERO));
  }

  /** A boolean as 0 or 1, and any other value as it is. */
  static Expression number(Expression value) {
    if (!isBoolean(value)) {
      return value;
    }
    return value instanceof Literal ? (value.equals(TRUE) ? ONE : ZERO) : new If(value, ONE, ZERO);
  }

  static Expression not(Expression test) {
    if (test instanceof Literal) {
      return of(test.equals(FALSE));
    } else if (test instanceof LessThan less) {
      return new GreaterThanOrEqual(less.left(), less.right());
    } else if (test instanceof LessThanOrEqual atMost) {
      return new GreaterThan(atMost.left(), atMost.right());
    } else if (test instanceof GreaterThan greater) {
      return new LessThanOrEqual(greater.left(), greater.right());
    } else if (test instanceof GreaterThanOrEqual atLeast) {
      return new LessThan(atLeast.left(), atLeast.right());
    }
    return test instanceof Not not ? not.child() : new Not(test);
  }

  static Expression and(Expression left, Expression right) {
    return choose(left, right, FALSE);
  }

  static Expression or(Expression left, Expression right) {
    return choose(left, TRUE, right);
  }

  static Expression choose(Expression test, Expression ifTrue, Expression otherwise) {
    if (test.equals(TRUE) || ifTrue.equals(otherwise)) {
      return ifTrue;
    } else if (test.equals(FALSE)) {
      return otherwise;
    } else if (isBoolean(ifTrue) != isBoolean(otherwise)) {
      UnaryOperator<Expression> same =
          areTruths(List.of(ifTrue, otherwise)) ? Logic::truth : Logic::number;
      return choose(test, same.apply(ifTrue), same.apply(otherwise));
    } else if (ifTrue.equals(FALSE) || otherwise.equals(TRUE)) {
      return otherwise.equals(TRUE) && ifTrue.equals(FALSE)
          ? not(test)
          : choose(not(test), otherwise, ifTrue);
    } else if (otherwise.equals(FALSE)) {
      return ifTrue.equals(TRUE) ? test : new And(test, ifTrue);
    }
    return ifTrue.equals(TRUE) ? new Or(test, otherwise) : new If(test, ifTrue, otherwise);
  }
}
