package dev.glassbox.internal.jvm.classfile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** A method's instructions, cut into basic blocks. */
public final class Code {
  /** The most instructions in one method that we translate. */
  public static final int MAX_INSTRUCTIONS = 10_000;

  /** A {@code catch} or {@code finally}; the type is an internal name, or null for anything. */
  public record Handler(@Nullable String type, BasicBlock target) {}

  private final List<AbstractInsnNode> instructions = new ArrayList<>();
  private final List<Integer> lines = new ArrayList<>();
  private final Map<LabelNode, Integer> positions = new HashMap<>();
  private final TreeMap<Integer, BasicBlock> blocksByStart = new TreeMap<>();
  private final List<BasicBlock> order;
  private final int maxLocals;

  Code(MethodNode body) {
    maxLocals = body.maxLocals;
    int line = 0;
    for (AbstractInsnNode insn : body.instructions) {
      if (insn instanceof LabelNode label) {
        positions.put(label, instructions.size());
      } else if (insn instanceof LineNumberNode number) {
        line = number.line;
      } else {
        instructions.add(insn);
        lines.add(line);
      }
    }
    if (instructions.size() > MAX_INSTRUCTIONS) {
      throw new Unreadable(
          "is too large: a method has %d instructions, and the limit is %d"
              .formatted(instructions.size(), MAX_INSTRUCTIONS));
    }
    cutIntoBlocks(body.tryCatchBlocks);
    order = Loops.order(blockAt(0));
    Liveness.compute(order, instructions);
  }

  private void cutIntoBlocks(List<TryCatchBlockNode> tries) {
    TreeSet<Integer> starts = new TreeSet<>(List.of(0, instructions.size()));
    for (int i = 0; i < instructions.size(); i++) {
      List<LabelNode> targets = targets(instructions.get(i));
      targets.forEach(label -> starts.add(positionOf(label)));
      if (!targets.isEmpty() || !fallsThrough(instructions.get(i))) {
        starts.add(i + 1);
      }
    }
    for (TryCatchBlockNode range : tries) {
      List.of(range.start, range.end, range.handler).forEach(at -> starts.add(positionOf(at)));
    }
    int start = 0;
    for (int end : starts.tailSet(1)) {
      blocksByStart.put(start, new BasicBlock(start, end));
      start = end;
    }
    blocksByStart.values().forEach(block -> connect(block, tries));
  }

  private void connect(BasicBlock block, List<TryCatchBlockNode> tries) {
    AbstractInsnNode last = instructions.get(block.end() - 1);
    if (fallsThrough(last) && block.end() < instructions.size()) {
      block.successors.add(blockAt(block.end()));
    }
    targets(last).forEach(label -> block.successors.add(blockAt(label)));
    for (TryCatchBlockNode range : tries) {
      if (positionOf(range.start) <= block.start() && block.start() < positionOf(range.end)) {
        block.handlers().add(new Handler(range.type, blockAt(range.handler)));
        block.successors.add(blockAt(range.handler));
      }
    }
  }

  private static List<LabelNode> targets(AbstractInsnNode insn) {
    List<LabelNode> targets = new ArrayList<>();
    if (insn instanceof JumpInsnNode jump) {
      targets.add(jump.label);
    } else if (insn instanceof TableSwitchInsnNode table) {
      targets.addAll(table.labels);
      targets.add(table.dflt);
    } else if (insn instanceof LookupSwitchInsnNode lookup) {
      targets.addAll(lookup.labels);
      targets.add(lookup.dflt);
    }
    return targets;
  }

  private static boolean fallsThrough(AbstractInsnNode insn) {
    int opcode = insn.getOpcode();
    return (opcode < Opcodes.GOTO || opcode > Opcodes.RETURN) && opcode != Opcodes.ATHROW;
  }

  private int positionOf(LabelNode label) {
    return Objects.requireNonNull(positions.get(label));
  }

  public BasicBlock blockAt(int start) {
    return Objects.requireNonNull(blocksByStart.get(start));
  }

  public BasicBlock blockAt(LabelNode label) {
    return blockAt(positionOf(label));
  }

  /** The reachable blocks in reverse postorder. */
  public List<BasicBlock> blocks() {
    return order;
  }

  public List<AbstractInsnNode> instructions() {
    return instructions;
  }

  /** The source line of an instruction, or 0. */
  public int line(int index) {
    return lines.get(index);
  }

  public int maxLocals() {
    return maxLocals;
  }
}
