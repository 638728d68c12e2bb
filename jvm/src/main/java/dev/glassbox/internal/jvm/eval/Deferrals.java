package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.model.Deferred;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Forces a {@link Deferred} before anything could tell that its work was put off. */
final class Deferrals {
  private final Evaluator evaluator;

  Deferrals(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  boolean mayDefer(Val closure) {
    return evaluator.knowledge.mayDefer() && !evaluator.isInTry() && isStateless(closure);
  }

  boolean mayBeDeferred(Val value) {
    if (value instanceof Choice choice) {
      return choice.alternatives().stream().anyMatch(this::mayBeDeferred);
    }
    Obj object = evaluator.dissolved(value);
    return object != null
        && object.layout() instanceof Layout.Instance instance
        && Deferred.class.isAssignableFrom(instance.type());
  }

  Val force(Val value) {
    if (!mayBeDeferred(value)) {
      return value;
    }
    Call force = new Call(Deferred.class, "force", "()Ljava/lang/Object;");
    return evaluator.split(
        value,
        each ->
            mayBeDeferred(each)
                ? evaluator.isolated(
                    evaluator.classOf(each),
                    () -> evaluator.calls.invokeVirtual(force, List.of(each)))
                : each);
  }

  List<Val> forceAll(List<Val> values) {
    List<Val> forced = new ArrayList<>(values);
    forced.replaceAll(this::force);
    return forced;
  }

  /** Whether what is deferred on the stack can stay so, as far as this instruction goes. */
  boolean survive(AbstractInsnNode insn, List<Val> stack) {
    int opcode = insn.getOpcode();
    if (insn instanceof MethodInsnNode call) {
      return isScalaWithoutEffect(call.owner);
    }
    if (opcode == Opcodes.DUP || opcode == Opcodes.POP || opcode == Opcodes.GETFIELD) {
      return !mayBeDeferred(stack.get(stack.size() - 1));
    }
    if (insn instanceof InvokeDynamicInsnNode dynamic) {
      int captured = Signature.of(dynamic.desc).parameters().size();
      return stack.subList(stack.size() - captured, stack.size()).stream()
          .noneMatch(this::mayBeDeferred);
    }
    return opcode <= Opcodes.ALOAD
        || Arithmetic.covers(opcode)
        || opcode == Opcodes.CHECKCAST
        || opcode == Opcodes.GETSTATIC
        || opcode == Opcodes.NEW;
  }

  /** Whether calling this class seldom changes anything. {@link Hazards} notices if it does. */
  private static boolean isScalaWithoutEffect(String owner) {
    boolean isMutable =
        owner.startsWith("scala/collection/mutable/")
            && !owner.endsWith("$")
            && !owner.contains("ArrayOps");
    return owner.startsWith("scala/") && !owner.startsWith("scala/Function") && !isMutable;
  }

  /** Whether the value holds nothing that the kernel can change. */
  boolean isStateless(Val value) {
    Obj dissolved = evaluator.dissolved(value);
    if (dissolved != null && Unchanging.class.isAssignableFrom(dissolved.layout().type())) {
      return true;
    } else if (value instanceof Mut) {
      return false;
    } else if (value instanceof Ref real) {
      return real.origin() != Val.Origin.OWNED;
    } else if (value instanceof Choice choice) {
      return choice.alternatives().stream().allMatch(this::isStateless);
    } else if (value instanceof Obj object) {
      return object.layout() instanceof Layout.FlatArray array
          ? !array.writable()
          : object.parts().stream().allMatch(this::isStateless);
    }
    return true;
  }
}
