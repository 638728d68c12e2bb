package dev.glassbox.internal.runtime.python.numbers;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.boundary.NumpyScalar;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.time.PyDate;
import dev.glassbox.internal.runtime.python.time.PyDateTime;
import dev.glassbox.internal.runtime.python.time.PyTimeDelta;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Operations on a bool, int or float in its box. Operands must pass {@link #isNumber}. */
public final class Numbers {
  private Numbers() {}

  public static boolean isNumber(@Nullable Object value) {
    return value instanceof Double || isInteger(value);
  }

  /** Whether it is an int or a bool. */
  public static boolean isInteger(@Nullable Object value) {
    return value instanceof Long || value instanceof Boolean || value instanceof BigInteger;
  }

  /** A power that needs the C library gives up: {@code Powers} has that. */
  public static Object binary(Operator operator, Object a, Object b) {
    if (operator == Operator.POW) {
      return Powers.of(a, b, null);
    } else if (a instanceof Long x && b instanceof Long y) {
      return ofLongs(operator, x, y);
    } else if (a instanceof Double || b instanceof Double) {
      return ofFloats(operator, a, b);
    } else if (a instanceof BigInteger || b instanceof BigInteger) {
      return BigInts.binary(operator, BigInts.of(a), BigInts.of(b));
    }
    Object result = ofLongs(operator, small(a), small(b));
    boolean isLogical =
        operator == Operator.AND_ || operator == Operator.OR_ || operator == Operator.XOR;
    return isLogical && a instanceof Boolean && b instanceof Boolean ? small(result) != 0 : result;
  }

  private static Object ofLongs(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) >= 0 ? a + b : widely(operator, a, b);
      case SUB -> ((a ^ b) & (a ^ (a - b))) >= 0 ? a - b : widely(operator, a, b);
      case MUL -> productFits(a, b) ? a * b : widely(operator, a, b);
      case TRUEDIV -> Arithmetic.divide(a, b);
      case FLOORDIV -> b != -1 ? Arithmetic.floorDivide(a, b) : widely(operator, a, b);
      case MOD -> Arithmetic.modulo(a, b);
      case LSHIFT -> b >= 0 && Arithmetic.fitsShifted(a, b) ? a << b : widely(operator, a, b);
      case RSHIFT -> Arithmetic.shiftRight(a, b);
      case AND_ -> a & b;
      case OR_ -> a | b;
      case XOR -> a ^ b;
      case POW -> throw GiveUp.onRow();
    };
  }

  static boolean productFits(long a, long b) {
    return Math.multiplyHigh(a, b) == (a * b) >> 63;
  }

  private static Object widely(Operator operator, long a, long b) {
    return BigInts.binary(operator, BigInteger.valueOf(a), BigInteger.valueOf(b));
  }

  private static double ofFloats(Operator operator, Object a, Object b) {
    return switch (operator) {
      case ADD -> toReal(a) + toReal(b);
      case SUB -> toReal(a) - toReal(b);
      case MUL -> toReal(a) * toReal(b);
      case TRUEDIV -> divide(toReal(a), toReal(b));
      case FLOORDIV -> Arithmetic.floorDivide(toReal(a), toReal(b));
      case MOD -> Arithmetic.modulo(toReal(a), toReal(b));
      default -> throw PyError.TYPE;
    };
  }

  private static double divide(double a, double b) {
    if (b == 0) {
      throw PyError.ZERO_DIVISION;
    }
    return a / b;
  }

  public static boolean areEqual(Object a, Object b) {
    return compare(a, b) == 0;
  }

  public static boolean isBelow(Object a, Object b, boolean orEqual) {
    int order = compare(a, b);
    return order < 0 || (orEqual && order == 0);
  }

  /** Gives -1, 0, 1 or {@link Arithmetic#UNORDERED}. */
  private static int compare(Object a, Object b) {
    if (a instanceof Double x) {
      if (b instanceof Double y) {
        return x < y ? -1 : x > y ? 1 : x <= y ? 0 : Arithmetic.UNORDERED;
      }
      int reverse = compare(b, a);
      return reverse == Arithmetic.UNORDERED ? reverse : -reverse;
    } else if (b instanceof Double y) {
      if (a instanceof BigInteger big) {
        return Double.isFinite(y)
            ? new BigDecimal(big).compareTo(new BigDecimal(y))
            : Arithmetic.compare(0, y);
      }
      return Arithmetic.compare(small(a), y);
    } else if (a instanceof BigInteger || b instanceof BigInteger) {
      return BigInts.of(a).compareTo(BigInts.of(b));
    }
    return Long.compare(small(a), small(b));
  }

  /** It is {@code Long.hashCode} for whatever equals a long. NaN gives up: its identity counts. */
  public static int keyHash(Object number) {
    if (number instanceof Double boxed) {
      double value = boxed;
      if (Double.isNaN(value)) {
        throw GiveUp.onRow();
      }
      long whole = (long) value;
      return Arithmetic.compare(whole, value) == 0 ? Long.hashCode(whole) : Double.hashCode(value);
    }
    return number instanceof BigInteger big
        ? Double.hashCode(big.doubleValue())
        : Long.hashCode(small(number));
  }

  public static Object negated(Object number) {
    return number instanceof Double value ? (Object) (-value) : binary(Operator.SUB, 0L, number);
  }

  public static Object absolute(Object number) {
    if (number instanceof Double value) {
      return Math.abs(value);
    }
    return isBelow(number, 0L, false) ? negated(number) : plain(number);
  }

  public static Text repr(Object number) {
    if (number instanceof Double value) {
      return Reprs.ofFloat(value);
    } else if (number instanceof Long value) {
      return Reprs.ofInt(value);
    }
    return number instanceof Boolean value ? Reprs.ofBool(value) : Text.of(number.toString());
  }

  /** An int in its proper box. A huge one gives up. */
  public static Object normalised(BigInteger value) {
    int bits = value.bitLength();
    if (bits > BigInts.MAX_BITS) {
      throw GiveUp.onRow();
    }
    return bits < 64 ? (Object) value.longValue() : value;
  }

  /** Any value, as {@code math.sqrt} would take it. */
  public static double toReal(@Nullable Object value) {
    if (value instanceof Double real) {
      return real;
    } else if (value instanceof Long whole) {
      return (double) whole;
    } else if (value instanceof Boolean truth) {
      return truth ? 1 : 0;
    } else if (value instanceof BigInteger big) {
      return BigInts.toDouble(big);
    } else if (value instanceof PyDecimal decimal) {
      return decimal.toFloat();
    } else if (value instanceof NumpyScalar scalar) {
      return scalar.toFloat();
    }
    throw wrongType(value);
  }

  /** The error for what is no number. It gives up unless the value surely cannot turn into one. */
  static PyError wrongType(@Nullable Object value) {
    if (value instanceof PyObject && !isNeverNumber(value)) {
      throw GiveUp.onRow();
    }
    return PyError.TYPE;
  }

  static boolean isNeverNumber(@Nullable Object value) {
    return value == null
        || value instanceof PyList
        || value instanceof PyTuple
        || value instanceof PyDict
        || value instanceof PyDate
        || value instanceof PyDateTime
        || value instanceof PyTimeDelta;
  }

  /** Any value, where Python wants an int. */
  static BigInteger toInteger(@Nullable Object value) {
    if (value == null || !isInteger(value)) {
      throw wrongType(value);
    }
    return BigInts.of(value);
  }

  /** Turns a bool into an int. */
  static Object plain(Object number) {
    return number instanceof Boolean ? (Object) small(number) : number;
  }

  /** Takes a bool, or an int of 64 bits. */
  static long small(Object integer) {
    if (integer instanceof Long value) {
      return value;
    } else if (integer instanceof Boolean truth) {
      return truth ? 1 : 0;
    }
    throw GiveUp.onRow();
  }
}
