package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.numbers.Arithmetic;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Arithmetic and comparison of numbers whose types are known. An int past 64 bits replays. */
final class Numerics {
  private static final int MAX_MULTIPLIED_POWER = 8;
  private static final Routine COMPARE =
      Routines.pure(Arithmetic.class, "compare", long.class, double.class);

  private interface Binary {
    @Nullable Val apply(Val a, Val b, boolean areInts);
  }

  private final Evaluator e;

  Numerics(Evaluator e) {
    this.e = e;
  }

  void register(Intrinsics table) {
    on(table, "add", (a, b, ints) -> ring(Op.ADD, Op.ADD_EXACT, a, b, ints));
    on(table, "sub", (a, b, ints) -> ring(Op.SUB, Op.SUB_EXACT, a, b, ints));
    on(table, "mul", (a, b, ints) -> ring(Op.MUL, Op.MUL_EXACT, a, b, ints));
    on(table, "truediv", this::divide);
    on(table, "floordiv", (a, b, ints) -> floored("floorDivide", a, b, ints));
    on(table, "mod", (a, b, ints) -> floored("modulo", a, b, ints));
    on(table, "pow", this::power);
    on(table, "and_", (a, b, ints) -> ints ? bitwise(Op.AND, a, b) : null);
    on(table, "or_", (a, b, ints) -> ints ? bitwise(Op.OR, a, b) : null);
    on(table, "xor", (a, b, ints) -> ints ? bitwise(Op.XOR, a, b) : null);
    on(table, "lshift", (a, b, ints) -> ints ? ofLongs("shiftLeft", a, b) : null);
    on(table, "rshift", (a, b, ints) -> ints ? ofLongs("shiftRight", a, b) : null);
    on(table, "eq", (a, b, ints) -> compare(Op.EQ, a, b, ints));
    on(table, "lt", (a, b, ints) -> compare(Op.LT, a, b, ints));
    on(table, "le", (a, b, ints) -> compare(Op.LE, a, b, ints));
    onOne(table, "operator.neg", this::negate);
    onOne(table, "operator.pos", a -> isFloat(a) ? a : Values.integer(e.values.asLong(a)));
    onOne(table, "operator.invert", a -> e.shapeOf(a).is("int") ? invert(a) : null);
    onOne(table, "int", a -> isFloat(a) ? null : Values.integer(e.values.asLong(a)));
    onOne(table, "float", a -> Values.real(e.values.asDouble(a)));
    table.on("int", 2, a -> checkBase(a.get(0), a.get(1)));
  }

  /** Python refuses a bad base before it refuses to read None. */
  private @Nullable Val checkBase(Val digits, Val base) {
    Long known = Val.constant(base, Long.class);
    boolean isUsual = known != null && known >= 2 && known <= Character.MAX_RADIX;
    if (isUsual || !e.shapeOf(base).is("int") || !e.present(digits).equals(Val.NONE)) {
      return null;
    }
    throw e.calls.redirect("native.int_of_none", base);
  }

  private void on(Intrinsics table, String name, Binary rule) {
    table.on(
        "operator." + name,
        2,
        operands -> {
          if (!operands.stream().allMatch(this::isNumberOrNone)) {
            return null;
          }
          Val a = e.present(operands.get(0));
          Val b = e.present(operands.get(1));
          if (a.equals(Val.NONE) || b.equals(Val.NONE)) {
            throw e.raise(PyError.TYPE);
          }
          boolean areConstants = a instanceof Val.Const && b instanceof Val.Const;
          return areConstants && !name.equals("pow")
              ? null
              : rule.apply(a, b, !isFloat(a) && !isFloat(b));
        });
  }

  private void onOne(
      Intrinsics table, String name, java.util.function.Function<Val, @Nullable Val> rule) {
    table.on(
        name,
        1,
        operands -> {
          if (!isNumberOrNone(operands.get(0))) {
            return null;
          }
          Val a = e.present(operands.get(0));
          if (a.equals(Val.NONE)) {
            throw e.raise(PyError.TYPE);
          }
          return a instanceof Val.Const && !Registry.models(name).isEmpty() ? null : rule.apply(a);
        });
  }

  private boolean isNumberOrNone(Val value) {
    return value.equals(Val.NONE) || e.shapeOf(value).isNumber();
  }

  private boolean isFloat(Val value) {
    return e.shapeOf(value).is("float");
  }

  private Val ring(Op op, Op exact, Val a, Val b, boolean areInts) {
    return areInts
        ? Values.integer(ring(op, exact, e.values.asLong(a), e.values.asLong(b)))
        : Values.real(e.out.add(op, e.values.asDouble(a), e.values.asDouble(b)));
  }

  private Value ring(Op op, Op exact, Value a, Value b) {
    return e.out.add(Bounds.of(a).apply(op, Bounds.of(b)) == null ? exact : op, a, b);
  }

