package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Type;
import java.util.Collection;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The bytecode of one method of a kernel, in slightly larger words than ASM's. */
final class Code extends MethodVisitor {
  /** The JVM adds a suffix to the name of each hidden class. */
  static final String SELF = Descriptors.internalName(Kernel.class) + "$Generated";

  Code(MethodVisitor method) {
    super(Opcodes.ASM9, method);
    visitCode();
  }

  void pushSelf() {
    visitVarInsn(Opcodes.ALOAD, 0);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      visitInsn(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      visitLdcInsn(value);
    }
  }

  void getOwnField(String name, String descriptor) {
    pushSelf();
    visitFieldInsn(Opcodes.GETFIELD, SELF, name, descriptor);
  }

  /** Takes the kernel and the value from the stack. */
  void putOwnField(String name, String descriptor) {
    visitFieldInsn(Opcodes.PUTFIELD, SELF, name, descriptor);
  }

  /** Calls a method of the kernel, which is on the stack under the arguments. */
  void callOwn(String name, String descriptor) {
    visitMethodInsn(Opcodes.INVOKEVIRTUAL, SELF, name, descriptor, false);
  }

  void callVirtual(String ownerDescriptor, String name, String descriptor) {
    String owner = Descriptors.internalName(ownerDescriptor);
    visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, descriptor, false);
  }

  void callStatic(Class<?> owner, String name, String descriptor) {
    visitMethodInsn(Opcodes.INVOKESTATIC, Descriptors.internalName(owner), name, descriptor, false);
  }

  void cast(String descriptor) {
    if (!descriptor.equals(Descriptors.OBJECT)) {
      visitTypeInsn(Opcodes.CHECKCAST, Descriptors.internalName(descriptor));
    }
  }

  void jump(Label target) {
    visitJumpInsn(Opcodes.GOTO, target);
  }

  /** Jumps by the int on the stack. The JIT makes a jump table of dense keys by itself. */
  void choose(Collection<Integer> keys, Collection<Label> targets, Label otherwise) {
    int[] sorted = keys.stream().mapToInt(Integer::intValue).toArray();
    visitLookupSwitchInsn(otherwise, sorted, targets.toArray(new Label[0]));
  }

  /** Turns the long that carries a primitive into that primitive. */
  void fromBits(Type type) {
    if (type == Type.I32 || type == Type.F32) {
      visitInsn(Opcodes.L2I);
    }
    if (type == Type.F32) {
      callStatic(Float.class, "intBitsToFloat", "(I)F");
    } else if (type == Type.F64) {
      callStatic(Double.class, "longBitsToDouble", "(J)D");
    }
  }

  void toBits(Type type) {
    if (type == Type.F32) {
      callStatic(Float.class, "floatToRawIntBits", "(F)I");
    } else if (type == Type.F64) {
      callStatic(Double.class, "doubleToRawLongBits", "(D)J");
    }
    if (type == Type.I32 || type == Type.F32) {
      visitInsn(Opcodes.I2L);
    }
  }

  /** Marks the present position. */
  Label here() {
    Label label = new Label();
    visitLabel(label);
    return label;
  }

  void finish() {
    visitMaxs(0, 0);
    visitEnd();
  }
}
