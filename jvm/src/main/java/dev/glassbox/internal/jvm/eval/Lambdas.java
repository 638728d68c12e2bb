package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** Calls lambdas and method references, with the conversions of {@code LambdaMetafactory}. */
final class Lambdas {
  private final Evaluator evaluator;

  Lambdas(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The descriptors of what the body takes, its receiver first: captures, then arguments. */
  static List<String> inputsOf(Handle body) {
    List<String> inputs = new ArrayList<>(Signature.of(body.getDesc()).parameters());
    if (body.getTag() != Opcodes.H_INVOKESTATIC && body.getTag() != Opcodes.H_NEWINVOKESPECIAL) {
      inputs.add(0, Boxing.OBJECT);
    }
    return inputs;
  }

  Val invoke(Obj closure, Call call, List<Val> arguments) {
    Layout.Lambda lambda = (Layout.Lambda) closure.layout();
    ClassFile host = ClassFile.of(lambda.host());
    Handle body = lambda.body();
    Signature instantiated = Signature.of(lambda.instantiated());
    List<String> inputs = inputsOf(body);
    List<Val> passed = new ArrayList<>(closure.parts());
    for (int i = 0; i < arguments.size(); i++) {
      String declared = instantiated.parameters().get(i);
      Val argument =
          evaluator.boxing.convert(
              arguments.get(i), call.signature().parameters().get(i), declared);
      if (!Primitive.isDescriptor(declared)) {
        argument = evaluator.types.cast(argument, host.linkDescriptor(declared));
      }
      passed.add(evaluator.boxing.convert(argument, declared, inputs.get(passed.size())));
    }
    Call target = new Call(host.link(body.getOwner()), body.getName(), body.getDesc());
    Val result =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> evaluator.calls.invokeStatic(target, passed);
          case Opcodes.H_NEWINVOKESPECIAL -> evaluator.construction.construct(target, passed);
          case Opcodes.H_INVOKESPECIAL -> evaluator.calls.invokeSpecial(target, passed);
          default -> evaluator.calls.invokeVirtual(target, passed);
        };
    String produced =
        body.getTag() == Opcodes.H_NEWINVOKESPECIAL ? Boxing.OBJECT : target.signature().result();
    if (Author.of(lambda.host()) != Author.MODEL) {
      result = evaluator.deferrals.force(result);
    }
    return evaluator.boxing.convert(result, produced, call.signature().result());
  }
}
