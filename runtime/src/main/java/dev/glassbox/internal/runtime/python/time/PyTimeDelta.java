package dev.glassbox.internal.runtime.python.time;

import static dev.glassbox.internal.runtime.python.time.Micros.PER_DAY;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_HOUR;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_MINUTE;
import static dev.glassbox.internal.runtime.python.time.Micros.PER_SECOND;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.Operator;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.PyType;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.numbers.Arithmetic;
import dev.glassbox.internal.runtime.text.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A {@code datetime.timedelta}. One beyond a long of microseconds, 292,000 years, gives up. */
@PyType("datetime.timedelta")
public final class PyTimeDelta extends PyObject {
  private static final long serialVersionUID = 1L;

  private final long micros;

  private PyTimeDelta(long micros) {
    this.micros = micros;
  }

  public static PyTimeDelta of(long days, long seconds, long micros) {
    long whole = Micros.sum(Micros.product(days, PER_DAY), Micros.product(seconds, PER_SECOND));
    return ofMicros(Micros.sum(whole, micros));
  }

  public static PyTimeDelta ofMicros(long micros) {
    if (micros == Long.MIN_VALUE) {
      throw GiveUp.onRow();
    }
    return new PyTimeDelta(micros);
  }

  public long totalMicros() {
    return micros;
  }

  @Model(value = "datetime.timedelta.days", mayFail = false)
  public long days() {
    return Math.floorDiv(micros, PER_DAY);
  }

  @Model(value = "datetime.timedelta.seconds", mayFail = false)
  public long seconds() {
    return Math.floorMod(micros, PER_DAY) / PER_SECOND;
  }

  @Model(value = "datetime.timedelta.microseconds", mayFail = false)
  public long microseconds() {
    return Math.floorMod(micros, PER_SECOND);
  }

  @Model(value = "datetime.timedelta.total_seconds(self, /)", mayFail = false)
  public double totalSeconds() {
    return Arithmetic.divide(micros, PER_SECOND);
  }

  @Model("operator.add(a, b, /)")
  public PyTimeDelta plus(PyTimeDelta other) {
    return ofMicros(Micros.sum(micros, other.micros));
  }

  @Model("operator.sub(a, b, /)")
  public PyTimeDelta minus(PyTimeDelta other) {
    return ofMicros(Micros.sum(micros, -other.micros));
  }

  @Model("operator.mul(a, b, /)")
  public PyTimeDelta times(long factor) {
    return ofMicros(Micros.product(micros, factor));
  }

  @Model("operator.mul(a, b, /)")
  public PyTimeDelta times(double factor) {
    return rounded(BigDecimal.valueOf(micros).multiply(exactly(factor)), BigDecimal.ONE);
  }

  @Model("operator.mul(a, b, /)")
  public static PyTimeDelta product(long factor, PyTimeDelta delta) {
    return delta.times(factor);
  }

  @Model("operator.mul(a, b, /)")
  public static PyTimeDelta product(double factor, PyTimeDelta delta) {
    return delta.times(factor);
  }

  @Model("operator.truediv(a, b, /)")
  public double over(PyTimeDelta other) {
    return Arithmetic.divide(micros, other.micros);
  }

  @Model("operator.truediv(a, b, /)")
  public PyTimeDelta over(long divisor) {
    return rounded(BigDecimal.valueOf(micros), BigDecimal.valueOf(divisor));
  }

  @Model("operator.truediv(a, b, /)")
  public PyTimeDelta over(double divisor) {
    return rounded(BigDecimal.valueOf(micros), exactly(divisor));
  }

  @Model("operator.floordiv(a, b, /)")
  public long floorOver(PyTimeDelta other) {
    return Math.floorDiv(micros, nonZero(other.micros));
  }

  @Model("operator.floordiv(a, b, /)")
  public PyTimeDelta floorOver(long divisor) {
    return ofMicros(Math.floorDiv(micros, nonZero(divisor)));
  }

  @Model("operator.mod(a, b, /)")
  public PyTimeDelta modulo(PyTimeDelta other) {
    return ofMicros(Math.floorMod(micros, nonZero(other.micros)));
  }

  @Model(value = "divmod(x, y, /)", returns = "tuple[int,datetime.timedelta]")
  public PyTuple quotientAndRest(PyTimeDelta other) {
    return PyTuple.of(floorOver(other), modulo(other));
  }

