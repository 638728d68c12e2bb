package dev.glassbox.internal.ir.passes;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.print.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** Checks that a graph is well formed: its edges, its types, and that definitions dominate uses. */
public final class Verifier {
  private final Graph graph;
  private final Flow flow;
  private final Map<Value, Block> homes = new HashMap<>();
  private Block block;

  private Verifier(Graph graph) {
    this.graph = graph;
    this.flow = new Flow(graph);
    this.block = graph.entry();
  }

  /** Throws an {@code IllegalStateException} that names the first fault and shows the graph. */
  public static void verify(Graph graph) {
    new Verifier(graph).verify();
  }

  private void verify() {
    require(graph.entry().parameters().isEmpty(), "the entry has parameters");
    for (Block next : flow.blocks()) {
      block = next;
      block.parameters().forEach(parameter -> define(parameter, block));
      for (Instruction instruction : block.instructions()) {
        instruction.operands().forEach(this::use);
        check(instruction);
        define(instruction, block);
      }
      Terminators.uses(block.terminator()).forEach(this::use);
      block.terminator().edges().forEach(this::check);
      check(block.terminator());
    }
  }

  private void define(Value value, Block home) {
    require(homes.put(value, home) == null, "a value is defined twice");
  }

  private void use(Value value) {
    require(value.type() != Type.VOID, "a value of no type is used");
    if (value instanceof Instruction || value instanceof Parameter) {
      Block home = homes.get(value);
      require(home != null && flow.dominates(home, block), "a use is not dominated by its value");
    } else if (value instanceof Value.Argument argument) {
      require(
          argument.index() < graph.arguments().size()
              && graph.arguments().get(argument.index()).type().machineType() == argument.type(),
          "no such argument");
    } else if (value instanceof Value.ArgumentIsNull isNull) {
      require(isNull.index() < graph.arguments().size(), "no such argument");
    }
  }

  private void check(Instruction instruction) {
    require(
        Signatures.accepts(instruction.operation(), types(instruction.operands()))
            && instruction.type() == instruction.operation().resultType(instruction.operands()),
        "wrong operands for ",
        instruction.operation());
    if (instruction.isOncePerTask()) {
      for (Value operand : instruction.operands()) {
        require(
            operand instanceof Constant
                || operand instanceof Value.Closure
                || (operand instanceof Instruction earlier && earlier.isOncePerTask()),
            "work for the whole task depends on the row");
      }
    }
  }

  private void check(Edge edge) {
    Block target = edge.target();
    require(
        types(edge.arguments()).equals(types(target.parameters())),
        "an edge does not fit its target's parameters");
    require(
        flow.position(target) > flow.position(block) || flow.dominates(target, block),
        "a loop has two ways in");
  }

  private void check(Terminator terminator) {
    if (Terminators.isTest(terminator)) {
      require(Terminators.operands(terminator).get(0).type() == Type.I32, "a test needs an I32");
    }
    if (terminator instanceof Terminator.Switch choice) {
      require(
          choice.keys().size() == choice.cases().size()
              && List.copyOf(new TreeSet<>(choice.keys())).equals(choice.keys()),
          "a switch needs ascending keys, each with an edge");
    } else if (terminator instanceof Terminator.Attempt attempt) {
      check(attempt.instruction());
      require(
          flow.hasOneWayIn(attempt.onSuccess()) && flow.hasOneWayIn(attempt.onFailure()),
          "an outcome of an attempt has another way in");
      define(attempt.instruction(), attempt.onSuccess());
      define(attempt.thrown(), attempt.onFailure());
    } else if (terminator instanceof Terminator.Return exit) {
      require(exit.results().size() == graph.results().size(), "wrong number of results");
      for (int i = 0; i < exit.results().size(); i++) {
        Terminator.Result result = exit.results().get(i);
        require(
            result.isNull().type() == Type.I32
                && result.value().type() == graph.results().get(i).type().machineType(),
            "a result has the wrong type");
      }
    }
  }

  private static List<Type> types(List<? extends Value> values) {
    List<Type> types = new ArrayList<>();
    for (Value value : values) {
      types.add(value.type());
    }
    return types;
  }

  private void require(boolean condition, String fault) {
    require(condition, fault, "");
  }

  private void require(boolean condition, String fault, Object subject) {
    if (!condition) {
      throw new IllegalStateException(
          fault + subject + ", in b" + flow.position(block) + " of\n" + Printer.print(graph));
    }
  }
}
