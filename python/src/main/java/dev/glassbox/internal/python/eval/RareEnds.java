package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.python.state.Outline;
import java.util.ArrayList;
import java.util.List;

/**
 * The paths that end at a rare value. Python goes on from there as the other paths do. Where no
 * other path went on, nothing is known of what it does.
 */
final class RareEnds {
  private record Place(Outline outline, int position) {}

  private record End(Block block, List<Place> places) {}

  private final Evaluator e;
  private final List<End> ends = new ArrayList<>();

  RareEnds(Evaluator e) {
    this.e = e;
  }

  /** Notes that the present path is one. */
  void add() {
    List<Place> places =
        e.state.frames.stream()
            .filter(frame -> !frame.isModel)
            .map(frame -> new Place(frame.outline, frame.position))
            .toList();
    ends.add(new End(e.out.block, places));
  }

  /** Once every path has been followed, marks those that were the only way on. */
  void settle() {
    for (End end : ends) {
      if (end.block().terminator() instanceof Terminator.Replay replay
          && !end.places().stream()
              .allMatch(at -> e.sharing.wasVisited(at.outline(), at.position() + 1))) {
        end.block().end(new Terminator.Replay(Terminator.Cause.UNFOLLOWED, replay.reason()));
        end.places().forEach(at -> e.sharing.abandons(at.outline(), at.position()));
      }
    }
  }
}
