package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Type;
import java.util.ArrayList;
import java.util.List;

/** The operand types that each operation takes. */
final class Signatures {
  private Signatures() {}

  static boolean accepts(Operation operation, List<Type> operands) {
    if (operation instanceof Op op) {
      return !operands.isEmpty() && accepts(op, operands);
    } else if (operation instanceof Routine routine) {
      return operands.equals(of(routine));
    } else if (operation instanceof Operation.IndexIn indexIn) {
      return operands.size() == 1
          && indexIn.keys().stream().allMatch(key -> key.type() == operands.get(0));
    } else if (operation instanceof Operation.Store store) {
      return operands.equals(List.of(Type.REF, Type.I32, Type.ofDescriptor(store.element())));
    } else if (operation instanceof Operation.Load || operation instanceof Operation.Element) {
      return operands.equals(List.of(Type.REF, Type.I32));
    } else if (operation instanceof Operation.Table || operation instanceof Operation.NewArray) {
      return operands.equals(List.of(Type.I32));
    }
    return operands.equals(List.of(Type.REF));
  }

  private static boolean accepts(Op op, List<Type> operands) {
    Type first = operands.get(0);
    Type last = operands.get(operands.size() - 1);
    boolean isNumber = first != Type.REF;
    boolean isInteger = first == Type.I32 || first == Type.I64;
    boolean isPair = operands.size() == 2 && first == last;
    return switch (op) {
      case ADD, SUB, MUL, DIV, REM, EQ, NE, LT, LE, GT, GE -> isPair && isNumber;
      case ADD_EXACT, SUB_EXACT, MUL_EXACT, AND, OR, XOR -> isPair && isInteger;
      case SHL, SHR, USHR -> operands.size() == 2 && isInteger && last == Type.I32;
      case NEG, TO_I32, TO_I64, TO_F32, TO_F64, TO_BYTE, TO_SHORT, TO_CHAR ->
          operands.size() == 1 && isNumber;
      case IS_NULL, ARRAY_LENGTH -> operands.size() == 1 && !isNumber;
      case SAME -> isPair && !isNumber;
      case SELECT -> operands.equals(List.of(Type.I32, last, last));
    };
  }

  private static List<Type> of(Routine routine) {
    List<Type> types = new ArrayList<>();
    switch (routine.kind()) {
      case VIRTUAL, INTERFACE, FIELD -> types.add(Type.REF);
      default -> {}
    }
    String descriptor = routine.descriptor();
    for (int i = 1; i < descriptor.indexOf(')'); i++) {
      types.add(Type.ofDescriptor(descriptor.substring(i)));
      while (descriptor.charAt(i) == '[') {
        i++;
      }
      if (descriptor.charAt(i) == 'L') {
        i = descriptor.indexOf(';', i);
      }
    }
    return types;
  }
}
