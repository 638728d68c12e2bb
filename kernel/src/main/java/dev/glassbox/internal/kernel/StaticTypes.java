package dev.glassbox.internal.kernel;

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
import java.util.Map;

/**
 * What the JVM's verifier will know of each value, as a descriptor. A use that needs anything else
 * gets a cast, which the JIT drops if it can tell that it holds.
 */
final class StaticTypes {
  /** The type of null, and of a parameter that no edge has reached yet. It fits any other. */
  private static final String UNDECIDED = "";

  private final Graph graph;
  private final Map<Value, String> references = new HashMap<>();

  StaticTypes(Graph graph, List<Block> blocks) {
    this.graph = graph;
    boolean changed;
    do {
      changed = false;
      for (Block block : blocks) {
        changed |= visit(block);
      }
    } while (changed);
  }

  String of(Value value) {
    String type = soFar(value);
    return type.equals(UNDECIDED) ? Descriptors.OBJECT : type;
  }

  boolean isAlwaysNull(Value value) {
    return soFar(value).equals(UNDECIDED);
  }

  private boolean visit(Block block) {
    boolean changed = false;
    for (Instruction instruction : block.instructions()) {
      changed |= widen(instruction);
    }
    if (block.terminator() instanceof Terminator.Attempt attempt) {
      changed |= widen(attempt.instruction());
      changed |= widen(attempt.thrown(), Exception.class.descriptorString());
    }
    for (Edge edge : block.terminator().edges()) {
      for (int i = 0; i < edge.arguments().size(); i++) {
        changed |= widen(edge.target().parameters().get(i), soFar(edge.arguments().get(i)));
      }
    }
    return changed;
  }

  private boolean widen(Instruction instruction) {
    // Only the type of these can change from one round to the next.
    boolean followsOperands =
        instruction.operation() == Op.SELECT || instruction.operation() instanceof Operation.Load;
    return instruction.type() == Type.REF
        && (followsOperands || !references.containsKey(instruction))
        && widen(instruction, resultOf(instruction));
  }

  private boolean widen(Value value, String type) {
    if (value.type() != Type.REF) {
      return false;
    }
    String before = soFar(value);
    String after = join(before, type);
    references.put(value, after);
    return !after.equals(before);
  }

  private String soFar(Value value) {
    if (value.type() != Type.REF || value instanceof Value.Closure) {
      return Descriptors.of(value.type());
    } else if (value instanceof Constant constant) {
      return constant.value() == null ? UNDECIDED : Descriptors.of(constant);
    } else if (value instanceof Value.Argument argument) {
      return Descriptors.of(graph.arguments().get(argument.index()).type());
    }
    return references.getOrDefault(value, UNDECIDED);
  }

  private String resultOf(Instruction instruction) {
    Operation operation = instruction.operation();
    if (operation instanceof Routine routine) {
      return resultOf(routine);
    } else if (operation instanceof Operation.Field field) {
      return Descriptors.of(field.type());
    } else if (operation instanceof Operation.Element element) {
      return Descriptors.of(element.type());
    } else if (operation instanceof Operation.Table table) {
      return Literal.Entries.of(table.entries()).element();
    } else if (operation instanceof Operation.NewArray array) {
      return Libraries.canName(array.element()) ? "[" + array.element() : Descriptors.OBJECTS;
    } else if (operation instanceof Operation.Load) {
      String array = soFar(instruction.operand(0));
      return holdsObjects(array) ? array.substring(1) : Descriptors.OBJECT;
    }
    return join(soFar(instruction.operand(1)), soFar(instruction.operand(2)));
  }

  private static String resultOf(Routine routine) {
    String declared = Descriptors.result(routine);
    return switch (routine.kind()) {
      case CONSTRUCTOR -> Descriptors.ofClass(routine.owner());
      case FIELD, STATIC_FIELD -> Libraries.canName(declared) ? declared : Descriptors.OBJECT;
      default -> declared;
    };
  }

  static boolean holdsObjects(String array) {
    return array.startsWith("[L") || array.startsWith("[[");
  }

  private static String join(String a, String b) {
    if (a.equals(UNDECIDED) || b.equals(UNDECIDED)) {
      return a + b;
    }
    return a.equals(b) ? a : Descriptors.OBJECT;
  }
}
