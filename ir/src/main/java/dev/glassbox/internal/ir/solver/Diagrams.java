package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.solver.Diagram.Arm;
import dev.glassbox.internal.ir.solver.Diagram.Choice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unites and intersects sets of rows. Where that would be too much work, it gives a superset. */
final class Diagrams {
  private static final int STEPS_PER_OPERATION = 1_000;
  private static final int STEPS_IN_ALL = 50_000;
  private static final int STEPS_ONCE_SPENT = 32;

  private final Map<Choice, Diagram> nodes = new HashMap<>();
  private int spent;

  /** The rows whose variable is among these keys. */
  Diagram test(Variable variable, Ranges keys) {
    List<Arm> arms = new ArrayList<>();
    for (Ranges.Span span : keys.spans()) {
      if (span.first() > Long.MIN_VALUE) {
        arms.add(new Arm(span.first() - 1, Diagram.NONE));
      }
      arms.add(new Arm(span.last(), Diagram.ALL));
    }
    if (!keys.contains(Long.MAX_VALUE)) {
      arms.add(new Arm(Long.MAX_VALUE, Diagram.NONE));
    }
    return node(variable, arms);
  }

  /** Past the limit, this forgets the second operand. */
  Diagram and(Diagram first, Diagram second) {
    return new Merge(Diagram.NONE).run(first, second).orElse(first);
  }

  Diagram or(Diagram first, Diagram second) {
    return new Merge(Diagram.ALL).run(first, second).orElse(Diagram.ALL);
  }

  /** True only if it surely is. */
  boolean isSubset(Diagram part, Diagram whole) {
    return new Merge(Diagram.NONE).run(part, whole).orElse(null) == part;
  }

  private Diagram node(Variable variable, List<Arm> arms) {
    if (arms.size() == 1) {
      return arms.get(0).rows();
    }
    return nodes.computeIfAbsent(new Choice(variable, arms), Diagram::new);
  }

  private record Pair(Diagram first, Diagram second) {}

  /** One exact union or intersection. */
  private final class Merge {
    private final Diagram absorbing;
    private final Map<Pair, Diagram> done = new HashMap<>();
    private int stepsLeft = spent < STEPS_IN_ALL ? STEPS_PER_OPERATION : STEPS_ONCE_SPENT;

    Merge(Diagram absorbing) {
      this.absorbing = absorbing;
    }

    Optional<Diagram> run(Diagram first, Diagram second) {
      return Optional.ofNullable(merge(first, second));
    }

    private @Nullable Diagram merge(Diagram first, Diagram second) {
      if (first == absorbing || second == absorbing) {
        return absorbing;
      }
      if (first == second || first.isLeaf() || second.isLeaf()) {
        return first.isLeaf() ? second : first;
      }
      Pair pair = new Pair(first, second);
      Diagram result = done.get(pair);
      if (result == null && stepsLeft-- > 0) {
        spent++;
        result = mergeArms(first, second);
        done.put(pair, result);
      }
      return result;
    }

    private @Nullable Diagram mergeArms(Diagram first, Diagram second) {
      Variable one = first.choice().variable();
      Variable other = second.choice().variable();
      Variable top = one.rank() <= other.rank() ? one : other;
      List<Arm> left = armsOf(first, top);
      List<Arm> right = armsOf(second, top);
      List<Arm> arms = new ArrayList<>();
      int l = 0;
      int r = 0;
      while (l < left.size()) {
        Diagram rows = merge(left.get(l).rows(), right.get(r).rows());
        if (rows == null) {
          return null;
        }
        long last = Math.min(left.get(l).last(), right.get(r).last());
        if (!arms.isEmpty() && arms.get(arms.size() - 1).rows() == rows) {
          arms.remove(arms.size() - 1);
        }
        arms.add(new Arm(last, rows));
        l += left.get(l).last() == last ? 1 : 0;
        r += right.get(r).last() == last ? 1 : 0;
      }
      return node(top, arms);
    }
  }

  private static List<Arm> armsOf(Diagram rows, Variable variable) {
    return rows.choice().variable().rank() == variable.rank()
        ? rows.choice().arms()
        : List.of(new Arm(Long.MAX_VALUE, rows));
  }
}
