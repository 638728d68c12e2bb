package dev.glassbox.internal.ir.drawn;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.testing.Probes;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Picks and computes values for {@link RandomGraphs}, with a liking for edge cases. */
final class RandomValues {
  private static final List<Long> INTEGERS =
      List.of(0L, 0L, 1L, 1L, -1L, 2L, 3L, 33L, 70_000L, 0x7FFFFFFFL, -0x80000000L, Long.MIN_VALUE);
  private static final List<Double> FLOATS =
      List.of(0.0, -0.0, 1.0, -2.5, 0.1, 3e19, Double.NaN, Double.NEGATIVE_INFINITY);
  private static final List<Type> NUMBERS =
      List.of(Type.I32, Type.I32, Type.I64, Type.F32, Type.F64);
  private static final List<Op> COMPARISONS = List.of(Op.EQ, Op.NE, Op.LT, Op.LE, Op.GT, Op.GE);
  private static final List<Op> FLOAT_OPS = List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.REM);
  private static final List<Op> INTEGER_OPS =
      List.of(
          Op.ADD, Op.SUB, Op.MUL, Op.AND, Op.OR, Op.XOR, Op.ADD_EXACT, Op.SUB_EXACT, Op.MUL_EXACT);

  private final Random random;

  RandomValues(Random random) {
    this.random = random;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  Constant constant(Type type) {
    return switch (type) {
      case I32 -> Constant.of(oneOf(INTEGERS).intValue());
      case I64 -> Constant.of(oneOf(INTEGERS).longValue());
      case F32 -> Constant.of(oneOf(FLOATS).floatValue());
      case F64 -> Constant.of(oneOf(FLOATS).doubleValue());
      default ->
          random.nextBoolean() ? Constant.NULL : Constant.javaString("s" + random.nextInt(3));
    };
  }

  /** Recent values are the likeliest, so that results depend on long chains. */
  Value pick(List<Value> scope, Type type) {
    for (int i = scope.size() - 1; i >= 0; i--) {
      if (scope.get(i).type() == type && random.nextInt(5) < 2) {
        return scope.get(i);
      }
    }
    return constant(type);
  }

  Value condition(Block block, List<Value> scope) {
    Value condition = random.nextInt(3) == 0 ? pick(scope, Type.I32) : test(block, scope);
    if (random.nextBoolean()) {
      scope.add(condition);
    }
    return condition;
  }

  Value test(Block block, List<Value> scope) {
    if (random.nextInt(6) == 0) {
      return block.add(Op.IS_NULL, pick(scope, Type.REF));
    }
    Type type = oneOf(NUMBERS);
    return block.add(oneOf(COMPARISONS), pick(scope, type), operand(scope, type));
  }

  Value compute(Block block, List<Value> scope, Type type) {
    int kind = random.nextInt(10);
    if (kind == 0) {
      return block.add(
          Op.SELECT, condition(block, scope), operand(scope, type), operand(scope, type));
    } else if (kind == 1) {
      Value index = block.add(Op.AND, pick(scope, Type.I32), Constant.of(1));
      return block.add(new Operation.Table(List.of(constant(type), constant(type))), index);
    } else if (type == Type.REF) {
      return block.add(Probes.NAME, operand(scope, Type.I32));
    } else if (kind == 2) {
      return block.add(conversionTo(type), pick(scope, oneOf(NUMBERS)));
    } else if (kind == 3) {
      return block.add(Op.NEG, pick(scope, type));
    } else if (type == Type.F32 || type == Type.F64) {
      return block.add(oneOf(FLOAT_OPS), operand(scope, type), operand(scope, type));
    } else if (kind == 4) {
      Op shift = oneOf(List.of(Op.SHL, Op.SHR, Op.USHR));
      return block.add(shift, pick(scope, type), operand(scope, Type.I32));
    } else if (kind == 5) {
      Value one = type == Type.I32 ? Constant.of(1) : Constant.of(1L);
      Value divisor = block.add(Op.OR, operand(scope, type), one);
      return block.add(random.nextBoolean() ? Op.DIV : Op.REM, pick(scope, type), divisor);
    } else if (kind <= 7 && type == Type.I32) {
      return otherInteger(block, scope);
    }
    return block.add(oneOf(INTEGER_OPS), operand(scope, type), operand(scope, type));
  }

  private Value otherInteger(Block block, List<Value> scope) {
    Type keyType = random.nextBoolean() ? Type.I32 : Type.I64;
    List<Constant> keys = Stream.generate(() -> constant(keyType)).limit(5).distinct().toList();
    return switch (random.nextInt(4)) {
      case 0 -> test(block, scope);
      case 1 -> block.add(Probes.MEASURE, pick(scope, Type.REF));
      case 2 -> block.add(Probes.HALVE, operand(scope, Type.I32));
      default -> block.add(new Operation.IndexIn(keys), pick(scope, keyType));
    };
  }

  private Op conversionTo(Type type) {
    return switch (type) {
      case I32 -> oneOf(List.of(Op.TO_I32, Op.TO_BYTE, Op.TO_SHORT, Op.TO_CHAR));
      case I64 -> Op.TO_I64;
      case F32 -> Op.TO_F32;
      default -> Op.TO_F64;
    };
  }

  private Value operand(List<Value> scope, Type type) {
    return random.nextInt(3) == 0 ? constant(type) : pick(scope, type);
  }
}
