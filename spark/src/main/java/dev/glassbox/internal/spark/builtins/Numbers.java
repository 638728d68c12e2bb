package dev.glassbox.internal.spark.builtins;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Folding;
import dev.glassbox.internal.ir.MathFunction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.spark.binding.Literals;
import dev.glassbox.internal.spark.compat.Operators;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.Abs;
import org.apache.spark.sql.catalyst.expressions.Add;
import org.apache.spark.sql.catalyst.expressions.BinaryArithmetic;
import org.apache.spark.sql.catalyst.expressions.BitwiseAnd;
import org.apache.spark.sql.catalyst.expressions.BitwiseOr;
import org.apache.spark.sql.catalyst.expressions.BitwiseXor;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.DateFromUnixDate;
import org.apache.spark.sql.catalyst.expressions.Divide;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GreaterThan;
import org.apache.spark.sql.catalyst.expressions.GreaterThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.IntegralDivide;
import org.apache.spark.sql.catalyst.expressions.IsNaN;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.LessThan;
import org.apache.spark.sql.catalyst.expressions.LessThanOrEqual;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Multiply;
import org.apache.spark.sql.catalyst.expressions.Remainder;
import org.apache.spark.sql.catalyst.expressions.ShiftLeft;
import org.apache.spark.sql.catalyst.expressions.ShiftRight;
import org.apache.spark.sql.catalyst.expressions.ShiftRightUnsigned;
import org.apache.spark.sql.catalyst.expressions.Sqrt;
import org.apache.spark.sql.catalyst.expressions.Subtract;
import org.apache.spark.sql.catalyst.expressions.UnaryMinus;
import org.apache.spark.sql.catalyst.expressions.UnixDate;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** The IR's arithmetic in Spark's expressions. No operand is NULL. */
final class Numbers {
  private static final Map<Type, DataType> MACHINE_TYPES =
      Map.of(
          Type.I32,
          DataTypes.IntegerType,
          Type.I64,
          DataTypes.LongType,
          Type.F32,
          DataTypes.FloatType,
          Type.F64,
          DataTypes.DoubleType);

  private Numbers() {}

  static boolean isPrimitive(DataType type) {
    return MACHINE_TYPES.containsValue(type) || isNarrow(type);
  }

  static Expression literal(Constant constant) {
    DataType type = MACHINE_TYPES.get(constant.type());
    if (type == null) {
      throw new NoBuiltinException();
    }
    return requireKnown(Literals.of(constant, type));
  }

  /**
   * Refuses a value of a type that {@link #load} does not know, and the literal -0.0, which Spark
   * takes for equal to 0.0.
   */
  static Expression requireKnown(Expression stored) {
    DataType type = stored.dataType();
    if (constant(stored)
        .filter(c -> Double.compare(c.number().doubleValue(), -0.0) == 0)
        .isPresent()) {
      throw new NoBuiltinException();
    }
    if (isPrimitive(type)
        || List.of(DataTypes.BooleanType, DataTypes.DateType, DataTypes.StringType)
            .contains(type)) {
      return stored;
    }
    throw new NoBuiltinException();
  }

  /** A value of SQL as the IR sees it. */
  static Expression load(Expression stored) {
    if (stored.dataType().equals(DataTypes.DateType)) {
      return new UnixDate(stored);
    }
    return isNarrow(stored.dataType()) ? Operators.cast(stored, DataTypes.IntegerType) : stored;
  }

  /** A value of the IR as this type of SQL. */
  static Expression store(Expression value, DataType type) {
    if (type.equals(DataTypes.BooleanType)) {
      return Logic.truth(value);
    }
    Expression number = Logic.number(value);
    if (type.equals(DataTypes.DateType) && number.dataType().equals(DataTypes.IntegerType)) {
      return number instanceof UnixDate days ? days.child() : new DateFromUnixDate(number);
    } else if (isNarrow(type) || type.equals(number.dataType())) {
      return Operators.cast(number, type);
    }
    throw new NoBuiltinException();
  }

  static Expression apply(Op op, List<Expression> operands) {
    Optional<Expression> logical =
        Logic.areTruths(operands) ? logical(op, operands) : Optional.empty();
    if (logical.isPresent()) {
      return logical.get();
    }
    List<Expression> numbers = operands.stream().map(Logic::number).toList();
    if (!numbers.stream().allMatch(number -> isPrimitive(number.dataType()))) {
      throw new NoBuiltinException();
    }
    List<Value> constants = numbers.stream().<Value>flatMap(n -> constant(n).stream()).toList();
    if (constants.size() == numbers.size()) {
      return literal((Constant) Folding.fold(op, constants).orElseThrow(NoBuiltinException::new));
    }
    return numbers.size() == 1
        ? unary(op, numbers.get(0))
        : binary(op, numbers.get(0), numbers.get(1));
  }

  static Expression apply(MathFunction function, List<Expression> operands) {
    Expression a = Logic.number(operands.get(0));
    Expression b = Logic.number(operands.get(operands.size() - 1));
    return switch (function) {
      case ABS -> new Abs(a, false);
      case SQRT -> new Sqrt(a);
      case IS_NAN -> isNaN(a);
      case MIN, MAX -> {
        if (isFloating(a)) {
          throw new NoBuiltinException();
        }
        Expression first = apply(function == MathFunction.MIN ? Op.LT : Op.GT, List.of(a, b));
        yield Logic.choose(Logic.truth(first), a, b);
      }
      default -> throw new NoBuiltinException();
    };
  }

