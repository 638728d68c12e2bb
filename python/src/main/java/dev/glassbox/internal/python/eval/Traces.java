package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.models.JavaModel;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Walk;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.Model;
import dev.glassbox.internal.runtime.python.containers.PyDefaultDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.Sorting;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A generator expression or a key function may meet a set's items in an order of our own. It must
 * then change nothing that was there before it, or that order would show.
 */
final class Traces {
  private static final String KEYS_MODEL = "_keys_of";
  private static final Routine IS_UNORDERED =
      Routines.of(Sorting.class, "isUnordered", Effect.READS, false, PyList.class);
  private static final Routine WOULD_ADD =
      Routines.of(
          PyDefaultDict.class,
          "wouldAdd",
          Effect.READS,
          true,
          boolean.class,
          Object.class,
          Object.class);

  /**
   * A model that is running the user's code for each item.
   *
   * @param depth of the model's frame
   * @param roots all by which that code can reach what is outside it
   * @param items a list that may be in the order of a set, or null for a set
   */
  private record Round(int depth, List<Val> roots, @Nullable Val items) {}

  private final Evaluator e;

  Traces(Evaluator e) {
    this.e = e;
  }

  /** The present step assigns to a cell, or advances an iterator. */
  void moves(Val machinery) {
    for (Round round : rounds()) {
      if (Walk.reaches(round.roots(), machinery)) {
        forbid(round);
      }
    }
  }

  void calls(JavaModel model, List<Val> inputs) {
    boolean indexes = model.signature().name().equals("operator.getitem");
    boolean changes = model.facts().effect() == Model.Effect.CHANGES;
    if (!changes && !(indexes && e.shapeOf(inputs.get(0)).isAny())) {
      return;
    }
    for (Round round : rounds()) {
      if (isMadeWithin(round, inputs.get(0))) {
        continue;
      }
      if (indexes) {
        // Most rows only look up keys that the defaultdict has.
        Value table = e.values.lent(inputs.get(0));
        replayIf(e.out.add(WOULD_ADD, isUnordered(round), table, e.values.lent(inputs.get(1))));
      } else {
        forbid(round);
      }
    }
  }

  private List<Round> rounds() {
    List<Frame> frames = e.state.frames;
    List<Round> rounds = new ArrayList<>();
    for (int depth = 0; depth < frames.size(); depth++) {
      Frame frame = frames.get(depth);
      if (frame.isModel && frame.outline.code().name().equals(KEYS_MODEL)) {
        rounds.add(new Round(depth, List.of(variable(frame, "key")), variable(frame, "items")));
      } else if (depth > 0
          && SetLoops.isModel(frames.get(depth - 1))
          && frame.outline.code().isGenerator()) {
        List<Val> cells = frame.outline.code().free().stream().map(frame.slots::get).toList();
        rounds.add(new Round(depth - 1, cells, null));
      }
    }
    return rounds;
  }

  private static Val variable(Frame frame, String name) {
    return frame.slots.get(frame.outline.code().variables().indexOf(name));
  }

  private boolean isMadeWithin(Round round, Val value) {
    // A site has the code and the position of each frame.
    List<Object> start = e.state.site().path().subList(0, 2 * round.depth() + 1);
    Shape shape = e.shapeOf(value);
    return e.shapes.originOf(value) == Origin.OWNED
        && !shape.sites().isEmpty()
        && shape.sites().stream()
            .allMatch(site -> Collections.indexOfSubList(site.path(), start) == 0);
  }

  private void forbid(Round round) {
    Val items = round.items();
    if (items == null || e.shapeOf(items).isUnordered()) {
      throw e.unsupported(Reasons.SET_ORDER);
    }
    replayIf(isUnordered(round));
  }

  private Value isUnordered(Round round) {
    Val items = round.items();
    return items == null ? Constant.TRUE : e.out.add(IS_UNORDERED, e.values.lent(items));
  }

  private void replayIf(Value condition) {
    e.out.require(e.out.not(condition), Terminator.Cause.RARE_VALUE, Reasons.SET_ORDER);
  }
}
