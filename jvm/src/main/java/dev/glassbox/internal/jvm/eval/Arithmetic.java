package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** The JVM's instructions on primitives. */
final class Arithmetic {
  /** In the order of their opcodes, each of which comes in four types or in two. */
  private static final List<Op> IN_FOUR_TYPES = List.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.REM);

  private static final List<Op> IN_TWO_TYPES =
      List.of(Op.SHL, Op.SHR, Op.USHR, Op.AND, Op.OR, Op.XOR);

  private static final List<Op> CONVERSIONS =
      List.of(
          Op.TO_I64,
          Op.TO_F32,
          Op.TO_F64,
          Op.TO_I32,
          Op.TO_F32,
          Op.TO_F64,
          Op.TO_I32,
          Op.TO_I64,
          Op.TO_F64,
          Op.TO_I32,
          Op.TO_I64,
          Op.TO_F32,
          Op.TO_BYTE,
          Op.TO_CHAR,
          Op.TO_SHORT);

  private Arithmetic() {}

  static boolean covers(int opcode) {
    return opcode >= Opcodes.IADD && opcode <= Opcodes.DCMPG && opcode != Opcodes.IINC;
  }

  static Value apply(Evaluator evaluator, int opcode, Frame frame) {
    Flow flow = evaluator.flow;
    Value right = evaluator.number(frame.pop());
    if (opcode >= Opcodes.INEG && opcode <= Opcodes.DNEG) {
      return flow.emit(Op.NEG, right);
    }
    if (opcode >= Opcodes.I2L && opcode <= Opcodes.I2S) {
      return flow.emit(CONVERSIONS.get(opcode - Opcodes.I2L), right);
    }
    Value left = evaluator.number(frame.pop());
    if (opcode >= Opcodes.LCMP) {
      boolean nanIsGreater = opcode == Opcodes.FCMPG || opcode == Opcodes.DCMPG;
      return Conditions.threeWay(flow, left, right, nanIsGreater ? 1 : -1);
    }
    if (opcode >= Opcodes.ISHL) {
      return flow.emit(IN_TWO_TYPES.get((opcode - Opcodes.ISHL) / 2), left, right);
    }
    Op op = IN_FOUR_TYPES.get((opcode - Opcodes.IADD) / 4);
    if ((op == Op.DIV || op == Op.REM) && (left.type() == Type.I32 || left.type() == Type.I64)) {
      flow.endIf(
          flow.emit(Op.EQ, right, Constant.zero(right.type())),
          () -> evaluator.raise(ArithmeticException.class));
    }
    return flow.emit(op, left, right);
  }
}
