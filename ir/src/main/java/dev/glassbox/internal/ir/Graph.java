package dev.glassbox.internal.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * A function from Spark's values to Spark's values, as a reducible control-flow graph. It has no
 * effect that a user can see, so it may give up on a row at any point.
 */
public record Graph(List<SqlType.Slot> arguments, List<SqlType.Slot> results, Block entry) {
  public Graph {
    arguments = List.copyOf(arguments);
    results = List.copyOf(results);
  }

  /** The reachable blocks in reverse postorder: only a loop's back edge leads to an earlier one. */
  public List<Block> blocks() {
    record Visit(Block block, Iterator<Edge> rest) {
      static Visit of(Block block) {
        List<Edge> edges = new ArrayList<>(block.terminator().edges());
        Collections.reverse(edges);
        return new Visit(block, edges.iterator());
      }
    }
    List<Block> order = new ArrayList<>();
    Set<Block> seen = new HashSet<>(List.of(entry));
    Deque<Visit> path = new ArrayDeque<>(List.of(Visit.of(entry)));
    while (!path.isEmpty()) {
      Visit top = path.element();
      if (top.rest().hasNext()) {
        Block next = top.rest().next().target();
        if (seen.add(next)) {
          path.push(Visit.of(next));
        }
      } else {
        order.add(path.pop().block());
      }
    }
    Collections.reverse(order);
    return order;
  }
}
