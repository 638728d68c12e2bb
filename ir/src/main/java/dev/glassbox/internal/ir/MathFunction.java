package dev.glassbox.internal.ir;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The JDK's functions of numbers whose meaning the solver and the built-in back end may rely on.
 * Each has one right result on every JVM, which {@code log} and {@code pow} do not.
 */
public enum MathFunction {
  ABS("abs"),
  MIN("min"),
  MAX("max"),
  FLOOR("floor"),
  CEIL("ceil"),
  RINT("rint"),
  ROUND("round"),
  SQRT("sqrt"),
  SIGNUM("signum"),
  FLOOR_DIV("floorDiv"),
  IS_NAN("isNaN");

  private static final Set<String> OWNERS =
      Set.of("java/lang/Math", "java/lang/StrictMath", "java/lang/Double", "java/lang/Float");

  private final String method;

  MathFunction(String method) {
    this.method = method;
  }

  public static Optional<MathFunction> of(Operation operation) {
    if (operation instanceof Routine routine
        && routine.kind() == Routine.Kind.STATIC
        && OWNERS.contains(routine.owner())) {
      return Arrays.stream(values()).filter(known -> known.method.equals(routine.name())).findAny();
    }
    return Optional.empty();
  }

  /** The result, unless the function throws. */
  public Optional<Constant> apply(List<Constant> operands) {
    Type type = operands.get(0).type();
    Number a = operands.get(0).number();
    Number b = operands.get(operands.size() - 1).number();
    if (type == Type.F32 || type == Type.F64) {
      return Optional.of(floating(type, a.doubleValue(), b.doubleValue()));
    }
    if (this == FLOOR_DIV && b.longValue() == 0) {
      return Optional.empty();
    }
    long result = integer(a.longValue(), b.longValue());
    return Optional.of(type == Type.I32 ? Constant.of((int) result) : Constant.of(result));
  }

  private long integer(long a, long b) {
    return switch (this) {
      case ABS -> a < 0 ? -a : a;
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case FLOOR_DIV -> Math.floorDiv(a, b);
      default -> throw new IllegalArgumentException(this + " of integers");
    };
  }

  private Constant floating(Type type, double a, double b) {
    if (this == IS_NAN) {
      return Constant.of(Double.isNaN(a));
    }
    if (this == ROUND) {
      return type == Type.F32 ? Constant.of(Math.round((float) a)) : Constant.of(Math.round(a));
    }
    double result =
        switch (this) {
          case ABS -> Math.abs(a);
          case MIN -> Math.min(a, b);
          case MAX -> Math.max(a, b);
          case FLOOR -> Math.floor(a);
          case CEIL -> Math.ceil(a);
          case RINT -> Math.rint(a);
          case SQRT -> Math.sqrt(a);
          case SIGNUM -> Math.signum(a);
          default -> throw new IllegalArgumentException(this + " of floats");
        };
    return type == Type.F32 ? Constant.of((float) result) : Constant.of(result);
  }
}