  private Val negate(Val a) {
    return isFloat(a)
        ? Values.real(e.out.add(Op.NEG, e.values.asDouble(a)))
        : Values.integer(ring(Op.SUB, Op.SUB_EXACT, Constant.of(0L), e.values.asLong(a)));
  }

  private Val invert(Val a) {
    return Values.integer(e.out.add(Op.XOR, e.values.asLong(a), Constant.of(-1L)));
  }

  private void refuseZero(Val divisor) {
    Value number = e.values.unboxed(divisor);
    if (!(number instanceof Constant known && known.number().doubleValue() != 0)) {
      e.raiseIf(e.out.add(Op.EQ, number, Constant.zero(number.type())), PyError.ZERO_DIVISION);
    }
  }

  private boolean fitsDouble(Val number) {
    return isFloat(number) || Bounds.of(e.values.asLong(number)).fitsDouble();
  }

  private Val divide(Val a, Val b, boolean areInts) {
    refuseZero(b);
    if (areInts && !(fitsDouble(a) && fitsDouble(b))) {
      Routine divide = Routines.partial(Arithmetic.class, "divide", long.class, long.class);
      return Values.real(e.out.add(divide, e.values.asLong(a), e.values.asLong(b)));
    }
    return Values.real(e.out.add(Op.DIV, e.values.asDouble(a), e.values.asDouble(b)));
  }

  private Val floored(String method, Val a, Val b, boolean areInts) {
    refuseZero(b);
    if (!areInts) {
      Routine routine = Routines.partial(Arithmetic.class, method, double.class, double.class);
      return Values.real(e.attempt(routine, e.values.asDouble(a), e.values.asDouble(b)));
    }
    Long known = Val.constant(b, Long.class);
    if (known == null || known <= 0) {
      return ofLongs(method, a, b);
    }
    Value dividend = e.values.asLong(a);
    Value divisor = Constant.of(known);
    Value remainder = e.out.add(Op.REM, dividend, divisor);
    Value isBelow = e.out.add(Op.LT, remainder, Constant.of(0L));
    boolean isModulo = method.equals("modulo");
    Value truncated = isModulo ? remainder : e.out.add(Op.DIV, dividend, divisor);
    Value mended = e.out.add(Op.ADD, truncated, isModulo ? divisor : Constant.of(-1L));
    return Values.integer(e.out.add(Op.SELECT, isBelow, mended, truncated));
  }

  private Val ofLongs(String method, Val a, Val b) {
    Routine routine = Routines.partial(Arithmetic.class, method, long.class, long.class);
    return Values.integer(e.attempt(routine, e.values.asLong(a), e.values.asLong(b)));
  }

  private @Nullable Val power(Val a, Val b, boolean areInts) {
    Long exponent = Val.constant(b, Long.class);
    Long known = Val.constant(a, Long.class);
    if (known != null && exponent != null) {
      // The model is never folded, since other powers depend on the executor's C library.
      boolean isWhole = exponent >= 0 && exponent <= Long.SIZE;
      BigInteger power = isWhole ? BigInteger.valueOf(known).pow(exponent.intValue()) : null;
      return power != null && power.bitLength() < Long.SIZE
          ? Val.Const.of(power.longValue())
          : null;
    }
    if (!areInts || exponent == null || exponent < 1 || exponent > MAX_MULTIPLIED_POWER) {
      return null;
    }
    Value base = e.values.asLong(a);
    Value power = base;
    for (long i = 1; i < exponent; i++) {
      power = ring(Op.MUL, Op.MUL_EXACT, power, base);
    }
    return Values.integer(power);
  }

  private Val bitwise(Op op, Val a, Val b) {
    return e.shapeOf(a).is("bool") && e.shapeOf(b).is("bool")
        ? Values.truth(e.out.add(op, e.values.unboxed(a), e.values.unboxed(b)))
        : Values.integer(e.out.add(op, e.values.asLong(a), e.values.asLong(b)));
  }

  private Val compare(Op op, Val a, Val b, boolean areInts) {
    if (areInts) {
      return Values.truth(e.out.add(op, e.values.asLong(a), e.values.asLong(b)));
    } else if ((fitsDouble(a) && fitsDouble(b)) || isSmall(a) || isSmall(b)) {
      return Values.truth(e.out.add(op, e.values.asDouble(a), e.values.asDouble(b)));
    }
    boolean swapped = isFloat(a);
    Value sign =
        e.out.add(COMPARE, e.values.asLong(swapped ? b : a), e.values.asDouble(swapped ? a : b));
    Value isEqual = e.out.add(Op.EQ, sign, Constant.of(0));
    Value isBelow = e.out.add(Op.EQ, sign, Constant.of(swapped ? 1 : -1));
    return Values.truth(
        op == Op.EQ ? isEqual : op == Op.LT ? isBelow : e.out.add(Op.OR, isEqual, isBelow));
  }

  /** Rounding an int to a float cannot carry it to or past a float that is this small. */
  private static boolean isSmall(Val number) {
    Double known = Val.constant(number, Double.class);
    return known != null && Math.abs(known) < 0x1p53;
  }
}
