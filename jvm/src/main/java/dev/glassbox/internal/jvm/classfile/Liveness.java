package dev.glassbox.internal.jvm.classfile;

import java.util.BitSet;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the locals that each block may still read, so that dead ones need not be merged. */
final class Liveness {
  private Liveness() {}

  static void compute(List<BasicBlock> order, List<AbstractInsnNode> instructions) {
    for (BasicBlock block : order) {
      for (AbstractInsnNode insn : instructions.subList(block.start(), block.end())) {
        if (insn instanceof IincInsnNode increment) {
          noteRead(block, increment.var);
          block.written.set(increment.var);
        } else if (insn instanceof VarInsnNode access && insn.getOpcode() >= Opcodes.ISTORE) {
          block.written.set(access.var);
        } else if (insn instanceof VarInsnNode access) {
          noteRead(block, access.var);
        }
      }
    }
    boolean changed = order.size() > 1;
    while (changed) {
      changed = false;
      for (int i = order.size() - 1; i >= 0; i--) {
        changed |= takeFromSuccessors(order.get(i));
      }
    }
  }

  private static void noteRead(BasicBlock block, int local) {
    if (!block.written.get(local)) {
      block.liveOnEntry.set(local);
    }
  }

  private static boolean takeFromSuccessors(BasicBlock block) {
    BitSet live = new BitSet();
    block.successors.forEach(next -> live.or(next.liveOnEntry));
    live.andNot(block.written);
    // A handler can be entered before any write of this block.
    block.handlers().forEach(handler -> live.or(handler.target().liveOnEntry));
    int before = block.liveOnEntry.cardinality();
    block.liveOnEntry.or(live);
    return block.liveOnEntry.cardinality() != before;
  }
}