  private static Optional<Expression> logical(Op op, List<Expression> operands) {
    Expression a = Logic.truth(operands.get(0));
    Expression b = Logic.truth(operands.get(operands.size() - 1));
    return switch (op) {
      case AND -> Optional.of(Logic.and(a, b));
      case OR -> Optional.of(Logic.or(a, b));
      case EQ -> Optional.of(agree(a, b));
      case NE, XOR -> Optional.of(Logic.not(agree(a, b)));
      default -> Optional.empty();
    };
  }

  private static Expression agree(Expression a, Expression b) {
    if (a instanceof Literal) {
      return Logic.choose(a, b, Logic.not(b));
    }
    return b instanceof Literal ? agree(b, a) : new EqualTo(a, b);
  }

  private static Expression unary(Op op, Expression a) {
    return switch (op) {
      case NEG -> new UnaryMinus(a, false);
      case TO_I32 -> Operators.cast(a, DataTypes.IntegerType);
      case TO_I64 -> Operators.cast(a, DataTypes.LongType);
      case TO_F32 -> Operators.cast(a, DataTypes.FloatType);
      case TO_F64 -> Operators.cast(a, DataTypes.DoubleType);
      case TO_BYTE -> load(Operators.cast(a, DataTypes.ByteType));
      case TO_SHORT -> load(Operators.cast(a, DataTypes.ShortType));
      case TO_CHAR -> new BitwiseAnd(a, literal(Constant.of(0xFFFF)));
      default -> throw new NoBuiltinException();
    };
  }

  private static Expression binary(Op op, Expression a, Expression b) {
    return switch (op) {
      case ADD -> inOrder(Add.class, a, b);
      case MUL -> inOrder(Multiply.class, a, b);
      case SUB -> Operators.arithmetic(Subtract.class, a, b);
      case DIV -> divide(a, nonZero(b));
      case REM -> Operators.arithmetic(Remainder.class, a, nonZero(b));
      case AND -> new BitwiseAnd(a, b);
      case OR -> new BitwiseOr(a, b);
      case XOR -> new BitwiseXor(a, b);
      case SHL -> new ShiftLeft(a, b);
      case SHR -> new ShiftRight(a, b);
      case USHR -> new ShiftRightUnsigned(a, b);
      // In SQL, NaN is above every number and equal to itself.
      case LT -> unlessNaN(new LessThan(a, b), b);
      case LE -> unlessNaN(new LessThanOrEqual(a, b), b);
      case GT -> unlessNaN(new GreaterThan(a, b), a);
      case GE -> unlessNaN(new GreaterThanOrEqual(a, b), a);
      case EQ -> unlessNaN(new EqualTo(a, b), a instanceof Literal ? a : b);
      case NE -> Logic.not(binary(Op.EQ, a, b));
      default -> throw new NoBuiltinException();
    };
  }

  /**
   * Spark takes {@code (a + b) + c} and {@code a + (b + c)} for one subexpression, even on floats.
   * A tag keeps each step apart from its neighbours.
   */
  private static Expression inOrder(
      Class<? extends BinaryArithmetic> operator, Expression a, Expression b) {
    UnaryOperator<Expression> apart =
        step -> operator.isInstance(step) && isFloating(step) ? new KnownNotNull(step) : step;
    return apart.apply(Operators.arithmetic(operator, apart.apply(a), apart.apply(b)));
  }

  /** Spark divides only longs and doubles. Rounding a float's quotient twice gives the same. */
  private static Expression divide(Expression a, Expression b) {
    Op widen = isFloating(a) ? Op.TO_F64 : Op.TO_I64;
    Expression quotient =
        Operators.arithmetic(
            isFloating(a) ? Divide.class : IntegralDivide.class,
            apply(widen, List.of(a)),
            apply(widen, List.of(b)));
    return Operators.cast(quotient, a.dataType());
  }

  /** A float divided by zero is NULL in SQL. The graph itself sees to integers. */
  private static Expression nonZero(Expression divisor) {
    if (isFloating(divisor)
        && constant(divisor).filter(c -> c.number().doubleValue() != 0).isEmpty()) {
      throw new NoBuiltinException();
    }
    return divisor;
  }

  private static Expression unlessNaN(Expression comparison, Expression operand) {
    return Logic.and(comparison, Logic.not(isNaN(operand)));
  }

  private static Expression isNaN(Expression value) {
    if (!isFloating(value)) {
      return Logic.FALSE;
    } else if (value instanceof Cast cast && !isFloating(cast.child())) {
      return Logic.FALSE;
    }
    return constant(value)
        .map(constant -> Logic.of(Double.isNaN(constant.number().doubleValue())))
        .orElseGet(() -> new IsNaN(value));
  }

  private static Optional<Constant> constant(Expression value) {
    return value instanceof Literal literal
        ? Literals.toConstant(literal.value(), literal.dataType()).filter(c -> c.type() != Type.REF)
        : Optional.empty();
  }

  private static boolean isFloating(Expression value) {
    return value.dataType().equals(DataTypes.FloatType)
        || value.dataType().equals(DataTypes.DoubleType);
  }

  private static boolean isNarrow(DataType type) {
    return type.equals(DataTypes.ByteType) || type.equals(DataTypes.ShortType);
  }
}
