package dev.glassbox.internal.spark.library;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.ir.solver.Estimate;
import dev.glassbox.internal.ir.solver.Estimate.Plain;
import dev.glassbox.internal.ir.solver.Library;
import dev.glassbox.internal.ir.solver.Values;
import dev.glassbox.internal.runtime.core.Closures;
import dev.glassbox.internal.runtime.python.Captures;
import dev.glassbox.internal.runtime.python.containers.PyList;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import scala.util.matching.Regex;

/** The rules of both front ends, and the constants that one call's function has captured. */
public final class CallLibrary implements Library {
  /** Larger constants take too long to unpack while planning. */
  private static final int MAX_CONSTANT_BYTES = 1 << 17;

  private static final Rules RULES = allRules();

  private final Graph graph;
  private final Object closure;

  public CallLibrary(Graph graph, Object closure) {
    this.graph = graph;
    this.closure = closure;
  }

  @Override
  public Estimate closure() {
    return Estimate.exactly(closure);
  }

  @Override
  public boolean canEstimate(Routine routine) {
    return RULES.of(routine) != null;
  }

  @Override
  public Estimate estimate(Routine routine, List<Estimate> operands) {
    Rules.Rule rule = RULES.of(routine);
    return rule == null ? Plain.FAILING : rule.apply(routine, operands);
  }

  @Override
  public Optional<Requirement> toGive(
      Instruction instruction, Values wanted, Function<Value, Estimate> known) {
    return new TextParts(instruction, known, this::isReadOnly).toGive(wanted);
  }

  @Override
  public Optional<Requirement> toFail(Instruction instruction, Function<Value, Estimate> known) {
    return new TextParts(instruction, known, this::isReadOnly).toFail();
  }

  /** Whether nothing is done with a list but to take items from it. */
  private boolean isReadOnly(Value list) {
    for (Block block : graph.blocks()) {
      Terminator end = block.terminator();
      if (end.edges().stream().anyMatch(edge -> edge.arguments().contains(list))
          || block.instructions().stream()
              .anyMatch(
                  use ->
                      use.operands().contains(list)
                          && !TextParts.is(use, PyList.class, "itemAt"))) {
        return false;
      }
    }
    return true;
  }

  private static Rules allRules() {
    Rules rules = new Rules();
    rules.add(Captures.class, "open", (routine, operands) -> opened(operands.get(0)));
    rules.add(Captures.class, "constant", Rules.CONSTANT);
    rules.add(Closures.class, "captured", CallLibrary::captured);
    DecimalRules.addTo(rules);
    TimeRules.addTo(rules);
    TextRules.addTo(rules);
    PythonNumberRules.addTo(rules);
    PythonValueRules.addTo(rules);
    return rules;
  }

  private static Estimate opened(Estimate closure) {
    Optional<Captures> captures =
        Rules.constant(closure, Captures.class)
            .filter(all -> all.sizeInBytes() <= MAX_CONSTANT_BYTES);
    try {
      return captures.isPresent() ? Estimate.exactly(captures.get().open()) : Plain.ANYTHING;
    } catch (IOException | ClassNotFoundException unreadable) {
      return Plain.FAILING;
    }
  }

  /** A lambda's captures are final, so one that cannot change is the same on the executor. */
  private static Estimate captured(Routine routine, List<Estimate> operands) {
    Estimate capture = Rules.CONSTANT.apply(routine, operands);
    return capture
            .constant()
            .filter(CallLibrary::isImmutable)
            .filter(DecimalRules::mayRound)
            .isPresent()
        ? capture
        : Plain.ANYTHING;
  }

  private static boolean isImmutable(Object value) {
    Class<?> type = value.getClass();
    return type == BigDecimal.class
        || type == scala.math.BigDecimal.class
        || type == Pattern.class
        || type == Regex.class
        || (type.isHidden() && type.isSynthetic());
  }
}
