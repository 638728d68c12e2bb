package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.BasicBlock;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Code;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.value.Access;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** What a class's static initialiser is certain to do, from reading it and without running it. */
final class Initialiser {
  private static final ClassValue<Initialiser> INITIALISERS =
      new ClassValue<>() {
        @Override
        protected Initialiser computeValue(Class<?> type) {
          return new Initialiser(ClassFile.of(type));
        }
      };

  private final ClassFile file;

  /** For each field of the class, the instruction that gives its value, if only one does. */
  private final Map<String, Optional<AbstractInsnNode>> sources = new HashMap<>();

  private volatile @Nullable InitialiserEffects effects;

  private Initialiser(ClassFile file) {
    this.file = file;
    file.methods("<clinit>").forEach(this::findSources);
    if (Classes.isScalaObject(file.type())) {
      file.methods("<init>").forEach(this::findSources);
    }
  }

  static Initialiser of(Class<?> type) {
    return INITIALISERS.get(type);
  }

  InitialiserEffects effects() {
    InitialiserEffects known = effects;
    if (known == null) {
      known = InitialiserEffects.of(file.type());
      effects = known;
    }
    return known;
  }

  /** The value of a final field that is reached in this way, or null if it is not evident. */
  @Nullable Val valueOf(Field field, Access access) {
    if (field.name().equals("MODULE$")) {
      return new Known(access, field.owner());
    }
    AbstractInsnNode source = sources.getOrDefault(field.name(), Optional.empty()).orElse(null);
    if (source == null) {
      return null;
    }
    if (DynamicCalls.makesLambda(source) && source instanceof InvokeDynamicInsnNode lambda) {
      return lambda.desc.startsWith("()") ? DynamicCalls.lambda(file, lambda, List.of()) : null;
    }
    if (source instanceof MethodInsnNode call && call.name.equals("<init>")) {
      Class<?> type = file.link(call.owner);
      return type == String.class || Primitive.ofBox(type) != null ? null : new Known(access, type);
    }
    return Instructions.constantOf(file, source);
  }

  private void findSources(Method method) {
    Code code = method.code();
    String self = Classes.internalName(file.type());
    for (BasicBlock block : code.blocks()) {
      AbstractInsnNode previous = null;
      for (AbstractInsnNode insn : code.instructions().subList(block.start(), block.end())) {
        boolean writes =
            insn.getOpcode() == Opcodes.PUTSTATIC || insn.getOpcode() == Opcodes.PUTFIELD;
        if (writes && insn instanceof FieldInsnNode field && field.owner.equals(self)) {
          sources.merge(
              field.name, Optional.ofNullable(previous), (first, second) -> Optional.empty());
        }
        previous = insn.getOpcode() == Opcodes.CHECKCAST ? previous : insn;
      }
    }
  }
}