  @Model(value = "operator.eq(a, b, /)", mayFail = false)
  public boolean isAsLongAs(PyTimeDelta other) {
    return micros == other.micros;
  }

  @Model(value = "operator.lt(a, b, /)", mayFail = false)
  public boolean isLessThan(PyTimeDelta other) {
    return micros < other.micros;
  }

  @Model(value = "operator.le(a, b, /)", mayFail = false)
  public boolean isAtMost(PyTimeDelta other) {
    return micros <= other.micros;
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw PyError.ZERO_DIVISION;
    }
    return divisor;
  }

  private static BigDecimal exactly(double value) {
    return new BigDecimal(Operands.finite(value));
  }

  private static PyTimeDelta rounded(BigDecimal dividend, BigDecimal divisor) {
    nonZero(divisor.signum());
    BigInteger nearest = dividend.divide(divisor, 0, RoundingMode.HALF_EVEN).toBigInteger();
    if (nearest.bitLength() >= Long.SIZE) {
      throw GiveUp.onRow();
    }
    return ofMicros(nearest.longValue());
  }

  @Override
  public Object binary(Operator operator, @Nullable Object other, boolean reflected) {
    if (other instanceof PyTimeDelta delta) {
      return reflected ? delta.withDelta(operator, this) : withDelta(operator, delta);
    } else if (other instanceof Boolean || other instanceof BigInteger) {
      throw GiveUp.onRow();
    } else if (reflected && operator != Operator.MUL) {
      return NOT_IMPLEMENTED;
    } else if (other instanceof Long number) {
      return switch (operator) {
        case MUL -> times(number.longValue());
        case TRUEDIV -> over(number.longValue());
        case FLOORDIV -> floorOver(number.longValue());
        default -> NOT_IMPLEMENTED;
      };
    } else if (other instanceof Double number) {
      return switch (operator) {
        case MUL -> times(number.doubleValue());
        case TRUEDIV -> over(number.doubleValue());
        default -> NOT_IMPLEMENTED;
      };
    }
    return NOT_IMPLEMENTED;
  }

  private Object withDelta(Operator operator, PyTimeDelta other) {
    return switch (operator) {
      case ADD -> plus(other);
      case SUB -> minus(other);
      case TRUEDIV -> (Object) over(other);
      case FLOORDIV -> (Object) floorOver(other);
      case MOD -> modulo(other);
      default -> NOT_IMPLEMENTED;
    };
  }

  @Override
  @Model(value = "operator.neg(a, /)", mayFail = false)
  public PyTimeDelta negated() {
    return new PyTimeDelta(-micros);
  }

  @Override
  @Model(value = "abs(x, /)", mayFail = false)
  public PyTimeDelta absolute() {
    return new PyTimeDelta(Math.abs(micros));
  }

  @Override
  @Model(value = "operator.truth(a, /)", mayFail = false)
  public boolean isTrue() {
    return micros != 0;
  }

  @Override
  public boolean isEqualTo(@Nullable Object other) {
    return other instanceof PyTimeDelta delta ? isAsLongAs(delta) : Operands.equalsForeign(other);
  }

  @Override
  public boolean isBelow(@Nullable Object other, boolean orEqual) {
    if (other instanceof PyTimeDelta delta) {
      return orEqual ? isAtMost(delta) : isLessThan(delta);
    }
    throw Operands.unordered(other);
  }

  @Override
  public boolean isAbove(@Nullable Object other, boolean orEqual) {
    return !isBelow(other, !orEqual);
  }

  @Override
  public int keyHash() {
    return Long.hashCode(micros);
  }

  @Override
  public Text str() {
    Pen pen = new Pen(32);
    if (days() != 0) {
      pen.number(days()).ascii(Math.abs(days()) == 1 ? " day, " : " days, ");
    }
    long rest = Math.floorMod(micros, PER_DAY);
    pen.number(rest / PER_HOUR).ascii(':').digits((int) (rest / PER_MINUTE % 60), 2).ascii(':');
    return pen.digits((int) (rest / PER_SECOND % 60), 2).fraction(rest).toText();
  }

  @Override
  public Text repr() {
    String arguments =
        argument("days", days())
            + argument("seconds", seconds())
            + argument("microseconds", microseconds());
    return Text.of("datetime.timedelta(" + (micros == 0 ? "0" : arguments.substring(2)) + ")");
  }

  private static String argument(String name, long value) {
    return value == 0 ? "" : ", " + name + "=" + value;
  }
}
