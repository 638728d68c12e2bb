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

/** Writes the method that runs for each row. */
final class RowWriter {
  private final KernelClass owner;
  private final Layout layout;
  private final Code code;
  private final ValueWriter values;
  private final ResultWriter results;
  private final Map<Block, Label> labels = new HashMap<>();
  private final Map<Integer, Label> replays = new TreeMap<>();

  /** Where a row goes when its outcome is already set to a replay. */
  private final Label abandon = new Label();

  /** The block that is written after the present one, and so needs no jump. */
  private @Nullable Block next;

  private RowWriter(KernelClass owner, Layout layout) {
    boolean returnsObject = Convention.returnsObject(layout.graph().results());
    this.owner = owner;
    this.layout = layout;
    this.code =
        owner.method(
            Opcodes.ACC_PUBLIC,
            returnsObject ? "runForObject" : "runForBits",
            ArgumentWriter.PARAMETERS + (returnsObject ? Descriptors.OBJECT : "J"));
    this.values = new ValueWriter(code, owner, layout);
    this.results = new ResultWriter(code, values, layout);
  }

  static void write(KernelClass owner, Layout layout) throws KernelDeclinedException {
    new RowWriter(owner, layout).write();
  }

  private void write() throws KernelDeclinedException {
    List<Block> blocks = new ArrayList<>(layout.flow().blocks());
    blocks.removeIf(block -> Setups.onlyReplay(block) != null);
    Label start = code.here();
    values.unpackArguments();
    if (blocks.isEmpty()) {
      code.jump(labelOf(layout.graph().entry()));
    }
    for (int i = 0; i < blocks.size(); i++) {
      next = i + 1 < blocks.size() ? blocks.get(i + 1) : null;
      write(blocks.get(i));
    }
    writeReplays(start);
    if (code.here().getOffset() > KernelCompiler.MAX_METHOD_BYTES) {
      throw KernelCompiler.tooLarge();
    }
    code.finish();
  }

  private void writeReplays(Label start) {
    Label handler = code.here();
    code.visitTryCatchBlock(start, handler, handler, null);
    code.pushSelf();
    code.visitInsn(Opcodes.SWAP);
    code.callOwn("fail", "(Ljava/lang/Throwable;)V");
    code.visitLabel(abandon);
    results.returnNothing();
    replays.forEach(
        (outcome, label) -> {
          code.visitLabel(label);
          code.pushSelf();
          code.push(outcome);
          code.putOwnField("outcome", "I");
          results.returnNothing();
        });
  }

  private void write(Block block) {
    code.visitLabel(labelOf(block));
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
      code.jump(labelOf((Terminator.Replay) terminator));
    }
  }

  private void requireSetup(Instruction instruction) {
    Setups.Group group = layout.setups().startingAt(instruction);
    if (group != null) {
      SetupWriter.require(code, group, abandon);
    }
  }

  private void write(Terminator.Branch branch) {
    boolean zeroIsLast =
        branch.ifZero().target().equals(next)
            || (isDirect(branch.ifNonZero()) && !branch.ifNonZero().target().equals(next));
    Edge first = zeroIsLast ? branch.ifNonZero() : branch.ifZero();
    if (isDirect(first)) {
      values.jumpIf(branch.condition(), zeroIsLast, labelOf(first.target()));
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
              ? labelOf(edge.target())
              : detours.computeIfAbsent(edge, e -> new Label()));
    }
    Label otherwise = targets.remove(targets.size() - 1);
    values.push(choice.selector());
    // C2 makes a jump table of dense keys by itself.
    int[] keys = choice.keys().stream().mapToInt(Integer::intValue).toArray();
    code.visitLookupSwitchInsn(otherwise, keys, targets.toArray(new Label[0]));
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
    return Setups.onlyReplay(edge.target()) != null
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
    code.jump(labelOf(edge.target()));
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

  private Label labelOf(Block block) {
    Terminator.Replay replay = Setups.onlyReplay(block);
    return replay != null ? labelOf(replay) : labels.computeIfAbsent(block, key -> new Label());
  }

  private Label labelOf(Terminator.Replay replay) {
    return replays.computeIfAbsent(owner.outcomeOf(replay), key -> new Label());
  }
}
