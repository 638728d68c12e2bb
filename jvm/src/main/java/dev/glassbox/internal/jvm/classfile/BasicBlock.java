package dev.glassbox.internal.jvm.classfile;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Instructions that run one after another, under the same handlers. */
public final class BasicBlock {
  final List<BasicBlock> successors = new ArrayList<>();
  final BitSet liveOnEntry = new BitSet();
  final BitSet written = new BitSet();

  /** Empty unless this block starts a loop; then all of its blocks, in reverse postorder. */
  final List<BasicBlock> loopBody = new ArrayList<>();

  private final List<Code.Handler> handlers = new ArrayList<>();
  private final int start;
  private final int end;

  BasicBlock(int start, int end) {
    this.start = start;
    this.end = end;
  }

  public int start() {
    return start;
  }

  /** The index after its last instruction. */
  public int end() {
    return end;
  }

  /** In the order in which the JVM tries them. */
  public List<Code.Handler> handlers() {
    return handlers;
  }

  public boolean isLive(int local) {
    return liveOnEntry.get(local);
  }

  public boolean startsLoop() {
    return !loopBody.isEmpty();
  }

  public List<BasicBlock> loopBody() {
    return loopBody;
  }

  public boolean loopWrites(int local) {
    return loopBody.stream().anyMatch(block -> block.written.get(local));
  }
}
