package dev.glassbox.internal.ir;

import java.util.List;
import java.util.Optional;

/** The meaning of each {@link Op}, on constants. */
public final class Folding {
  private Folding() {}

  /** The result, if the operands decide it. */
  public static Optional<Value> fold(Op op, List<Value> operands) {
    if (!(operands.get(0) instanceof Constant a)) {
      return Optional.empty();
    }
    if (op == Op.SELECT) {
      return Optional.of(operands.get(a.number().intValue() != 0 ? 1 : 2));
    }
    if (op == Op.IS_NULL) {
      return Optional.of(Constant.of(a.value() == null));
    }
    if (a.type() == Type.REF) {
      return Optional.empty();
    }
    if (operands.size() == 1) {
      return Optional.of(unary(op, a));
    }
    if (!(operands.get(1) instanceof Constant b)) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          switch (a.type()) {
            case I32, I64 -> integer(op, a.type(), a.number().longValue(), b.number().longValue());
            default -> floating(op, a.type(), a.number().doubleValue(), b.number().doubleValue());
          });
    } catch (ArithmeticException overflowOrDeadDivision) {
      return Optional.empty();
    }
  }

  private static Constant unary(Op op, Constant operand) {
    Number n = operand.number();
    return switch (op) {
      case TO_I32 -> Constant.of(n.intValue());
      case TO_I64 -> Constant.of(n.longValue());
      case TO_F32 -> Constant.of(n.floatValue());
      case TO_F64 -> Constant.of(n.doubleValue());
      case TO_BYTE -> Constant.of((int) n.byteValue());
      case TO_SHORT -> Constant.of((int) n.shortValue());
      case TO_CHAR -> Constant.of(n.intValue() & 0xFFFF);
      case NEG ->
          switch (operand.type()) {
            case I32 -> Constant.of(-n.intValue());
            case I64 -> Constant.of(-n.longValue());
            case F32 -> Constant.of(-n.floatValue());
            default -> Constant.of(-n.doubleValue());
          };
      default -> throw new IllegalArgumentException(op + " of " + operand);
    };
  }

  private static Constant integer(Op op, Type type, long a, long b) {
    boolean wide = type == Type.I64;
    if (op.isComparison()) {
      return Constant.of(holds(op, a < b, a == b, a > b));
    }
    int distance = (int) b & (wide ? 63 : 31);
    long result =
        switch (op) {
          case ADD -> a + b;
          case SUB -> a - b;
          case MUL -> a * b;
          case DIV -> a / b;
          case REM -> a % b;
          case ADD_EXACT -> Math.addExact(a, b);
          case SUB_EXACT -> Math.subtractExact(a, b);
          case MUL_EXACT -> Math.multiplyExact(a, b);
          case AND -> a & b;
          case OR -> a | b;
          case XOR -> a ^ b;
          case SHL -> a << distance;
          case SHR -> a >> distance;
          case USHR -> (wide ? a : a & 0xFFFFFFFFL) >>> distance;
          default -> throw new IllegalArgumentException(op + " of integers");
        };
    if (wide) {
      return Constant.of(result);
    }
    return Constant.of(op.mayThrow() ? Math.toIntExact(result) : (int) result);
  }

  // A double has more than twice a float's bits, so rounding twice gives the float result.
  private static Constant floating(Op op, Type type, double a, double b) {
    if (op.isComparison()) {
      return Constant.of(holds(op, a < b, a == b, a > b));
    }
    double result =
        switch (op) {
          case ADD -> a + b;
          case SUB -> a - b;
          case MUL -> a * b;
          case DIV -> a / b;
          case REM -> a % b;
          default -> throw new IllegalArgumentException(op + " of floats");
        };
    return type == Type.F32 ? Constant.of((float) result) : Constant.of(result);
  }

  private static boolean holds(Op comparison, boolean less, boolean equal, boolean greater) {
    return switch (comparison) {
      case EQ -> equal;
      case NE -> !equal;
      case LT -> less;
      case LE -> less || equal;
      case GT -> greater;
      default -> greater || equal;
    };
  }
}
