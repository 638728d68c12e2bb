package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.classfile.Signature;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Str;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** What each instruction that is not a jump or a return does to a frame. */
final class Instructions {
  private static final List<Constant> SMALL_CONSTANTS =
      List.of(
          Constant.of(-1),
          Constant.of(0),
          Constant.of(1),
          Constant.of(2),
          Constant.of(3),
          Constant.of(4),
          Constant.of(5),
          Constant.of(0L),
          Constant.of(1L),
          Constant.of(0f),
          Constant.of(1f),
          Constant.of(2f),
          Constant.of(0d),
          Constant.of(1d));

  private final Evaluator evaluator;
  private final Method method;
  private final ClassFile file;
  private final Frame frame;
  private boolean holdsDeferred;

  Instructions(Evaluator evaluator, Method method, Frame frame) {
    this.evaluator = evaluator;
    this.method = method;
    this.file = method.file();
    this.frame = frame;
  }

  void forceDeferred() {
    if (holdsDeferred) {
      evaluator.hazards.whileWaiting(
          frame.stack(), () -> frame.stack().replaceAll(evaluator.deferrals::force));
      holdsDeferred = false;
    }
  }

  void execute(AbstractInsnNode insn) {
    if (holdsDeferred && !evaluator.deferrals.survive(insn, frame.stack())) {
      forceDeferred();
    }
    int opcode = insn.getOpcode();
    if (insn instanceof VarInsnNode variable) {
      if (opcode < Opcodes.ISTORE) {
        frame.push(frame.local(variable.var));
      } else {
        frame.setLocal(variable.var, frame.pop());
      }
    } else if (insn instanceof MethodInsnNode call) {
      if (holdsDeferred) {
        evaluator.hazards.whileWaiting(frame.stack(), () -> invoke(call));
      } else {
        invoke(call);
      }
    } else if (insn instanceof FieldInsnNode access) {
      accessField(opcode, Classes.field(file.link(access.owner), access.name));
    } else if (insn instanceof TypeInsnNode typed) {
      useType(opcode, file.link(typed.desc));
    } else if (Arithmetic.covers(opcode)) {
      frame.push(new Num(Arithmetic.apply(evaluator, opcode, frame)));
    } else if (insn instanceof IincInsnNode increment) {
      Value before = evaluator.number(frame.local(increment.var));
      frame.setLocal(
          increment.var, new Num(evaluator.flow.emit(Op.ADD, before, Constant.of(increment.incr))));
    } else if (insn instanceof InvokeDynamicInsnNode dynamic) {
      List<Val> arguments = frame.pop(Signature.of(dynamic.desc).parameters().size());
      frame.push(new DynamicCalls(evaluator, file).invoke(dynamic, arguments));
    } else if (insn instanceof MultiANewArrayInsnNode array) {
      frame.push(evaluator.arrays.createNested(file.link(array.desc), frame.pop(array.dims)));
    } else if (insn instanceof IntInsnNode array && opcode == Opcodes.NEWARRAY) {
      createArray(Primitive.ofArrayCode(array.operand).type());
    } else {
      Val constant = constantOf(file, insn);
      if (constant != null) {
        frame.push(constant);
      } else {
        executeWithoutOperand(opcode);
      }
    }
  }

