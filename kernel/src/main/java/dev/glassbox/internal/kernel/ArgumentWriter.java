package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Reads arguments from where the {@link Convention} puts them. */
final class ArgumentWriter {
  private static final int NULLS_SLOT = 1;
  private static final int FIRST_BITS_SLOT = 2;
  private static final int FIRST_OBJECT_SLOT = FIRST_BITS_SLOT + 2 * Convention.REGISTERS;
  static final int FIRST_FREE_SLOT = FIRST_OBJECT_SLOT + Convention.REGISTERS;

  static final String PARAMETERS =
      "(I"
          + "J".repeat(Convention.REGISTERS)
          + Descriptors.OBJECT.repeat(Convention.REGISTERS)
          + ")";

  private final Code code;
  private final List<SqlType.Slot> slots;
  private final int[] registers;

  ArgumentWriter(Code code, List<SqlType.Slot> slots) {
    this.code = code;
    this.slots = slots;
    this.registers = Convention.registers(slots);
  }

  /** Pushes the kernel and all of the method's own parameters. */
  static void passOn(Code code) {
    code.pushSelf();
    code.visitVarInsn(Opcodes.ILOAD, NULLS_SLOT);
    for (int slot = FIRST_BITS_SLOT; slot < FIRST_OBJECT_SLOT; slot += 2) {
      code.visitVarInsn(Opcodes.LLOAD, slot);
    }
    for (int slot = FIRST_OBJECT_SLOT; slot < FIRST_FREE_SLOT; slot++) {
      code.visitVarInsn(Opcodes.ALOAD, slot);
    }
  }

  void push(Value.Argument argument) {
    int index = argument.index();
    if (argument.type() == Type.REF) {
      pushObject(index);
      code.cast(Descriptors.of(slots.get(index).type()));
      return;
    } else if (registers[index] == Convention.IN_ARRAY) {
      pushElement("argumentBits", "J", index);
    } else {
      code.visitVarInsn(Opcodes.LLOAD, FIRST_BITS_SLOT + 2 * registers[index]);
    }
    code.fromBits(argument.type());
  }

  void jumpIfNull(int index, boolean isNull, Label target) {
    if (Convention.isObject(slots.get(index))) {
      pushObject(index);
      code.visitJumpInsn(isNull ? Opcodes.IFNULL : Opcodes.IFNONNULL, target);
      return;
    } else if (registers[index] == Convention.IN_ARRAY) {
      pushElement("argumentIsNull", "Z", index);
    } else {
      code.visitVarInsn(Opcodes.ILOAD, NULLS_SLOT);
      code.push(1 << registers[index]);
      code.visitInsn(Opcodes.IAND);
    }
    code.visitJumpInsn(isNull ? Opcodes.IFNE : Opcodes.IFEQ, target);
  }

  private void pushObject(int index) {
    if (registers[index] == Convention.IN_ARRAY) {
      pushElement("argumentObjects", Descriptors.OBJECT, index);
    } else {
      code.visitVarInsn(Opcodes.ALOAD, FIRST_OBJECT_SLOT + registers[index]);
    }
  }

  private void pushElement(String array, String element, int index) {
    code.getOwnField(array, "[" + element);
    code.push(index);
    code.visitInsn(Descriptors.opcode(Opcodes.IALOAD, element));
  }
}
