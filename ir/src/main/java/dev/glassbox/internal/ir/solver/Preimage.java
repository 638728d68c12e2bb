package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Meaning;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.solver.Values.Match;
import dev.glassbox.internal.ir.solver.Values.OneOf;
import dev.glassbox.internal.ir.solver.Values.Position;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that an operand must be among, for a lookup or a text routine to give a result. */
record Preimage(Value operand, Values values) {
  private static final OneOf EMPTY_TEXT = new OneOf(Set.of(""), false);

  /** Empty if any operand will do, or if we cannot tell. */
  static Optional<Preimage> of(Instruction instruction, Values wanted) {
    Operation operation = instruction.operation();
    Optional<Values> values = Optional.empty();
    if (operation instanceof Operation.Table table) {
      values = Optional.of(indexes(table.entries(), wanted));
    } else if (operation instanceof Operation.IndexIn index) {
      values = Optional.of(keys(index.keys(), instruction.operand(0).type(), wanted));
    } else if (operation instanceof Routine) {
      return Meaning.of(operation).flatMap(meaning -> ofText(meaning, instruction, wanted));
    }
    return values.map(found -> new Preimage(instruction.operand(0), found));
  }

  private static Ranges indexes(List<Constant> entries, Values wanted) {
    return Ranges.of(
        IntStream.range(0, entries.size())
            .filter(index -> wanted.contains(entries.get(index)))
            .asLongStream());
  }

  private static Values keys(List<Constant> keys, Type type, Values wanted) {
    boolean negated = wanted.contains(Constant.of(-1));
    Stream<Constant> listed =
        IntStream.range(0, keys.size())
            .filter(index -> wanted.contains(Constant.of(index)) != negated)
            .mapToObj(keys::get);
    Values values =
        type == Type.REF
            ? new OneOf(
                listed.map(key -> Values.textOf(key).orElseThrow()).collect(Collectors.toSet()),
                false)
            : Ranges.of(listed.mapToLong(Keys::of));
    return negated ? values.complement() : values;
  }

  private static Optional<Preimage> ofText(Meaning meaning, Instruction call, Values wanted) {
    boolean swapped = meaning == Meaning.TEXT_EQUALS && call.operand(0) instanceof Constant;
    Value subject = call.operand(swapped ? 1 : 0);
    Optional<String> literal =
        call.operand(swapped ? 0 : call.operands().size() - 1) instanceof Constant constant
            ? Values.textOf(constant)
            : Optional.empty();
    Optional<Values> values =
        switch (meaning) {
          case TEXT_DECODE -> across(wanted, Meaning::survivesDecoding);
          case TEXT_ENCODE -> across(wanted, Meaning::survivesEncoding);
          case TEXT_EQUALS ->
              literal.map(text -> ValueSolver.ifTrue(wanted, new OneOf(Set.of(text), false)));
          case TEXT_STARTS_WITH -> literal.map(text -> match(Position.START, text, wanted));
          case TEXT_ENDS_WITH -> literal.map(text -> match(Position.END, text, wanted));
          case TEXT_CONTAINS -> literal.map(text -> match(Position.ANYWHERE, text, wanted));
          case TEXT_IS_EMPTY -> Optional.of(ValueSolver.ifTrue(wanted, EMPTY_TEXT));
          case TEXT_LENGTH -> ofLength((Ranges) wanted);
          default -> Optional.empty();
        };
    return values.map(found -> new Preimage(subject, found));
  }

  private static Values match(Position position, String part, Values wanted) {
    return ValueSolver.ifTrue(wanted, new Match(position, part, false));
  }

  private static Optional<Values> ofLength(Ranges lengths) {
    if (!lengths.contains(0)) {
      return Optional.of(EMPTY_TEXT.complement());
    }
    boolean onlyEmpty = lengths.within(new Ranges.Span(1, Integer.MAX_VALUE)).isEmpty();
    return onlyEmpty ? Optional.of(EMPTY_TEXT) : Optional.empty();
  }

  /** The same question on the other side of a conversion between bytes and text. */
  private static Optional<Values> across(Values wanted, Predicate<String> survives) {
    if (wanted instanceof OneOf list) {
      Set<String> kept = list.texts().stream().filter(survives).collect(Collectors.toSet());
      boolean holds = list.negated() || kept.size() == list.texts().size();
      return holds ? Optional.of(new OneOf(kept, list.negated())) : Optional.empty();
    } else if (wanted instanceof Match match) {
      return survives.test(match.part()) ? Optional.of(match) : Optional.empty();
    }
    // The result is never null.
    return wanted == Values.Nullness.NULL
        ? Optional.of(new OneOf(Set.of(), false))
        : Optional.empty();
  }
}
