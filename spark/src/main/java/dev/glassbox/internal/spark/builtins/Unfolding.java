package dev.glassbox.internal.spark.builtins;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.MathFunction;
import dev.glassbox.internal.ir.Meaning;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.solver.Values;
import dev.glassbox.internal.spark.binding.Literals;
import dev.glassbox.internal.spark.compat.Nodes;
import dev.glassbox.internal.spark.compat.Operators;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.DayOfMonth;
import org.apache.spark.sql.catalyst.expressions.EndsWith;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.Month;
import org.apache.spark.sql.catalyst.expressions.StartsWith;
import org.apache.spark.sql.catalyst.expressions.Year;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import scala.Option;

/** Turns a graph into a tree, with a branch for each way that a row can take. */
final class Unfolding {
  /** Ends the work on a graph with too many ways. */
  private static final int MAX_STEPS = 400;

  private final List<Expression> arguments;
  private final DataType resultType;
  private int steps;

  Unfolding(List<Expression> arguments, DataType resultType) {
    this.arguments = arguments;
    this.resultType = resultType;
  }

  Expression of(Graph graph) {
    return enter(Edge.to(graph.entry()), Way.START, Set.of());
  }

  private Expression enter(Edge edge, Way from, Set<Block> passed) {
    Block block = edge.target();
    step();
    if (passed.contains(block)
        || block.instructions().stream()
            .map(Instruction::operation)
            .anyMatch(operation -> operation.mayThrow() || operation.effect() != Effect.NONE)) {
      throw new NoBuiltinException();
    }
    Set<Block> behind = new HashSet<>(passed);
    behind.add(block);
    Way way = from.along(edge);
    Terminator terminator = block.terminator();
    if (terminator instanceof Terminator.Jump jump) {
      return enter(jump.edge(), way, behind);
    } else if (terminator instanceof Terminator.Branch branch) {
      return choose(
          value(branch.condition(), way),
          way,
          taken -> enter(branch.ifNonZero(), taken, behind),
          taken -> enter(branch.ifZero(), taken, behind));
    } else if (terminator instanceof Terminator.Switch choice) {
      return cases(choice, 0, way, behind);
    } else if (terminator instanceof Terminator.Return exit) {
      Terminator.Result result = exit.results().get(0);
      return choose(
          value(result.isNull(), way),
          way,
          taken -> Literals.of(Constant.NULL, resultType),
          taken -> Numbers.store(value(result.value(), taken), resultType));
    }
    throw new NoBuiltinException();
  }

  private Expression cases(Terminator.Switch choice, int first, Way way, Set<Block> passed) {
    if (first == choice.keys().size()) {
      return enter(choice.otherwise(), way, passed);
    }
    Expression key = Numbers.literal(Constant.of(choice.keys().get(first)));
    return choose(
        Numbers.apply(Op.EQ, List.of(value(choice.selector(), way), key)),
        way,
        taken -> enter(choice.cases().get(first), taken, passed),
        taken -> cases(choice, first + 1, taken, passed));
  }

  private static Expression choose(
      Expression condition,
      Way way,
      Function<Way, Expression> ifTrue,
      Function<Way, Expression> otherwise) {
    Expression test = Logic.truth(condition);
    if (test instanceof Literal) {
      return (test.equals(Logic.TRUE) ? ifTrue : otherwise).apply(way);
    }
    return Logic.choose(
        test, ifTrue.apply(way.where(test, true)), otherwise.apply(way.where(test, false)));
  }

  /** Never NULL on this way. An I32 may come as a boolean. */
  private Expression value(Value unresolved, Way way) {
    step();
    Value value = way.resolve(unresolved);
    if (value instanceof Constant constant) {
      return Numbers.literal(constant);
    } else if (value instanceof Value.ArgumentIsNull test) {
      return way.isNull(arguments.get(test.index()));
    } else if (value instanceof Instruction instruction
        && !(instruction.operation() instanceof Operation.Field)) {
      return compute(instruction, way);
    }
    Expression stored = Numbers.requireKnown(input(value, way));
    boolean present = way.isNull(stored).equals(Logic.FALSE);
    return Numbers.load(
        present ? stored : Operators.coalesce(stored, Nodes.defaultOf(stored.dataType())));
  }

