package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.models.core.Records;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Str;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;

/** The {@code invokedynamic} instructions that compilers emit. */
final class DynamicCalls {
  private static final char ARGUMENT = '\1';
  private static final char CONSTANT = '\2';
  private static final String STRING = "Ljava/lang/String;";

  private final Evaluator evaluator;
  private final ClassFile file;

  DynamicCalls(Evaluator evaluator, ClassFile file) {
    this.evaluator = evaluator;
    this.file = file;
  }

  static boolean makesLambda(AbstractInsnNode insn) {
    return insn instanceof InvokeDynamicInsnNode dynamic
        && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory");
  }

  static Obj lambda(ClassFile file, InvokeDynamicInsnNode insn, List<Val> captured) {
    Class<?> type = file.linkDescriptor(Signature.of(insn.desc).result());
    Handle body = (Handle) insn.bsmArgs[1];
    return new Obj(
        new Layout.Lambda(type, insn.name, file.type(), body, insn.bsmArgs[2].toString()),
        captured,
        null);
  }

  Val invoke(InvokeDynamicInsnNode insn, List<Val> arguments) {
    if (makesLambda(insn)) {
      return lambda(file, insn, arguments);
    }
    return switch (insn.bsm.getOwner() + "." + insn.bsm.getName()) {
      case "java/lang/invoke/StringConcatFactory.makeConcatWithConstants" ->
          concatenate(insn, arguments);
      case "java/lang/runtime/ObjectMethods.bootstrap" -> recordMethod(insn, arguments);
      case "java/lang/runtime/SwitchBootstraps.typeSwitch" ->
          firstMatch(insn.bsmArgs, 0, arguments);
      default ->
          throw evaluator.unsupported(
              "links a call through " + insn.bsm.getOwner().replace('/', '.'));
    };
  }

  private Val concatenate(InvokeDynamicInsnNode insn, List<Val> arguments) {
    List<String> types = Signature.of(insn.desc).parameters();
    Concatenation text = new Concatenation();
    int argument = 0;
    int constant = 1;
    for (char step : insn.bsmArgs[0].toString().toCharArray()) {
      if (step == ARGUMENT) {
        text.add(arguments.get(argument), types.get(argument));
        argument++;
      } else {
        text.add(step == CONSTANT ? insn.bsmArgs[constant++].toString() : String.valueOf(step));
      }
    }
    return text.finish();
  }

  private Val recordMethod(InvokeDynamicInsnNode insn, List<Val> arguments) {
    List<Field> fields = file.fields().stream().filter(field -> !field.isStatic()).toList();
    Val self = arguments.get(0);
    if (insn.name.equals("toString")) {
      Concatenation text = new Concatenation();
      text.add(file.type().getSimpleName() + "[");
      for (Field field : fields) {
        text.add((field.equals(fields.get(0)) ? "" : ", ") + field.name() + "=");
        text.add(evaluator.fields.read(self, field), field.descriptor());
      }
      text.add("]");
      return text.finish();
    }
    if (insn.name.equals("hashCode")) {
      Val hash = Num.of(0);
      for (Field field : fields) {
        hash = evaluator.calls.invokeOurs(Records.class, "mix", hash, boxedField(self, field));
      }
      return hash;
    }
    Value isRecord = evaluator.types.isInstance(arguments.get(1), file.type());
    return evaluator.flow.either(
        isRecord,
        () -> areEqual(self, evaluator.types.cast(arguments.get(1), file.type()), fields),
        () -> Num.of(false));
  }

  private Val areEqual(Val a, Val b, List<Field> fields) {
    if (fields.isEmpty()) {
      return Num.of(true);
    }
    Field last = fields.get(fields.size() - 1);
    Val equal =
        evaluator.calls.invokeOurs(
            Records.class, "areEqual", boxedField(a, last), boxedField(b, last));
    return evaluator.flow.either(
        evaluator.flow.emit(Op.EQ, evaluator.number(equal), Constant.FALSE),
        () -> Num.of(false),
        () -> areEqual(a, b, fields.subList(0, fields.size() - 1)));
  }

  private Val boxedField(Val object, Field field) {
    return evaluator.boxing.convert(
        evaluator.fields.read(object, field), field.descriptor(), Boxing.OBJECT);
  }

  /**
   * A switch on types: the first label, from the given one on, of which the value is an instance.
   */
  private Val firstMatch(Object[] labels, int label, List<Val> valueAndStart) {
    Val value = valueAndStart.get(0);
    Flow flow = evaluator.flow;
    if (label == labels.length) {
      return new Num(
          flow.emit(Op.SELECT, evaluator.isNull(value), Constant.of(-1), Constant.of(label)));
    }
    if (!(labels[label] instanceof org.objectweb.asm.Type type)) {
      throw evaluator.unsupported("switches on both types and constants");
    }
    Value isReached = flow.emit(Op.LE, evaluator.number(valueAndStart.get(1)), Constant.of(label));
    Value matches = evaluator.types.isInstance(value, file.linkDescriptor(type.getDescriptor()));
    return flow.either(
        flow.emit(Op.AND, isReached, matches),
        () -> Num.of(label),
        () -> firstMatch(labels, label + 1, valueAndStart));
  }

  /** Builds a string as the code that javac once emitted would. */
  private final class Concatenation {
    private final StringBuilder literal = new StringBuilder();
    private Val builder =
        evaluator.construction.construct(new Call(StringBuilder.class, "<init>", "()V"), List.of());

    void add(String text) {
      literal.append(text);
    }

    void add(Val value, String descriptor) {
      flush();
      append(
          value,
          switch (descriptor) {
            case "B", "S" -> "I";
            case "Z", "C", "I", "J", "F", "D", STRING -> descriptor;
            default -> Boxing.OBJECT;
          });
    }

    Val finish() {
      flush();
      return evaluator.calls.invokeVirtual(
          new Call(StringBuilder.class, "toString", "()" + STRING), List.of(builder));
    }

    private void flush() {
      if (!literal.isEmpty()) {
        append(Str.of(literal.toString()), STRING);
        literal.setLength(0);
      }
    }

    private void append(Val value, String descriptor) {
      Call append =
          new Call(StringBuilder.class, "append", "(" + descriptor + ")Ljava/lang/StringBuilder;");
      builder = evaluator.calls.invokeVirtual(append, List.of(builder, value));
    }
  }
}
