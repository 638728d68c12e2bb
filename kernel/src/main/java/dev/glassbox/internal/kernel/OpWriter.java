package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.lang.reflect.Array;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes arithmetic, comparisons and conversions. */
final class OpWriter {
  private final Code code;
  private final ValueWriter values;

  OpWriter(Code code, ValueWriter values) {
    this.code = code;
    this.values = values;
  }

  void write(Op op, Instruction instruction) {
    Value first = instruction.operand(0);
    if (op.isTest()) {
      values.choose(target -> jumpIf(instruction, false, target));
    } else if (op == Op.SELECT) {
      values.choose(
          target -> values.jumpIf(first, false, target),
          instruction.operand(1),
          instruction.operand(2));
    } else {
      instruction.operands().forEach(values::push);
      apply(op, first);
    }
  }

  /** Applies an operation that fails on overflow to the operands on the stack. */
  void callExact(Op op, Type type) {
    String name =
        op == Op.ADD_EXACT ? "addExact" : op == Op.SUB_EXACT ? "subtractExact" : "multiplyExact";
    boolean isInt = type == Type.I32;
    code.callStatic(isInt ? Math.class : Exact.class, name, isInt ? "(II)I" : "(JJ)J");
  }

  void jumpIf(Instruction test, boolean truth, Label target) {
    Op op = (Op) test.operation();
    values.push(test.operand(0));
    if (op == Op.IS_NULL) {
      code.visitJumpInsn(truth ? Opcodes.IFNULL : Opcodes.IFNONNULL, target);
      return;
    }
    Value second = test.operand(1);
    if (second.equals(Constant.FALSE)) {
      code.visitJumpInsn(againstZero(op, truth), target);
      return;
    }
    values.push(second);
    // A NaN must compare as greater for < and <= to be false, and as less for the others.
    boolean nanIsGreater = op == Op.LT || op == Op.LE;
    switch (second.type()) {
      case I64 -> code.visitInsn(Opcodes.LCMP);
      case F32 -> code.visitInsn(nanIsGreater ? Opcodes.FCMPG : Opcodes.FCMPL);
      case F64 -> code.visitInsn(nanIsGreater ? Opcodes.DCMPG : Opcodes.DCMPL);
      default -> {}
    }
    code.visitJumpInsn(
        switch (second.type()) {
          case REF -> truth ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE;
          case I32 -> againstZero(op, truth) - Opcodes.IFEQ + Opcodes.IF_ICMPEQ;
          default -> againstZero(op, truth);
        },
        target);
  }

  private static int againstZero(Op comparison, boolean truth) {
    return switch (comparison) {
      case EQ -> truth ? Opcodes.IFEQ : Opcodes.IFNE;
      case NE -> truth ? Opcodes.IFNE : Opcodes.IFEQ;
      case LT -> truth ? Opcodes.IFLT : Opcodes.IFGE;
      case LE -> truth ? Opcodes.IFLE : Opcodes.IFGT;
      case GT -> truth ? Opcodes.IFGT : Opcodes.IFLE;
      default -> truth ? Opcodes.IFGE : Opcodes.IFLT;
    };
  }

  private void apply(Op op, Value first) {
    Type type = first.type();
    switch (op) {
      case TO_I32 -> convert(type, Opcodes.NOP, Opcodes.L2I, Opcodes.F2I, Opcodes.D2I);
      case TO_I64 -> convert(type, Opcodes.I2L, Opcodes.NOP, Opcodes.F2L, Opcodes.D2L);
      case TO_F32 -> convert(type, Opcodes.I2F, Opcodes.L2F, Opcodes.NOP, Opcodes.D2F);
      case TO_F64 -> convert(type, Opcodes.I2D, Opcodes.L2D, Opcodes.F2D, Opcodes.NOP);
      case TO_BYTE, TO_SHORT, TO_CHAR -> {
        apply(Op.TO_I32, first);
        code.visitInsn(
            op == Op.TO_BYTE ? Opcodes.I2B : op == Op.TO_SHORT ? Opcodes.I2S : Opcodes.I2C);
      }
      case ARRAY_LENGTH -> {
        if (values.typeOf(first).startsWith("[")) {
          code.visitInsn(Opcodes.ARRAYLENGTH);
        } else {
          code.callStatic(Array.class, "getLength", "(Ljava/lang/Object;)I");
        }
      }
      default -> code.visitInsn(Descriptors.opcode(intOpcode(op), Descriptors.of(type)));
    }
  }

  private void convert(Type from, int ofInt, int ofLong, int ofFloat, int ofDouble) {
    int opcode =
        switch (from) {
          case I32 -> ofInt;
          case I64 -> ofLong;
          case F32 -> ofFloat;
          default -> ofDouble;
        };
    if (opcode != Opcodes.NOP) {
      code.visitInsn(opcode);
    }
  }

  private static int intOpcode(Op op) {
    return switch (op) {
      case ADD -> Opcodes.IADD;
      case SUB -> Opcodes.ISUB;
      case MUL -> Opcodes.IMUL;
      case DIV -> Opcodes.IDIV;
      case REM -> Opcodes.IREM;
      case NEG -> Opcodes.INEG;
      case AND -> Opcodes.IAND;
      case OR -> Opcodes.IOR;
      case XOR -> Opcodes.IXOR;
      case SHL -> Opcodes.ISHL;
      case SHR -> Opcodes.ISHR;
      case USHR -> Opcodes.IUSHR;
      default -> throw new IllegalArgumentException(op + " is not arithmetic");
    };
  }
}
