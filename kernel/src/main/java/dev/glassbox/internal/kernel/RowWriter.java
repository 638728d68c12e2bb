package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the method that runs for each row, or one of its {@link Parts}. */
final class RowWriter {
  private final Layout layout;
  private final int part;
  private final Code code;
  private final ValueWriter values;
  private final ResultWriter results;
  private final Exits exits;
  private final Map<Block, Integer> blockSizes = new HashMap<>();

  /** The block that is written after the present one, and so needs no jump. */
  private @Nullable Block next;

  RowWriter(KernelClass owner, Layout layout, int part) {
    this.layout = layout;
    this.part = part;
    this.code = owner.method(Opcodes.ACC_PUBLIC, name(layout, part), descriptor(layout));
    this.values = new ValueWriter(code, owner, layout);
    this.results = new ResultWriter(code, values, layout);
    this.exits = new Exits(code, owner, layout);
  }

  static String name(Layout layout, int part) {
    String name =
        Convention.returnsObject(layout.graph().results()) ? "runForObject" : "runForBits";
    return part == 0 ? name : name + part;
  }

  static String descriptor(Layout layout) {
    boolean returnsObject = Convention.returnsObject(layout.graph().results());
    return ArgumentWriter.PARAMETERS + (returnsObject ? Descriptors.OBJECT : "J");
  }

  /** Returns the length of the method. One that is too long is left unfinished. */
  int write() {
    List<Block> blocks = new ArrayList<>(layout.parts().blocks(part));
    blocks.removeIf(block -> block.onlyReplay() != null);
    Label start = code.here();
    if (part > 0) {
      writeEntrances(blocks);
    } else if (blocks.isEmpty()) {
      code.jump(exits.labelOf(layout.graph().entry()));
    } else {
      values.unpackArguments();
    }
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      next = i + 1 < blocks.size() ? blocks.get(i + 1) : null;
      write(block);
      blockSizes.put(block, code.here().getOffset() - exits.labelOf(block).getOffset());
    }
    exits.write(part, start, results);
    int length = code.here().getOffset();
    if (length <= KernelCompiler.MAX_METHOD_BYTES) {
      code.finish();
    }
    return length;
  }

  Map<Block, Integer> blockSizes() {
    return blockSizes;
  }

  private void writeEntrances(List<Block> blocks) {
    Map<Integer, Label> entrances = new TreeMap<>();
    for (Block block : blocks) {
      if (layout.parts().isEntrance(block)) {
        entrances.put(layout.flow().position(block), exits.labelOf(block));
      }
    }
    code.getOwnField(Exits.ENTRANCE, "I");
    code.choose(entrances.keySet(), entrances.values(), exits.labelOf(blocks.get(0)));
  }

  private void write(Block block) {
    code.visitLabel(exits.labelOf(block));
    for (Instruction instruction : block.instructions()) {
      if (instruction.isOncePerTask()) {
        requireSetup(instruction);
      } else if (!layout.locals().isInline(instruction)) {
        values.compute(instruction);
        values.store(instruction);
      }
    }
    Terminator terminator = block.terminator();
    Edge settled = layout.setups().settledExit(block);
    if (settled != null) {
      if (terminator instanceof Terminator.Attempt attempt) {
        requireSetup(attempt.instruction());
      }
      leave(settled);
    } else if (terminator instanceof Terminator.Jump jump) {
      leave(jump.edge());
    } else if (terminator instanceof Terminator.Branch branch) {
      write(branch);
    } else if (terminator instanceof Terminator.Switch choice) {
      write(choice);
    } else if (terminator instanceof Terminator.Attempt attempt) {
      write(attempt);
    } else if (terminator instanceof Terminator.Return exit) {
      results.write(exit.results());
    } else {
      code.jump(exits.labelOf((Terminator.Replay) terminator));
    }
  }

  private void requireSetup(Instruction instruction) {
    Setups.Group group = layout.setups().startingAt(instruction);
    if (group != null) {
      SetupWriter.require(code, group, exits.abandon);
    }
  }

  private void write(Terminator.Branch branch) {
    boolean zeroIsLast =
        branch.ifZero().target().equals(next)
            || (isDirect(branch.ifNonZero()) && !branch.ifNonZero().target().equals(next));
    Edge first = zeroIsLast ? branch.ifNonZero() : branch.ifZero();
    if (isDirect(first)) {
      values.jumpIf(branch.condition(), zeroIsLast, exits.labelOf(first.target()));
    } else {
      Label other = new Label();
      values.jumpIf(branch.condition(), !zeroIsLast, other);
      jump(first);
      code.visitLabel(other);
    }
    leave(zeroIsLast ? branch.ifZero() : branch.ifNonZero());
  }

  private void write(Terminator.Switch choice) {
    Map<Edge, Label> detours = new LinkedHashMap<>();
    List<Label> targets = new ArrayList<>();
    for (Edge edge : choice.edges()) {
      targets.add(
          isDirect(edge)
              ? exits.labelOf(edge.target())
              : detours.computeIfAbsent(edge, e -> new Label()));
    }
    Label otherwise = targets.remove(targets.size() - 1);
    values.push(choice.selector());
    code.choose(choice.keys(), targets, otherwise);
    detours.forEach(
        (edge, label) -> {
          code.visitLabel(label);
          jump(edge);
        });
  }

  private void write(Terminator.Attempt attempt) {
    Instruction instruction = attempt.instruction();
    if (instruction.operation().mayThrow()) {
      Label start = new Label();
      Label handler = new Label();
      // A failed cast of an operand is our fault, and must not reach the function's handler.
      values.computeFallible(instruction, () -> code.visitLabel(start));
      code.visitTryCatchBlock(start, code.here(), handler, "java/lang/Exception");
      values.store(instruction);
      jump(Edge.to(attempt.onSuccess()));
      code.visitLabel(handler);
      values.store(attempt.thrown());
      leave(Edge.to(attempt.onFailure()));
    } else {
      values.compute(instruction);
      values.store(instruction);
      leave(Edge.to(attempt.onSuccess()));
    }
  }

  private boolean isDirect(Edge edge) {
    return edge.target().onlyReplay() != null
        || edge.arguments().equals(edge.target().parameters());
  }

  /** Takes an edge, as the last thing in a block. */
  private void leave(Edge edge) {
    if (edge.target().equals(next)) {
      move(edge);
    } else {
      jump(edge);
    }
  }

  private void jump(Edge edge) {
    if (!isDirect(edge)) {
      move(edge);
    }
    code.jump(exits.labelOf(edge.target()));
  }

  /** Every argument is on the stack before any parameter changes, so they may swap places. */
  private void move(Edge edge) {
    Deque<Parameter> assigned = new ArrayDeque<>();
    for (int i = 0; i < edge.arguments().size(); i++) {
      Parameter parameter = edge.target().parameters().get(i);
      if (!edge.arguments().get(i).equals(parameter)) {
        values.push(edge.arguments().get(i));
        assigned.push(parameter);
      }
    }
    assigned.forEach(values::store);
  }
}
