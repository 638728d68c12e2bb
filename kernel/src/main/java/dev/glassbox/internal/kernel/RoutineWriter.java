package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.Iterator;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Writes calls and reads of fields. */
final class RoutineWriter {
  private final Code code;
  private final KernelClass owner;
  private final ValueWriter values;

  RoutineWriter(Code code, KernelClass owner, ValueWriter values) {
    this.code = code;
    this.owner = owner;
    this.values = values;
  }

  void write(Routine routine, Instruction instruction, Runnable beforeCall) {
    switch (routine.kind()) {
      case INITIALISER -> {
        owner.pushLink(code, ClassLink.class, routine.owner());
        beforeCall.run();
        code.callVirtual(ClassLink.class.descriptorString(), "initialise", "()V");
      }
      case FIELD, STATIC_FIELD -> {
        if (Libraries.canRead(routine)) {
          readDirectly(routine, instruction, beforeCall);
        } else {
          readThroughLink(routine, instruction, beforeCall);
        }
      }
      default -> call(routine, instruction.operands(), beforeCall);
    }
  }

  private void call(Routine routine, List<Value> operands, Runnable beforeCall) {
    int opcode =
        switch (routine.kind()) {
          case VIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case INTERFACE -> Opcodes.INVOKEINTERFACE;
          case CONSTRUCTOR -> Opcodes.INVOKESPECIAL;
          default -> Opcodes.INVOKESTATIC;
        };
    Iterator<Value> rest = operands.iterator();
    if (opcode == Opcodes.INVOKESPECIAL) {
      code.visitTypeInsn(Opcodes.NEW, routine.owner());
      code.visitInsn(Opcodes.DUP);
    } else if (opcode != Opcodes.INVOKESTATIC) {
      values.push(rest.next(), Descriptors.ofClass(routine.owner()));
    }
    for (var parameter : org.objectweb.asm.Type.getArgumentTypes(routine.descriptor())) {
      values.push(rest.next(), parameter.getDescriptor());
    }
    beforeCall.run();
    boolean ofInterface =
        routine.kind() == Routine.Kind.INTERFACE || routine.kind() == Routine.Kind.INTERFACE_STATIC;
    code.visitMethodInsn(
        opcode, routine.owner(), routine.name(), routine.descriptor(), ofInterface);
  }

  private void readDirectly(Routine field, Instruction instruction, Runnable beforeCall) {
    boolean isStatic = field.kind() == Routine.Kind.STATIC_FIELD;
    if (!isStatic) {
      values.push(instruction.operand(0), Descriptors.ofClass(field.owner()));
    }
    beforeCall.run();
    int opcode = isStatic ? Opcodes.GETSTATIC : Opcodes.GETFIELD;
    code.visitFieldInsn(opcode, field.owner(), field.name(), Descriptors.result(field));
  }

  private void readThroughLink(Routine field, Instruction instruction, Runnable beforeCall) {
    owner.pushLink(code, FieldLink.class, FieldLink.stableName(field.owner()), field.name());
    values.push(field.kind() == Routine.Kind.FIELD ? instruction.operand(0) : Constant.NULL);
    beforeCall.run();
    code.callVirtual(
        FieldLink.class.descriptorString(),
        "read" + Descriptors.accessorSuffix(Descriptors.result(field)),
        "(Ljava/lang/Object;)" + Descriptors.of(instruction.type()));
    if (instruction.type() == Type.REF) {
      code.cast(values.typeOf(instruction));
    }
  }
}
