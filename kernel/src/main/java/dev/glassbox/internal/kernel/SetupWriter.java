package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Instruction;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the method that does a group's once-per-task work. If it fails, it sets the outcome and
 * returns false, as it does for every later row without trying again.
 */
final class SetupWriter {
  private final KernelClass owner;
  private final Code code;
  private final ValueWriter values;
  private final Setups.Group group;
  private final Label failed = new Label();

  private SetupWriter(KernelClass owner, Layout layout, Setups.Group group) {
    this.owner = owner;
    this.group = group;
    this.code = owner.method(Opcodes.ACC_FINAL, "setUp" + group.number(), "()Z");
    this.values = new ValueWriter(code, owner, layout);
  }

  static void write(KernelClass owner, Layout layout, Setups.Group group) {
    new SetupWriter(owner, layout, group).write();
  }

  /** Writes what a row does where the group starts. */
  static void require(Code code, Setups.Group group, Label ifFailed) {
    Label ready = new Label();
    code.getOwnField("ready" + group.number(), "Z");
    code.visitJumpInsn(Opcodes.IFNE, ready);
    code.pushSelf();
    code.callOwn("setUp" + group.number(), "()Z");
    code.visitJumpInsn(Opcodes.IFEQ, ifFailed);
    code.visitLabel(ready);
  }

  private void write() {
    owner.field(Opcodes.ACC_PRIVATE, "ready" + group.number(), "Z");
    owner.field(Opcodes.ACC_PRIVATE, lastingOutcome(), "I");
    code.getOwnField(lastingOutcome(), "I");
    code.visitJumpInsn(Opcodes.IFNE, failed);

    Label start = code.here();
    group.steps().forEach(this::take);
    code.pushSelf();
    code.push(1);
    code.putOwnField("ready" + group.number(), "Z");
    exit(true);

    Label handler = code.here();
    code.visitTryCatchBlock(start, handler, handler, null);
    code.pushSelf();
    code.visitInsn(Opcodes.DUP_X1);
    code.visitInsn(Opcodes.SWAP);
    code.callOwn("failSetUp", "(Ljava/lang/Throwable;)I");
    code.putOwnField(lastingOutcome(), "I");
    exit(false);

    code.visitLabel(failed);
    code.pushSelf();
    code.getOwnField(lastingOutcome(), "I");
    code.putOwnField("outcome", "I");
    exit(false);
    code.finish();
  }

  private void take(Setups.Step step) {
    if (step instanceof Setups.Guard guard) {
      Label passed = new Label();
      values.jumpIf(guard.condition(), guard.expected(), passed);
      code.pushSelf();
      code.push(owner.outcomeOf(guard.otherwise()));
      code.putOwnField(lastingOutcome(), "I");
      code.jump(failed);
      code.visitLabel(passed);
      return;
    }
    Instruction instruction = ((Setups.Compute) step).instruction();
    values.compute(instruction);
    values.store(instruction);
  }

  private String lastingOutcome() {
    return "outcome" + group.number();
  }

  private void exit(boolean isReady) {
    code.push(isReady ? 1 : 0);
    code.visitInsn(Opcodes.IRETURN);
  }
}
