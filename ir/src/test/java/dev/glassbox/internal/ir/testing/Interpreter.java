package dev.glassbox.internal.ir.testing;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Folding;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs a graph of numbers, int arrays and {@link Probes}, in the plainest way. */
public final class Interpreter {
  private final List<@Nullable Object> arguments;
  private final Map<Value, @Nullable Object> values = new HashMap<>();

  private Interpreter(List<@Nullable Object> arguments) {
    this.arguments = arguments;
  }

  /** The results, with null for NULL; or nothing if the row is replayed. */
  public static Optional<List<@Nullable Object>> run(
      Graph graph, List<@Nullable Object> arguments) {
    try {
      return new Interpreter(arguments).run(graph.entry());
    } catch (IllegalArgumentException | ArithmeticException unhandled) {
      return Optional.empty();
    }
  }

  private Optional<List<@Nullable Object>> run(Block entry) {
    for (Block block = entry; ; ) {
      block.instructions().forEach(this::execute);
      Terminator terminator = block.terminator();
      if (terminator instanceof Terminator.Replay) {
        return Optional.empty();
      } else if (terminator instanceof Terminator.Return exit) {
        List<@Nullable Object> results = new ArrayList<>();
        exit.results().forEach(r -> results.add(integer(r.isNull()) == 1 ? null : get(r.value())));
        return Optional.of(results);
      }
      Edge edge = choose(terminator);
      List<@Nullable Object> passed = edge.arguments().stream().map(this::get).toList();
      block = edge.target();
      for (int i = 0; i < passed.size(); i++) {
        values.put(block.parameters().get(i), passed.get(i));
      }
    }
  }

  private Edge choose(Terminator terminator) {
    if (terminator instanceof Terminator.Branch branch) {
      return integer(branch.condition()) != 0 ? branch.ifNonZero() : branch.ifZero();
    } else if (terminator instanceof Terminator.Switch choice) {
      int index = choice.keys().indexOf(integer(choice.selector()));
      return index < 0 ? choice.otherwise() : choice.cases().get(index);
    } else if (terminator instanceof Terminator.Attempt attempt) {
      try {
        execute(attempt.instruction());
      } catch (IllegalArgumentException | ArithmeticException thrown) {
        values.put(attempt.thrown(), thrown);
        return Edge.to(attempt.onFailure());
      }
    }
    return terminator.edges().get(0);
  }

  private void execute(Instruction instruction) {
    values.put(instruction, compute(instruction.operation(), instruction.operands()));
  }

  private @Nullable Object compute(Operation operation, List<Value> operands) {
    Value first = operands.get(0);
    if (operation == Op.SELECT) {
      return get(operands.get(integer(first) != 0 ? 1 : 2));
    } else if (operation == Op.IS_NULL) {
      return get(first) == null ? 1 : 0;
    } else if (operation == Op.ARRAY_LENGTH) {
      return array(first).length;
    } else if (operation instanceof Op op) {
      List<Value> constants = operands.stream().<Value>map(this::constant).toList();
      return get(Folding.fold(op, constants).orElseThrow(ArithmeticException::new));
    } else if (operation instanceof Operation.IndexIn indexIn) {
      return indexIn.keys().indexOf(constant(first));
    } else if (operation instanceof Operation.Table table) {
      return table.entries().get(integer(first)).value();
    } else if (operation instanceof Operation.NewArray) {
      return new int[integer(first)];
    } else if (operation instanceof Operation.Load) {
      return array(first)[integer(operands.get(1))];
    } else if (operation instanceof Operation.Store) {
      array(first)[integer(operands.get(1))] = integer(operands.get(2));
      return null;
    } else if (operation.equals(Probes.NAME)) {
      return Probes.name(integer(first));
    }
    return operation.equals(Probes.HALVE)
        ? Probes.halve(integer(first))
        : Probes.measure(get(first));
  }

  private @Nullable Object get(Value value) {
    if (value instanceof Constant constant) {
      return constant.value();
    } else if (value instanceof Value.ArgumentIsNull isNull) {
      return arguments.get(isNull.index()) == null ? 1 : 0;
    } else if (value instanceof Value.Argument argument) {
      Object given = arguments.get(argument.index());
      return given != null ? given : Constant.zero(argument.type()).value();
    }
    return values.get(value);
  }

  private Constant constant(Value value) {
    return new Constant(value.type(), get(value));
  }

  private int integer(Value value) {
    return constant(value).number().intValue();
  }

  private int[] array(Value value) {
    return (int[]) requireNonNull(get(value));
  }
}
