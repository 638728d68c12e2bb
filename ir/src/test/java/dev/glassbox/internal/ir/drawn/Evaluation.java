package dev.glassbox.internal.ir.drawn;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Folding;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Meaning;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Runs a graph on one row. A value is null, a boxed machine number, a {@link Stored} string, a
 * String for text, a List for a struct, or an {@code int[]}.
 */
public final class Evaluation {
  /** The result for a row that is replayed, or that reaches a loop or a call that may throw. */
  public static final Object HAZARD = "hazard";

  private static final Map<Class<?>, Type> TYPES =
      Map.of(
          Integer.class,
          Type.I32,
          Long.class,
          Type.I64,
          Float.class,
          Type.F32,
          Double.class,
          Type.F64);

  /** What an instruction gives if it throws. */
  private static final Object THROWN = new Object();

  private final Graph graph;
  private final List<?> arguments;
  private final Function<SqlType, Object> inPlaceOfNull;
  private final Map<Value, Object> values = new HashMap<>();
  private boolean metHazard;

  private Evaluation(Graph graph, List<?> arguments, Function<SqlType, Object> inPlaceOfNull) {
    this.graph = graph;
    this.arguments = arguments;
    this.inPlaceOfNull = inPlaceOfNull;
  }

  /** The first result, or {@link #HAZARD}. The value of a NULL argument is garbage. */
  public static Object of(Graph graph, List<?> arguments) {
    Evaluation evaluation = new Evaluation(graph, arguments, Evaluation::garbage);
    Optional<List<Object>> results = evaluation.run();
    return results.isEmpty() || evaluation.metHazard ? HAZARD : results.get().get(0);
  }

  /** All results, or nothing for a replay. The value of a NULL argument is zero. */
  public static Optional<List<Object>> results(Graph graph, List<?> arguments) {
    return new Evaluation(graph, arguments, type -> Constant.zero(type.machineType()).value())
        .run();
  }

  private Optional<List<Object>> run() {
    Set<Block> visited = new HashSet<>();
    for (Block block = graph.entry(); ; ) {
      metHazard |= !visited.add(block);
      for (Instruction instruction : block.instructions()) {
        if (!succeeds(instruction)) {
          return Optional.empty();
        }
      }
      if (block.terminator() instanceof Terminator.Return exit) {
        return Optional.of(exit.results().stream().map(this::resultOf).toList());
      } else if (block.terminator() instanceof Terminator.Replay) {
        return Optional.empty();
      }
      Edge edge = taken(block.terminator());
      List<Object> passed = edge.arguments().stream().map(this::valueOf).toList();
      block = edge.target();
      for (int i = 0; i < passed.size(); i++) {
        values.put(block.parameters().get(i), passed.get(i));
      }
    }
  }

  private boolean succeeds(Instruction instruction) {
    Operation operation = instruction.operation();
    metHazard |= operation instanceof Routine && operation.mayThrow();
    Object result = compute(operation, instruction.operands().stream().map(this::valueOf).toList());
    values.put(instruction, result);
    return !THROWN.equals(result);
  }

  private Object resultOf(Terminator.Result result) {
    return valueOf(result.isNull()).equals(1) ? null : valueOf(result.value());
  }

  private Edge taken(Terminator terminator) {
    if (terminator instanceof Terminator.Branch branch) {
      return valueOf(branch.condition()).equals(0) ? branch.ifZero() : branch.ifNonZero();
    } else if (terminator instanceof Terminator.Switch choice) {
      int position = choice.keys().indexOf((Integer) valueOf(choice.selector()));
      return position < 0 ? choice.otherwise() : choice.cases().get(position);
    } else if (terminator instanceof Terminator.Attempt attempt
        && !succeeds(attempt.instruction())) {
      values.put(attempt.thrown(), new Object());
      return Edge.to(attempt.onFailure());
    }
    return terminator.edges().get(0);
  }

