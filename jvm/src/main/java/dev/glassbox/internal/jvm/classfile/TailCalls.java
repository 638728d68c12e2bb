package dev.glassbox.internal.jvm.classfile;

import dev.glassbox.internal.jvm.model.Eval;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Rewrites a static method's calls to itself, in tail position, as jumps to its start. */
final class TailCalls {
  /** Deeper than this the original may overflow its stack, so it is the one to find out. */
  private static final int MAX_DEPTH = 1000;

  private TailCalls() {}

  static MethodNode asLoops(Method method, MethodNode body) {
    if (!method.isStatic() || method.author() == Author.MODEL || !body.tryCatchBlocks.isEmpty()) {
      return body;
    }
    LabelNode start = new LabelNode();
    int depth = body.maxLocals;
    boolean found = false;
    for (AbstractInsnNode insn : body.instructions.toArray()) {
      if (insn instanceof MethodInsnNode call && isSelf(method, call) && returnsNext(call)) {
        body.instructions.insert(call, jump(method, call, start, depth));
        body.instructions.remove(call);
        found = true;
      }
    }
    if (found) {
      InsnList prologue = new InsnList();
      prologue.add(new InsnNode(Opcodes.ICONST_0));
      prologue.add(new VarInsnNode(Opcodes.ISTORE, depth));
      prologue.add(start);
      body.instructions.insert(prologue);
      body.maxLocals++;
    }
    return body;
  }

  private static boolean isSelf(Method method, MethodInsnNode call) {
    return call.name.equals(method.name())
        && call.desc.equals(method.descriptor())
        && call.owner.equals(Classes.internalName(method.owner()));
  }

  private static boolean returnsNext(AbstractInsnNode insn) {
    AbstractInsnNode next = insn.getNext();
    while (next != null && next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next != null
        && next.getOpcode() >= Opcodes.IRETURN
        && next.getOpcode() <= Opcodes.RETURN;
  }

  private static InsnList jump(Method method, MethodInsnNode call, LabelNode start, int depth) {
    InsnList code = new InsnList();
    int slot = 0;
    for (org.objectweb.asm.Type type : org.objectweb.asm.Type.getArgumentTypes(call.desc)) {
      code.insert(new VarInsnNode(type.getOpcode(Opcodes.ISTORE), slot));
      slot += type.getSize();
    }
    code.add(new IincInsnNode(depth, 1));
    code.add(new VarInsnNode(Opcodes.ILOAD, depth));
    code.add(new IntInsnNode(Opcodes.SIPUSH, MAX_DEPTH));
    code.add(new JumpInsnNode(Opcodes.IF_ICMPLT, start));
    code.add(new LdcInsnNode("recurses more than " + MAX_DEPTH + " deep in " + method.name()));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Classes.internalName(Eval.class),
            "rare",
            "(Ljava/lang/String;)Ljava/lang/Error;"));
    code.add(new InsnNode(Opcodes.ATHROW));
    return code;
  }
}
