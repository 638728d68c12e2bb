package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Graph;

/** The order in which the passes run. */
public final class Passes {
  /** Each round is linear. Stopping early leaves a graph that is exact, though not the smallest. */
  private static final int MAX_ROUNDS = 12;

  private static final int MAX_TUNING_ROUNDS = 4;

  private static final boolean VERIFY = Passes.class.desiredAssertionStatus();

  private enum Pass {
    CONSTANT_FOLDING,
    BRANCH_FOLDING,
    REPLAY_COLLAPSE,
    TRIVIAL_PARAMETERS,
    DEAD_CODE,
    BLOCK_MERGING,
    JUMP_FORWARDING,
    VALUE_NUMBERING,
    KNOWN_CONDITIONS,
    JUMP_THREADING,
    HOISTING;

    boolean run(Flow flow) {
      return switch (this) {
        case CONSTANT_FOLDING -> ConstantFolding.run(flow);
        case BRANCH_FOLDING -> BranchFolding.run(flow);
        case REPLAY_COLLAPSE -> ReplayCollapse.run(flow);
        case TRIVIAL_PARAMETERS -> TrivialParameters.run(flow);
        case DEAD_CODE -> DeadCode.run(flow);
        case BLOCK_MERGING -> BlockMerging.run(flow);
        case JUMP_FORWARDING -> JumpForwarding.run(flow);
        case VALUE_NUMBERING -> ValueNumbering.run(flow);
        case KNOWN_CONDITIONS -> KnownConditions.run(flow);
        case JUMP_THREADING -> JumpThreading.run(flow);
        case HOISTING -> Hoisting.run(flow);
      };
    }
  }

  private Passes() {}

  /**
   * Simplifies a graph in place, and returns it. The result may lack reads that only led to a
   * replay, though the original still makes them: find the fields that are read before this.
   */
  public static Graph simplify(Graph graph) {
    Flow flow = checked(graph, "the front end");
    Pass[] passes = Pass.values();
    int idle = 0;
    for (int step = 0; idle < passes.length && step < MAX_ROUNDS * passes.length; step++) {
      Pass pass = passes[step % passes.length];
      if (pass.run(flow)) {
        flow = checked(graph, pass.name());
        idle = 0;
      } else {
        idle++;
      }
    }
    return graph;
  }

  /**
   * A copy of a simplified graph that runs faster on the JVM. It is no simpler, and says less about
   * its replays, so it serves the kernel alone.
   */
  public static Graph tunedForJit(Graph simplified) {
    Graph graph = GraphCopy.of(simplified);
    for (int round = 0; round < MAX_TUNING_ROUNDS; round++) {
      Flow flow = new Flow(graph);
      if (!EarlyReplay.run(flow) && !EarlyEncoding.run(flow) && !Divisibility.run(flow)) {
        break;
      }
      simplify(graph);
    }
    return graph;
  }

  private static Flow checked(Graph graph, String author) {
    if (VERIFY) {
      try {
        Verifier.verify(graph);
      } catch (IllegalStateException fault) {
        throw new IllegalStateException("after " + author + ": " + fault.getMessage(), fault);
      }
    }
    return new Flow(graph);
  }
}
