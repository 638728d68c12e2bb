package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.state.Outline;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The steps of a user's function that no path reached. Python may run them for a replayed row. */
final class Unvisited {
  private final Outline outline;
  private final BitSet visited = new BitSet();
  private final BitSet abandoned = new BitSet();

  Unvisited(Outline outline) {
    this.outline = outline;
  }

  void visit(int position) {
    visited.set(position);
  }

  boolean wasVisited(int position) {
    return visited.get(position);
  }

  void abandon(int position) {
    abandoned.set(position);
  }

  /** Whether they may change something, or lead other steps to a value that those never met. */
  boolean matter() {
    List<Step> steps = outline.code().steps();
    return IntStream.range(0, steps.size())
        .filter(at -> outline.isReachable(at) && (abandoned.get(at) || !visited.get(at)))
        .anyMatch(at -> abandoned.get(at) || !isInert(steps.get(at)));
  }

  private static boolean isInert(Step step) {
    return step instanceof Step.Const
        || step instanceof Step.Blank
        || step instanceof Step.Store
        || step instanceof Step.Pop
        || step instanceof Step.Copy
        || step instanceof Step.Swap
        || step instanceof Step.Jump
        || step instanceof Step.Raise
        || step instanceof Step.Return;
  }
}
