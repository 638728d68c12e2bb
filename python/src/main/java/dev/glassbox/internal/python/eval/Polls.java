package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.passes.Flow;
import dev.glassbox.internal.ir.passes.Terminators;
import dev.glassbox.internal.runtime.python.Watch;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Makes each loop count its turns, and look now and then whether its task was killed. */
final class Polls {
  private static final Routine TURN =
      Routines.of(Watch.class, "turn", Effect.WRITES, true, int.class, int.class);
  private static final int INNER_MASK = (1 << 12) - 1;
  private static final int OUTER_MASK = (1 << 3) - 1;
  private static final long BRIEF_TURNS = 1L << 32;
  private static final Set<String> QUICK =
      Set.of("setLong", "setDouble", "isEqualTo", "isEqualToPeer", "differ");

  private Polls() {}

  static void addTo(Graph graph) {
    Flow flow = new Flow(graph);
    for (Loop loop : Loop.allIn(flow)) {
      if (isBrief(loop, flow)) {
        continue;
      }
      Block head = loop.head();
      Value count = head.addParameter(Type.I32);
      Instruction next = new Instruction(Op.ADD, List.of(count, Constant.of(1)));
      Constant mask = Constant.of(loop.isInnermost() ? INNER_MASK : OUTER_MASK);
      head.instructions().addAll(0, List.of(next, new Instruction(TURN, List.of(next, mask))));
      for (Block source : new LinkedHashSet<>(flow.predecessors(head))) {
        Value passed = loop.latches().contains(source) ? next : Constant.of(0);
        Terminators.mapEdges(
            source, edge -> edge.target().equals(head) ? with(edge, passed) : edge);
      }
    }
  }

  /** Whether it counts up to about a length, and each turn takes nanoseconds. A poll would show. */
  private static boolean isBrief(Loop loop, Flow flow) {
    Loop.Counter counter = loop.counter().orElse(null);
    if (counter == null
        || !loop.isInnermost()
        || !loop.instructions().stream().allMatch(Polls::isQuick)
        || Bounds.of(counter.end()).greatest() > BRIEF_TURNS) {
      return false;
    }
    for (Block source : flow.predecessors(loop.head())) {
      Predicate<Value> fits =
          loop.latches().contains(source)
              ? counter::isFollowedBy
              : first -> Bounds.of(first).least() >= 0;
      if (!loop.edgesFrom(source)
          .map(edge -> edge.arguments().get(counter.position()))
          .allMatch(fits)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isQuick(Instruction instruction) {
    return !(instruction.operation() instanceof Routine routine)
        || Containers.LIST_READS.contains(routine)
        || QUICK.contains(routine.name());
  }

  private static Edge with(Edge edge, Value argument) {
    List<Value> arguments = new ArrayList<>(edge.arguments());
    arguments.add(argument);
    return new Edge(edge.target(), arguments);
  }
}
