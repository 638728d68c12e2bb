package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.passes.Flow;
import dev.glassbox.internal.ir.solver.Values.Nullness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the rows through one call's graph, once, from the entry. It follows no row past a hazard,
 * so what it sees has no loops.
 */
final class CallSolver {
  private record Exit(Diagram rows, Terminator.Result result) {}

  private final Diagrams diagrams;
  private final Arrivals arrivals = new Arrivals();
  private final ValueSolver values;
  private final Map<Block, Diagram> reaching = new HashMap<>();
  private final List<Exit> exits = new ArrayList<>();
  private Diagram hazard = Diagram.NONE;

  CallSolver(Solver solver, Diagrams diagrams, Term.Call call) {
    this.diagrams = diagrams;
    this.values = new ValueSolver(solver, diagrams, call, arrivals);
    Flow flow = new Flow(call.graph());
    reaching.put(call.graph().entry(), Diagram.ALL);
    for (Block block : flow.blocks()) {
      Diagram rows = reaching.getOrDefault(block, Diagram.NONE);
      if (rows == Diagram.NONE) {
        continue;
      }
      values.enter(block, rows);
      Diagram hazardous = flow.isLoopHeader(block) ? Diagram.ALL : hazardsIn(block);
      hazard = diagrams.or(hazard, diagrams.and(rows, hazardous));
      if (hazardous != Diagram.ALL) {
        leave(block.terminator(), rows);
      }
    }
  }

  Diagram hazard() {
    return hazard;
  }

  /** The rows, hazards apart, whose first result may be among these values. */
  Diagram whereResult(Values wanted) {
    Diagram all = Diagram.NONE;
    for (Exit exit : exits) {
      values.askAbout(exit.rows);
      Diagram rows = values.whereTruth(exit.result.isNull(), wanted == Nullness.NULL);
      if (rows != Diagram.NONE && !(wanted instanceof Nullness)) {
        rows = diagrams.and(rows, values.where(exit.result.value(), wanted));
      }
      all = diagrams.or(all, diagrams.and(exit.rows, rows));
    }
    return all;
  }

  private void leave(Terminator terminator, Diagram rows) {
    if (terminator instanceof Terminator.Return exit) {
      exits.add(new Exit(rows, exit.results().get(0)));
    } else if (terminator instanceof Terminator.Jump jump) {
      follow(jump.edge(), rows, Diagram.ALL);
    } else if (terminator instanceof Terminator.Branch branch) {
      follow(branch.ifNonZero(), rows, values.whereTruth(branch.condition(), true));
      follow(branch.ifZero(), rows, values.whereTruth(branch.condition(), false));
    } else {
      Terminator.Switch choice = (Terminator.Switch) terminator;
      Map<Edge, Ranges> keysOf = new LinkedHashMap<>();
      for (int i = 0; i < choice.keys().size(); i++) {
        keysOf.merge(choice.cases().get(i), Ranges.only(choice.keys().get(i)), Ranges::or);
      }
      Ranges listed = Ranges.of(choice.keys().stream().mapToLong(key -> key));
      keysOf.merge(choice.otherwise(), listed.complement(), Ranges::or);
      keysOf.forEach((edge, keys) -> follow(edge, rows, values.where(choice.selector(), keys)));
    }
  }

  private void follow(Edge edge, Diagram reached, Diagram chosen) {
    Diagram rows = diagrams.and(reached, chosen);
    if (rows != Diagram.NONE) {
      reaching.merge(edge.target(), rows, diagrams::or);
      arrivals.add(edge, rows);
    }
  }

  private Diagram hazardsIn(Block block) {
    if (block.terminator() instanceof Terminator.Replay
        || block.terminator() instanceof Terminator.Attempt) {
      return Diagram.ALL;
    }
    return block.instructions().stream()
        .map(values::whereHazardous)
        .reduce(Diagram.NONE, diagrams::or);
  }
}
