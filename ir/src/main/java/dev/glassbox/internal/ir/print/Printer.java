package dev.glassbox.internal.ir.print;

import static java.util.stream.Collectors.joining;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Shows a graph as text, for people. */
public final class Printer {
  private final Map<Block, Integer> blockNumbers = new HashMap<>();
  private final Map<Value, Integer> valueNumbers = new HashMap<>();

  private Printer() {}

  public static String print(Graph graph) {
    Printer printer = new Printer();
    List<Block> blocks = graph.blocks();
    blocks.forEach(block -> printer.blockNumbers.put(block, printer.blockNumbers.size()));
    return blocks.stream().map(printer::block).collect(joining());
  }

  private String block(Block block) {
    StringBuilder text = new StringBuilder(label(block));
    if (!block.parameters().isEmpty()) {
      text.append(block.parameters().stream().map(this::typed).collect(joining(", ", "(", ")")));
    }
    text.append(":\n");
    for (Instruction instruction : block.instructions()) {
      text.append("  ").append(instruction(instruction)).append('\n');
    }
    return text.append("  ").append(terminator(block.terminator())).append('\n').toString();
  }

  private String instruction(Instruction instruction) {
    return (instruction.type() == Type.VOID ? "" : typed(instruction) + " = ")
        + (instruction.isOncePerTask() ? "once " : "")
        + operation(instruction.operation())
        + list(instruction.operands());
  }

  private String operation(Operation operation) {
    if (operation instanceof Op op) {
      return lowerCase(op);
    } else if (operation instanceof Routine routine) {
      return routine.owner().substring(routine.owner().lastIndexOf('/') + 1) + "." + routine.name();
    } else if (operation instanceof Operation.IndexIn indexIn) {
      return "IndexIn" + list(indexIn.keys());
    } else if (operation instanceof Operation.Table table) {
      return "Table" + list(table.entries());
    }
    return operation.toString();
  }

  private String terminator(Terminator terminator) {
    if (terminator instanceof Terminator.Jump jump) {
      return "jump " + edge(jump.edge());
    } else if (terminator instanceof Terminator.Branch branch) {
      return String.format(
          "if %s then %s else %s",
          name(branch.condition()), edge(branch.ifNonZero()), edge(branch.ifZero()));
    } else if (terminator instanceof Terminator.Switch choice) {
      String cases =
          IntStream.range(0, choice.keys().size())
              .mapToObj(i -> choice.keys().get(i) + ": " + edge(choice.cases().get(i)) + ", ")
              .collect(joining());
      return "switch " + name(choice.selector()) + " " + cases + "else " + edge(choice.otherwise());
    } else if (terminator instanceof Terminator.Attempt attempt) {
      return String.format(
          "try %s then %s catch %s %s",
          instruction(attempt.instruction()),
          label(attempt.onSuccess()),
          name(attempt.thrown()),
          label(attempt.onFailure()));
    } else if (terminator instanceof Terminator.Return exit) {
      return "return " + exit.results().stream().map(this::result).collect(joining(", "));
    }
    Terminator.Replay replay = (Terminator.Replay) terminator;
    return "replay " + lowerCase(replay.cause()) + ": " + replay.reason();
  }

  private String result(Terminator.Result result) {
    if (result.isNull() instanceof Constant isNull) {
      return isNull.equals(Constant.FALSE) ? name(result.value()) : "NULL";
    }
    return name(result.value()) + " unless " + name(result.isNull());
  }

  private String edge(Edge edge) {
    return label(edge.target()) + (edge.arguments().isEmpty() ? "" : list(edge.arguments()));
  }

  private String label(Block block) {
    return "b" + blockNumbers.get(block);
  }

  private String list(List<? extends Value> values) {
    return values.stream().map(this::name).collect(joining(", ", "(", ")"));
  }

  private String typed(Value value) {
    return name(value) + ": " + lowerCase(value.type());
  }

  private String name(Value value) {
    if (value instanceof Constant constant) {
      return constant(constant);
    } else if (value instanceof Value.Argument argument) {
      return "arg" + argument.index();
    } else if (value instanceof Value.ArgumentIsNull isNull) {
      return "arg" + isNull.index() + ".isNull";
    } else if (value instanceof Value.Closure) {
      return "closure";
    }
    valueNumbers.putIfAbsent(value, valueNumbers.size());
    return "v" + valueNumbers.get(value);
  }

  private static String constant(Constant constant) {
    if (constant.value() instanceof Constant.TextLiteral text) {
      return '"' + text.chars() + '"';
    } else if (constant.value() instanceof String string) {
      return "java\"" + string + '"';
    }
    return switch (constant.type()) {
      case I64 -> constant.value() + "L";
      case F32 -> constant.value() + "f";
      default -> String.valueOf(constant.value());
    };
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