  private Object valueOf(Value value) {
    if (value instanceof Constant constant) {
      return constant.value() instanceof Constant.TextLiteral text
          ? text.chars()
          : constant.value();
    } else if (value instanceof Value.ArgumentIsNull test) {
      return bit(arguments.get(test.index()) == null);
    } else if (value instanceof Value.Argument argument) {
      Object given = arguments.get(argument.index());
      return given != null
          ? given
          : inPlaceOfNull.apply(graph.arguments().get(argument.index()).type());
    }
    return values.get(value);
  }

  private static Object garbage(SqlType type) {
    return type == SqlType.Scalar.BOOLEAN ? 1 : Draw.number(type.machineType(), -1).value();
  }

  private Object compute(Operation operation, List<Object> operands) {
    Object first = operands.get(0);
    if (operation == Op.SELECT) {
      return operands.get(first.equals(0) ? 2 : 1);
    } else if (operation == Op.IS_NULL) {
      return bit(first == null);
    } else if (operation instanceof Op op) {
      // An exact operation does not fold where it overflows.
      List<Value> constants = operands.stream().<Value>map(Evaluation::constant).toList();
      return Folding.fold(op, constants).map(this::valueOf).orElse(THROWN);
    } else if (operation instanceof Operation.Field field) {
      return ((List<?>) first).get(field.ordinal());
    } else if (operation instanceof Operation.FieldIsNull test) {
      return bit(((List<?>) first).get(test.ordinal()) == null);
    } else if (operation instanceof Operation.IndexIn index) {
      return index.keys().stream().map(this::valueOf).toList().indexOf(first);
    } else if (operation instanceof Operation.Table table) {
      return valueOf(table.entries().get((Integer) first));
    } else if (operation instanceof Operation.NewArray) {
      return new int[(Integer) first];
    } else if (operation instanceof Operation.Load) {
      return ((int[]) first)[(Integer) operands.get(1)];
    } else if (operation instanceof Operation.Store) {
      ((int[]) first)[(Integer) operands.get(1)] = (Integer) operands.get(2);
      return null;
    }
    return Meaning.of(operation)
        .map(meaning -> apply(meaning, first, operands.get(operands.size() - 1)))
        .orElseGet(() -> callStatic((Routine) operation, operands));
  }

  private static Object apply(Meaning meaning, Object first, Object last) {
    return switch (meaning) {
      case TEXT_DECODE -> ((Stored) first).decode();
      case TEXT_ENCODE -> Stored.of((String) first);
      case TEXT_EQUALS -> bit(first.equals(last));
      case TEXT_STARTS_WITH -> bit(((String) first).startsWith((String) last));
      case TEXT_ENDS_WITH -> bit(((String) first).endsWith((String) last));
      case TEXT_CONTAINS -> bit(((String) first).contains((String) last));
      case TEXT_IS_EMPTY -> bit(((String) first).isEmpty());
      case TEXT_LENGTH -> ((String) first).length();
      case YEAR_OF_DAY -> LocalDate.ofEpochDay((Integer) first).getYear();
      case MONTH_OF_DAY -> LocalDate.ofEpochDay((Integer) first).getMonthValue();
      case DAY_OF_MONTH -> LocalDate.ofEpochDay((Integer) first).getDayOfMonth();
    };
  }

  private static Object callStatic(Routine routine, List<Object> operands) {
    Class<?>[] parameters =
        MethodType.fromMethodDescriptorString(routine.descriptor(), null).parameterArray();
    try {
      return Class.forName(routine.owner().replace('/', '.'))
          .getMethod(routine.name(), parameters)
          .invoke(null, operands.toArray());
    } catch (InvocationTargetException e) {
      return THROWN;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(routine.toString(), e);
    }
  }

  /** A boxed machine number as a constant. */
  public static Constant constant(Object number) {
    return new Constant(TYPES.get(number.getClass()), number);
  }

  private static Integer bit(boolean truth) {
    return truth ? 1 : 0;
  }
}
