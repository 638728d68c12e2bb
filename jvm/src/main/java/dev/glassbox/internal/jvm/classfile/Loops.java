package dev.glassbox.internal.jvm.classfile;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Orders a method's blocks, and finds its loops. */
final class Loops {
  private Loops() {}

  /** The blocks in reverse postorder, with the body of each loop set on its first block. */
  static List<BasicBlock> order(BasicBlock entry) {
    List<BasicBlock> order = reversePostorder(entry);
    Map<BasicBlock, List<BasicBlock>> predecessors = new HashMap<>();
    Map<BasicBlock, List<BasicBlock>> backEdgesTo = new HashMap<>();
    Set<BasicBlock> earlier = new HashSet<>();
    for (BasicBlock block : order) {
      earlier.add(block);
      for (BasicBlock next : block.successors) {
        predecessors.computeIfAbsent(next, key -> new ArrayList<>()).add(block);
        if (earlier.contains(next)) {
          backEdgesTo.computeIfAbsent(next, key -> new ArrayList<>()).add(block);
        }
      }
    }
    backEdgesTo.forEach(
        (header, ends) -> {
          Set<BasicBlock> body = new HashSet<>(List.of(header));
          Deque<BasicBlock> work = new ArrayDeque<>(ends);
          while (!work.isEmpty()) {
            BasicBlock block = work.pop();
            if (body.add(block)) {
              if (block.equals(entry)) {
                throw new Unreadable("has a loop with more than one way in");
              }
              work.addAll(predecessors.getOrDefault(block, List.of()));
            }
          }
          order.stream().filter(body::contains).forEach(header.loopBody::add);
        });
    return order;
  }

  private static List<BasicBlock> reversePostorder(BasicBlock entry) {
    List<BasicBlock> order = new ArrayList<>();
    Set<BasicBlock> seen = new HashSet<>(List.of(entry));
    Deque<BasicBlock> path = new ArrayDeque<>(List.of(entry));
    while (!path.isEmpty()) {
      List<BasicBlock> successors = path.element().successors;
      int next = successors.size() - 1;
      while (next >= 0 && !seen.add(successors.get(next))) {
        next--;
      }
      if (next >= 0) {
        path.push(successors.get(next));
      } else {
        order.add(path.pop());
      }
    }
    Collections.reverse(order);
    return order;
  }
}
