package dev.glassbox.internal.ir.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A set of rows, as a node of an ordered decision diagram. {@link Diagrams} makes one object for
 * each set, so that paths which part and meet again come back to the very set that they started
 * from.
 */
final class Diagram {
  static final Diagram ALL = new Diagram(null);
  static final Diagram NONE = new Diagram(null);

  /** Goes to {@code rows} for the keys up to {@code last} that no earlier arm took. */
  record Arm(long last, Diagram rows) {}

  /** The last arm ends at the greatest long. */
  record Choice(Variable variable, List<Arm> arms) {
    /** The keys that lead to rows of this kind. */
    Ranges keysWhere(Predicate<Diagram> wanted) {
      List<Ranges.Span> spans = new ArrayList<>();
      long first = Long.MIN_VALUE;
      for (Arm arm : arms) {
        if (wanted.test(arm.rows)) {
          spans.add(new Ranges.Span(first, arm.last));
        }
        first = arm.last + 1;
      }
      return new Ranges(spans);
    }

    List<Diagram> outcomes() {
      return arms.stream().map(Arm::rows).filter(rows -> rows != NONE).distinct().toList();
    }
  }

  private final @Nullable Choice choice;

  Diagram(@Nullable Choice choice) {
    this.choice = choice;
  }

  boolean isLeaf() {
    return choice == null;
  }

  Choice choice() {
    return Objects.requireNonNull(choice);
  }
}