  private Expression compute(Instruction instruction, Way way) {
    Operation operation = instruction.operation();
    if (operation == Op.SELECT) {
      return select(instruction, way, this::value);
    } else if (operation instanceof Operation.FieldIsNull test) {
      return way.isNull(field(instruction.operand(0), test.ordinal(), way));
    } else if (operation instanceof Op op) {
      return Numbers.apply(op, operands(instruction, way));
    }
    Optional<MathFunction> function = MathFunction.of(operation);
    if (function.isPresent()) {
      return Numbers.apply(function.get(), operands(instruction, way));
    }
    Meaning meaning = Meaning.of(operation).orElseThrow(NoBuiltinException::new);
    Value first = instruction.operand(0);
    Value last = instruction.operand(instruction.operands().size() - 1);
    return switch (meaning) {
      case TEXT_ENCODE -> encoded(first, way);
      case TEXT_IS_EMPTY -> new EqualTo(subject(first, way), Literals.text(""));
      case TEXT_EQUALS ->
          way.resolve(first) instanceof Constant
              ? new EqualTo(subject(last, way), pattern(first, way))
              : new EqualTo(subject(first, way), pattern(last, way));
      case TEXT_STARTS_WITH -> new StartsWith(subject(first, way), pattern(last, way));
      case TEXT_ENDS_WITH -> new EndsWith(subject(first, way), pattern(last, way));
      case YEAR_OF_DAY -> new Year(date(first, way));
      case MONTH_OF_DAY -> new Month(date(first, way));
      case DAY_OF_MONTH -> new DayOfMonth(date(first, way));
      // Spark's search for a part is slower than the kernel's, and it counts length in code points.
      case TEXT_CONTAINS, TEXT_LENGTH, TEXT_DECODE -> throw new NoBuiltinException();
    };
  }

  private List<Expression> operands(Instruction instruction, Way way) {
    return instruction.operands().stream().map(operand -> value(operand, way)).toList();
  }

  private Expression select(Instruction select, Way way, BiFunction<Value, Way, Expression> arm) {
    return choose(
        value(select.operand(0), way),
        way,
        taken -> arm.apply(select.operand(1), taken),
        taken -> arm.apply(select.operand(2), taken));
  }

  private Expression date(Value day, Way way) {
    return Numbers.store(value(day, way), DataTypes.DateType);
  }

  /** Only literals: decoding and encoding an argument would mend its invalid bytes. */
  private Expression encoded(Value text, Way way) {
    step();
    return way.resolve(text) instanceof Instruction instruction
            && instruction.operation() == Op.SELECT
        ? select(instruction, way, this::encoded)
        : Literals.text(chars(text, way));
  }

  /** Bytes that a {@link #pattern} matches just when it matches the text. */
  private Expression subject(Value text, Way way) {
    return way.resolve(text) instanceof Instruction instruction
            && Meaning.of(instruction.operation()).orElse(null) == Meaning.TEXT_DECODE
        ? value(instruction.operand(0), way)
        : pattern(text, way);
  }

  private static Expression pattern(Value text, Way way) {
    return Optional.of(chars(text, way))
        .filter(Meaning::survivesDecoding)
        .map(Literals::text)
        .orElseThrow(NoBuiltinException::new);
  }

  private static String chars(Value text, Way way) {
    if (way.resolve(text) instanceof Constant constant) {
      return Values.textOf(constant).orElseThrow(NoBuiltinException::new);
    }
    throw new NoBuiltinException();
  }

  /** An argument or one of its fields, as Spark has it. */
  private Expression input(Value unresolved, Way way) {
    Value value = way.resolve(unresolved);
    if (value instanceof Value.Argument argument) {
      return arguments.get(argument.index());
    } else if (value instanceof Instruction instruction
        && instruction.operation() instanceof Operation.Field field) {
      return field(instruction.operand(0), field.ordinal(), way);
    }
    throw new NoBuiltinException();
  }

  private Expression field(Value struct, int ordinal, Way way) {
    Expression row = input(struct, way);
    if (!(row.dataType() instanceof StructType)) {
      throw new NoBuiltinException();
    }
    return new GetStructField(row, ordinal, Option.empty());
  }

  private void step() {
    if (++steps > MAX_STEPS) {
      throw new NoBuiltinException();
    }
  }
}
