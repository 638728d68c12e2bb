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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What a class's static initialiser is certain to do, from reading it and without running it. */
final class Initialiser {
  private static final ClassValue<Initialiser> INITIALISERS =
      new ClassValue<>() {
        @Override
        protected Initialiser computeValue(Class<?> type) {
          return new Initialiser(ClassFile.of(type));
        }
      };

  /** The instructions that lead up to a write of a field, since the write before. */
  record Statement(Method method, int start, int end) {
    List<AbstractInsnNode> instructions() {
      return method.code().instructions().subList(start, end);
    }
  }

  private final ClassFile file;

  /** For each field of the class, the last statement that sets it. */
  private final Map<String, Statement> statements = new HashMap<>();

  /** For each field of the class, the instruction that gives its value, if only one does. */
  private final Map<String, Optional<AbstractInsnNode>> sources = new HashMap<>();

  private volatile @Nullable InitialiserEffects effects;

  private Initialiser(ClassFile file) {
    this.file = file;
    methods().forEach(this::findSources);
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

  /** The statement that alone sets this field, if it needs nothing that came before but fields. */
  @Nullable Statement statementOf(Field field) {
    Statement statement = statements.get(field.name());
    if (statement == null || statement.start() < 2 || !isSetOnce(field)) {
      return null;
    }
    List<AbstractInsnNode> code = statement.method().code().instructions();
    int beforeLastWrite = code.get(statement.start() - 2).getOpcode();
    boolean standsAlone =
        isWrite(code.get(statement.start() - 1))
            && (beforeLastWrite < Opcodes.DUP || beforeLastWrite > Opcodes.DUP2_X2)
            && statement.instructions().stream()
                .noneMatch(
                    insn ->
                        insn instanceof IincInsnNode
                            || (insn instanceof VarInsnNode local
                                && (local.var > 0 || field.isStatic())));
    return standsAlone ? statement : null;
  }

  /** Whether the first field has its value by the time that the second is set. */
  boolean setsEarlier(Field first, Field second) {
    Statement earlier = first.owner() == file.type() ? statements.get(first.name()) : null;
    Statement later = statements.get(second.name());
    return earlier != null
        && later != null
        && earlier.method().equals(later.method())
        && earlier.end() < later.end();
  }

  private boolean isSetOnce(Field field) {
    return sources.getOrDefault(field.name(), Optional.empty()).isPresent();
  }

  /** The classes of the objects that the initialiser itself makes or names. */
  List<Class<?>> classesNamed() {
    List<Class<?>> named = new ArrayList<>();
    for (Method method : methods()) {
      for (AbstractInsnNode insn : method.code().instructions()) {
        if (insn instanceof TypeInsnNode made && insn.getOpcode() == Opcodes.NEW) {
          named.add(file.link(made.desc));
        } else if (insn instanceof FieldInsnNode object && object.name.equals("MODULE$")) {
          named.add(file.link(object.owner));
        }
      }
    }
    return named;
  }

  private List<Method> methods() {
    List<Method> methods = new ArrayList<>(file.methods("<clinit>"));
    if (Classes.isScalaObject(file.type())) {
      methods.addAll(file.methods("<init>"));
    }
    return methods;
  }

  private static boolean isWrite(AbstractInsnNode insn) {
    return insn.getOpcode() == Opcodes.PUTSTATIC || insn.getOpcode() == Opcodes.PUTFIELD;
  }

  private void findSources(Method method) {
    Code code = method.code();
    String self = Classes.internalName(file.type());
    for (BasicBlock block : code.blocks()) {
      AbstractInsnNode previous = null;
      int start = block.start();
      for (int at = start; at < block.end(); at++) {
        AbstractInsnNode insn = code.instructions().get(at);
        if (isWrite(insn) && insn instanceof FieldInsnNode field && field.owner.equals(self)) {
          statements.put(field.name, new Statement(method, start, at));
          start = at + 1;
          sources.merge(
              field.name, Optional.ofNullable(previous), (first, second) -> Optional.empty());
        }
        previous = insn.getOpcode() == Opcodes.CHECKCAST ? previous : insn;
      }
    }
  }
}
