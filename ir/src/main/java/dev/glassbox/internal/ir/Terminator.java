package dev.glassbox.internal.ir;

import java.util.ArrayList;
import java.util.List;

/** How a block ends. */
public sealed interface Terminator {
  default List<Edge> edges() {
    return List.of();
  }

  /** Goes on in another block. */
  record Jump(Edge edge) implements Terminator {
    @Override
    public List<Edge> edges() {
      return List.of(edge);
    }
  }

  /** Tests an I32 against 0. */
  record Branch(Value condition, Edge ifNonZero, Edge ifZero) implements Terminator {
    @Override
    public List<Edge> edges() {
      return List.of(ifNonZero, ifZero);
    }
  }

  /** Chooses by an I32. The keys ascend, and each has the edge at its own position. */
  record Switch(Value selector, List<Integer> keys, List<Edge> cases, Edge otherwise)
      implements Terminator {
    public Switch {
      keys = List.copyOf(keys);
      cases = List.copyOf(cases);
    }

    @Override
    public List<Edge> edges() {
      List<Edge> edges = new ArrayList<>(cases);
      edges.add(otherwise);
      return edges;
    }
  }

  /**
   * Runs an instruction whose failure the function handles. The instruction is in no block's list,
   * and its result is defined from {@code onSuccess} on. An {@code Exception} goes to {@code
   * onFailure}, where {@code thrown} holds it; an {@code Error} replays the row. Neither block has
   * parameters or another way in, and {@code thrown} is in no block's list.
   */
  record Attempt(Instruction instruction, Block onSuccess, Parameter thrown, Block onFailure)
      implements Terminator {
    @Override
    public List<Edge> edges() {
      return List.of(Edge.to(onSuccess), Edge.to(onFailure));
    }
  }

  /** Gives the row's results, one for each result of the graph. */
  record Return(List<Result> results) implements Terminator {
    public Return {
      results = List.copyOf(results);
    }
  }

  /** A result as Spark stores it. The value is meaningless where {@code isNull} is 1. */
  record Result(Value isNull, Value value) {}

  /** Gives up on the row, which the original function then computes from the start. */
  record Replay(Cause cause, String reason) implements Terminator {}

  /** What is known of the original on a replayed row, from the most to the least. */
  enum Cause {
    /** It throws, with no effect, having read nothing more than the graph shows. */
    THROWS,
    /** The value is unusual. It may return or throw, but has no effect and reads nothing more. */
    RARE_VALUE,
    /** This is rare, and we did not follow it: it may do anything. */
    UNFOLLOWED,
    /** It does something that we cannot translate: it may do anything. */
    UNSUPPORTED;

    /** Whether the original may have effects, or read fields that the graph does not. */
    public boolean isOpaque() {
      return compareTo(UNFOLLOWED) >= 0;
    }
  }
}
