package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The values that a block's parameters are given, and the rows that bring each. */
final class Arrivals {
  /** One way into a block. */
  record Arrival(Value value, Diagram rows) {}

  private final Map<Parameter, List<Arrival>> arrivals = new HashMap<>();

  void add(Edge edge, Diagram rows) {
    for (int i = 0; i < edge.arguments().size(); i++) {
      arrivals
          .computeIfAbsent(edge.target().parameters().get(i), unused -> new ArrayList<>())
          .add(new Arrival(edge.arguments().get(i), rows));
    }
  }

  List<Arrival> at(Parameter parameter) {
    return arrivals.getOrDefault(parameter, List.of());
  }
}