  /** What the instruction pushes, if it pushes a constant. */
  static @Nullable Val constantOf(ClassFile file, AbstractInsnNode insn) {
    int opcode = insn.getOpcode();
    if (opcode == Opcodes.ACONST_NULL) {
      return Val.NULL;
    } else if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.DCONST_1) {
      return new Num(SMALL_CONSTANTS.get(opcode - Opcodes.ICONST_M1));
    } else if (insn instanceof IntInsnNode small && opcode != Opcodes.NEWARRAY) {
      return Num.of(small.operand);
    } else if (insn instanceof LdcInsnNode load) {
      if (load.cst instanceof String literal) {
        return Str.of(literal);
      } else if (load.cst instanceof Number number) {
        return new Num(Primitive.constant(number));
      } else if (load.cst instanceof org.objectweb.asm.Type type) {
        return new Obj(new Layout.ClassLiteral(file.linkDescriptor(type.getDescriptor())));
      }
    }
    return null;
  }

  private void executeWithoutOperand(int opcode) {
    if (opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD) {
      Value index = evaluator.number(frame.pop());
      frame.push(evaluator.arrays.loadChecked(frame.pop(), index));
    } else if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
      Val element = frame.pop();
      Value index = evaluator.number(frame.pop());
      evaluator.arrays.storeChecked(frame.pop(), index, element, method.author() != Author.MODEL);
    } else if (opcode >= Opcodes.DUP && opcode <= Opcodes.DUP2_X2) {
      frame.duplicate(1 + (opcode - Opcodes.DUP) / 3, (opcode - Opcodes.DUP) % 3);
    } else {
      switch (opcode) {
        case Opcodes.NOP -> {}
        case Opcodes.POP -> frame.pop();
        case Opcodes.POP2 -> frame.popSlots(2);
        case Opcodes.SWAP -> frame.stack().add(frame.stack().size() - 2, frame.pop());
        case Opcodes.ARRAYLENGTH -> frame.push(new Num(evaluator.arrays.length(frame.pop())));
        case Opcodes.ATHROW -> evaluator.dereference(frame.pop(), this::raise);
        case Opcodes.MONITORENTER, Opcodes.MONITOREXIT ->
            evaluator.dereference(frame.pop(), this::lock);
        default -> throw evaluator.unsupported("uses the JVM instruction " + opcode);
      }
    }
  }

  private Val raise(Val exception) {
    throw evaluator.raise(exception);
  }

  private Val lock(Val object) {
    if (!evaluator.isPrivate(object)) {
      throw evaluator.unsupported("takes a lock");
    }
    return Val.NONE;
  }

  private void accessField(int opcode, Field field) {
    switch (opcode) {
      case Opcodes.GETSTATIC -> frame.push(evaluator.statics.read(field));
      case Opcodes.GETFIELD -> frame.push(evaluator.fields.read(frame.pop(), field));
      case Opcodes.PUTFIELD -> {
        Val value = frame.pop();
        evaluator.fields.write(frame.pop(), field, value);
      }
      default -> throw evaluator.fields.changeOfShared(field, frame.pop());
    }
  }

  private void useType(int opcode, Class<?> type) {
    switch (opcode) {
      case Opcodes.NEW ->
          frame.push(new Obj(new Layout.Unconstructed(type), List.of(), evaluator.nextSerial()));
      case Opcodes.ANEWARRAY -> createArray(type);
      case Opcodes.CHECKCAST -> frame.push(evaluator.types.cast(frame.pop(), type));
      default -> frame.push(new Num(evaluator.types.isInstance(frame.pop(), type)));
    }
  }

  private void createArray(Class<?> element) {
    frame.push(evaluator.arrays.create(element.arrayType(), evaluator.number(frame.pop())));
  }

  private void invoke(MethodInsnNode insn) {
    Call call = new Call(file.link(insn.owner), insn.name, insn.desc);
    int opcode = insn.getOpcode();
    int receivers = opcode == Opcodes.INVOKESTATIC ? 0 : 1;
    List<Val> arguments = frame.pop(receivers + call.signature().parameters().size());
    Val result;
    if (opcode == Opcodes.INVOKESTATIC) {
      result = evaluator.calls.invokeStatic(call, arguments);
    } else if (opcode != Opcodes.INVOKESPECIAL) {
      result = evaluator.calls.invokeVirtual(call, arguments);
    } else if (arguments.get(0) instanceof Obj blank
        && blank.layout() instanceof Layout.Unconstructed) {
      result = evaluator.construction.construct(call, arguments.subList(1, arguments.size()));
      frame.replace(blank, result);
    } else {
      result = evaluator.calls.invokeSpecial(call, arguments);
    }
    if (!call.signature().result().equals("V")) {
      frame.push(result);
    }
    holdsDeferred |= method.author() != Author.MODEL && evaluator.deferrals.mayBeDeferred(result);
  }
}
