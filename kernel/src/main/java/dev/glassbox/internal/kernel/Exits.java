package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Terminator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** The labels of one method's blocks, and the ways out of it: replays, and on to a later part. */
final class Exits {
  static final String ENTRANCE = "entrance";

  private final Code code;
  private final KernelClass owner;
  private final Layout layout;
  private final Map<Block, Label> blocks = new LinkedHashMap<>();
  private final Map<Integer, Label> replays = new TreeMap<>();

  /** Where a row goes when its outcome is already set to a replay. */
  final Label abandon = new Label();

  Exits(Code code, KernelClass owner, Layout layout) {
    this.code = code;
    this.owner = owner;
    this.layout = layout;
  }

  Label labelOf(Block block) {
    Terminator.Replay replay = block.onlyReplay();
    return replay != null ? labelOf(replay) : blocks.computeIfAbsent(block, key -> new Label());
  }

  Label labelOf(Terminator.Replay replay) {
    return replays.computeIfAbsent(owner.outcomeOf(replay), key -> new Label());
  }

  /** Ends the method. Whatever is thrown from {@code start} on replays the row. */
  void write(int part, Label start, ResultWriter results) {
    Label handler = code.here();
    code.visitTryCatchBlock(start, handler, handler, null);
    code.pushSelf();
    code.visitInsn(Opcodes.SWAP);
    code.callOwn("fail", "(Ljava/lang/Throwable;)V");
    code.visitLabel(abandon);
    results.returnNothing();
    replays.forEach(
        (outcome, label) -> {
          set(label, "outcome", outcome);
          results.returnNothing();
        });
    writeHandovers(part, results);
  }

  private void writeHandovers(int part, ResultWriter results) {
    Map<Integer, Label> calls = new TreeMap<>();
    blocks.forEach(
        (block, label) -> {
          int target = layout.parts().numberOf(block);
          if (target != part) {
            set(label, ENTRANCE, layout.flow().position(block));
            code.jump(calls.computeIfAbsent(target, key -> new Label()));
          }
        });
    calls.forEach(
        (target, label) -> {
          code.visitLabel(label);
          ArgumentWriter.passOn(code);
          code.callOwn(RowWriter.name(layout, target), RowWriter.descriptor(layout));
          results.returnTop();
        });
  }

  private void set(Label label, String field, int value) {
    code.visitLabel(label);
    code.pushSelf();
    code.push(value);
    code.putOwnField(field, "I");
  }
}
