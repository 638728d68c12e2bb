package dev.glassbox.internal.ir;

import java.util.List;

/** A way into a block, with a value for each of its parameters. */
public record Edge(Block target, List<Value> arguments) {
  public Edge {
    arguments = List.copyOf(arguments);
  }

  public static Edge to(Block target) {
    return new Edge(target, List.of());
  }
}
