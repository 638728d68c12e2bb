package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.lang.invoke.MethodHandles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** The class file of a kernel while it is written: its fields, and what fills them. */
final class KernelClass {
  private static final String CONSTRUCTOR =
      "(" + KernelCode.class.descriptorString() + "Ljava/lang/Object;Ljava/lang/ClassLoader;)V";

  private record Link(Class<?> type, List<String> names) {}

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        /** {@link StaticTypes} relies on no more than this, and no class has to be loaded. */
        @Override
        protected String getCommonSuperClass(String first, String second) {
          return "java/lang/Object";
        }
      };

  private final Map<Literal, Integer> literals = new LinkedHashMap<>();
  private final Map<Link, Integer> links = new LinkedHashMap<>();
  private final Map<Value, String> valueFields = new HashMap<>();
  private final Map<KernelCode.ReplayPoint, Integer> replayPoints = new LinkedHashMap<>();
  private boolean readsClosure;

  KernelClass() {
    String parent = Descriptors.internalName(Kernel.class);
    writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, Code.SELF, null, parent, null);
  }

  Code method(int access, String name, String descriptor) {
    return new Code(writer.visitMethod(access, name, descriptor, null, null));
  }

  void field(int access, String name, String descriptor) {
    writer.visitField(access, name, descriptor, null, null).visitEnd();
  }

  /** The name of the field that holds a value for the task, or for a later part. */
  String fieldOf(Value value, String descriptor) {
    String name = valueFields.get(value);
    if (name == null) {
      name = "value" + valueFields.size();
      valueFields.put(value, name);
      field(Opcodes.ACC_PRIVATE, name, descriptor);
    }
    return name;
  }

  int outcomeOf(Terminator.Replay replay) {
    KernelCode.ReplayPoint point = new KernelCode.ReplayPoint(replay.cause(), replay.reason());
    return Kernel.FIRST_REPLAY_POINT + number(replayPoints, point);
  }

  void pushClosure(Code code) {
    readsClosure = true;
    code.getOwnField("closure", Descriptors.OBJECT);
  }

  void pushLiteral(Code code, Literal literal) {
    String name = "literal" + number(literals, literal);
    code.visitFieldInsn(Opcodes.GETSTATIC, Code.SELF, name, literal.descriptor());
  }

  /** Pushes the task's {@link ClassLink} or {@link FieldLink} that is made from these names. */
  void pushLink(Code code, Class<?> type, String... names) {
    code.getOwnField(
        "link" + number(links, new Link(type, List.of(names))), type.descriptorString());
  }

  KernelCode finish(Graph graph) {
    writeConstructor();
    writeInitialiser();
    writer.visitEnd();
    return new KernelCode(
        graph.arguments(),
        graph.results(),
        writer.toByteArray(),
        List.copyOf(literals.keySet()),
        List.copyOf(replayPoints.keySet()),
        readsClosure);
  }

  private void writeConstructor() {
    Code code = method(0, "<init>", CONSTRUCTOR);
    int loaderSlot = 3;
    for (int slot = 0; slot < loaderSlot; slot++) {
      code.visitVarInsn(Opcodes.ALOAD, slot);
    }
    String parent = Descriptors.internalName(Kernel.class);
    String parentConstructor = CONSTRUCTOR.replace("Ljava/lang/ClassLoader;", "");
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", parentConstructor, false);
    links.forEach(
        (link, number) -> {
          String type = Descriptors.internalName(link.type());
          String names = Descriptors.STRING.repeat(link.names().size());
          field(Opcodes.ACC_FINAL, "link" + number, link.type().descriptorString());
          code.pushSelf();
          code.visitTypeInsn(Opcodes.NEW, type);
          code.visitInsn(Opcodes.DUP);
          code.visitVarInsn(Opcodes.ALOAD, loaderSlot);
          link.names().forEach(code::visitLdcInsn);
          code.visitMethodInsn(
              Opcodes.INVOKESPECIAL,
              type,
              "<init>",
              "(Ljava/lang/ClassLoader;" + names + ")V",
              false);
          code.putOwnField("link" + number, link.type().descriptorString());
        });
    code.visitInsn(Opcodes.RETURN);
    code.finish();
  }

  /** The literals go into static final fields, which the JIT takes as constants. */
  private void writeInitialiser() {
    Code code = method(Opcodes.ACC_STATIC, "<clinit>", "()V");
    String lookup = MethodHandles.Lookup.class.descriptorString();
    code.callStatic(MethodHandles.class, "lookup", "()" + lookup);
    code.callStatic(KernelClasses.class, "literalsOf", "(" + lookup + ")" + Descriptors.OBJECTS);
    literals.forEach(
        (literal, number) -> {
          field(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "literal" + number, literal.descriptor());
          code.visitInsn(Opcodes.DUP);
          code.push(number);
          code.visitInsn(Opcodes.AALOAD);
          code.cast(literal.descriptor());
          code.visitFieldInsn(
              Opcodes.PUTSTATIC, Code.SELF, "literal" + number, literal.descriptor());
        });
    code.visitInsn(Opcodes.RETURN);
    code.finish();
  }

  private static <T> int number(Map<T, Integer> numbers, T item) {
    Integer known = numbers.putIfAbsent(item, numbers.size());
    return known != null ? known : numbers.size() - 1;
  }
}
