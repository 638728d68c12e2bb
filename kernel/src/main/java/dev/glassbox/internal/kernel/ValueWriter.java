package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.function.Consumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Puts values on the operand stack, and jumps by them. */
final class ValueWriter {
  private final Code code;
  private final KernelClass owner;
  private final Layout layout;
  private final ArgumentWriter arguments;

  ValueWriter(Code code, KernelClass owner, Layout layout) {
    this.code = code;
    this.owner = owner;
    this.layout = layout;
    this.arguments = new ArgumentWriter(code, layout.graph().arguments());
  }

  void unpackArguments() {
    for (Value.Argument argument : layout.locals().arguments()) {
      arguments.push(argument);
      store(argument);
    }
  }

  String typeOf(Value value) {
    return layout.types().of(value);
  }

  void push(Value value) {
    Literal stored = Literal.Stored.of(value);
    if (stored != null) {
      owner.pushLiteral(code, stored);
    } else if (value instanceof Constant constant) {
      pushConstant(constant);
    } else if (value instanceof Value.Closure) {
      owner.pushClosure(code);
    } else if (value instanceof Value.ArgumentIsNull isNull) {
      choose(target -> arguments.jumpIfNull(isNull.index(), false, target));
    } else if (layout.types().isAlwaysNull(value)) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else if (layout.locals().isInField(value)) {
      code.getOwnField(owner.fieldOf(value, typeOf(value)), typeOf(value));
    } else if (value instanceof Instruction instruction && layout.locals().isInline(value)) {
      compute(instruction);
    } else {
      access(Opcodes.ILOAD, value);
    }
  }

  /** Pushes a value that the next instruction needs to be of this type. */
  void push(Value value, String descriptor) {
    push(value);
    if (value.type() == Type.REF && !typeOf(value).equals(descriptor)) {
      code.cast(descriptor);
    }
  }

  /** Takes the value from the stack into its local variable or its field. */
  void store(Value value) {
    if (value.type() == Type.VOID) {
      return;
    } else if (!layout.locals().isInField(value)) {
      access(Opcodes.ISTORE, value);
      return;
    }
    code.pushSelf();
    code.visitInsn(Locals.isWide(value) ? Opcodes.DUP_X2 : Opcodes.DUP_X1);
    code.visitInsn(Opcodes.POP);
    code.putOwnField(owner.fieldOf(value, typeOf(value)), typeOf(value));
  }

  /** Runs an instruction, and leaves its result on the stack. */
  void compute(Instruction instruction) {
    Operation operation = instruction.operation();
    if (operation instanceof Op op && !op.mayThrow()) {
      new OpWriter(code, this).write(op, instruction);
    } else if (operation instanceof Op || operation instanceof Routine) {
      computeFallible(instruction, () -> {});
    } else {
      new DataWriter(code, owner, this).write(instruction);
    }
  }

  /**
   * Like {@link #compute}. The callback comes after the operands, before the part that can fail.
   */
  void computeFallible(Instruction instruction, Runnable beforeCall) {
    if (instruction.operation() instanceof Routine routine) {
      new RoutineWriter(code, owner, this).write(routine, instruction, beforeCall);
    } else {
      instruction.operands().forEach(this::push);
      beforeCall.run();
      new OpWriter(code, this).callExact((Op) instruction.operation(), instruction.type());
    }
  }

  /** Jumps if the truth of the condition is the given one, and otherwise goes on. */
  void jumpIf(Value condition, boolean truth, Label target) {
    if (condition instanceof Value.ArgumentIsNull isNull) {
      arguments.jumpIfNull(isNull.index(), truth, target);
    } else if (condition instanceof Instruction test
        && layout.locals().isInline(test)
        && test.operation() instanceof Op op
        && op.isTest()) {
      new OpWriter(code, this).jumpIf(test, truth, target);
    } else {
      push(condition);
      code.visitJumpInsn(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  /** Pushes 0 if the given code jumps, and else 1. */
  void choose(Consumer<Label> jumpIfFalse) {
    choose(jumpIfFalse, Constant.TRUE, Constant.FALSE);
  }

  void choose(Consumer<Label> jumpIfFalse, Value ifTrue, Value ifFalse) {
    Label otherwise = new Label();
    Label done = new Label();
    jumpIfFalse.accept(otherwise);
    push(ifTrue);
    code.jump(done);
    code.visitLabel(otherwise);
    push(ifFalse);
    code.visitLabel(done);
  }

  private void access(int intOpcode, Value value) {
    int opcode = Descriptors.opcode(intOpcode, Descriptors.of(value.type()));
    code.visitVarInsn(opcode, layout.locals().slot(value));
  }

  private void pushConstant(Constant constant) {
    Object value = constant.value();
    if (value == null) {
      code.visitInsn(Opcodes.ACONST_NULL);
    } else if (value instanceof Integer number) {
      code.push(number);
    } else if (value instanceof Number) {
      code.visitLdcInsn(value);
    } else {
      owner.pushLiteral(code, Literal.Chars.of(constant));
    }
  }
}
