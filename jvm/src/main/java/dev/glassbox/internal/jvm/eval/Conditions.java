package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.value.Val;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The tests of the JVM's conditional jumps. */
final class Conditions {
  /** In the order of their opcodes. */
  private static final List<Op> COMPARISONS = List.of(Op.EQ, Op.NE, Op.LT, Op.GE, Op.GT, Op.LE);

  /** What a jump tests, and the guessed share of rows on which that is not zero. */
  record Test(Value condition, boolean jumpsIfTrue, double share) {
    Test(Value condition, boolean jumpsIfTrue) {
      this(condition, jumpsIfTrue, Flow.EVEN);
    }
  }

  private Conditions() {}

  static Test of(Evaluator evaluator, Method method, int opcode, Frame frame) {
    Val last = frame.pop();
    if (opcode == Opcodes.IFNULL || opcode == Opcodes.IFNONNULL) {
      return new Test(evaluator.isNull(last), opcode == Opcodes.IFNULL, Flow.SELDOM);
    }
    if (opcode == Opcodes.IF_ACMPEQ || opcode == Opcodes.IF_ACMPNE) {
      Value same = new Identity(evaluator, method).areSame(frame.pop(), last);
      return new Test(same, opcode == Opcodes.IF_ACMPEQ);
    }
    Op comparison = COMPARISONS.get((opcode - Opcodes.IFEQ) % COMPARISONS.size());
    if (opcode >= Opcodes.IF_ICMPEQ) {
      Value left = evaluator.number(frame.pop());
      return new Test(evaluator.flow.emit(comparison, left, evaluator.number(last)), true);
    }
    Value value = evaluator.number(last);
    Test direct = ofThreeWay(evaluator.flow, comparison, value);
    if (direct != null) {
      return direct;
    }
    return comparison == Op.EQ || comparison == Op.NE
        ? new Test(value, comparison == Op.NE)
        : new Test(evaluator.flow.emit(comparison, value, Constant.of(0)), true);
  }

  /** The result of {@code lcmp} and its kin: -1, 0 or 1, and {@code unordered} for a NaN. */
  static Value threeWay(Flow flow, Value a, Value b, int unordered) {
    Value ordered = flow.emit(unordered < 0 ? Op.GT : Op.LT, a, b);
    Value equal = flow.emit(Op.EQ, a, b);
    Value rest = flow.emit(Op.SELECT, equal, Constant.of(0), Constant.of(unordered));
    return flow.emit(Op.SELECT, ordered, Constant.of(-unordered), rest);
  }

  /** Turns a test of {@link #threeWay} against zero back into one comparison. */
  private static @Nullable Test ofThreeWay(Flow flow, Op comparison, Value value) {
    if (!(value instanceof Instruction outer
        && outer.operation() == Op.SELECT
        && outer.operand(0) instanceof Instruction ordered
        && outer.operand(2) instanceof Instruction rest
        && rest.operation() == Op.SELECT
        && rest.operand(0) instanceof Instruction equal
        && equal.operation() == Op.EQ
        && equal.operands().equals(ordered.operands()))) {
      return null;
    }
    boolean nanIsLess = ordered.operation() == Op.GT;
    boolean holdsOnNan =
        nanIsLess
            ? comparison == Op.LT || comparison == Op.LE
            : comparison == Op.GT || comparison == Op.GE;
    // Each comparison is listed next to its opposite.
    Op tested = holdsOnNan ? COMPARISONS.get(COMPARISONS.indexOf(comparison) ^ 1) : comparison;
    return new Test(flow.emit(tested, ordered.operands()), !holdsOnNan);
  }
}
