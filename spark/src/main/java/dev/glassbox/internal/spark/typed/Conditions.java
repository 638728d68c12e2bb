package dev.glassbox.internal.spark.typed;

import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.expressions.And;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.IsNotNull;

/** Reads the condition of a filter whose input is an object. */
final class Conditions {
  private Conditions() {}

  /** The typed filters that Spark joined into this condition, if it holds nothing else. */
  static Optional<List<Stage>> stages(Expression condition) {
    List<Stage> stages = new ArrayList<>();
    return collect(condition, stages) && !stages.isEmpty() ? Optional.of(stages) : Optional.empty();
  }

  private static boolean collect(Expression condition, List<Stage> stages) {
    if (condition instanceof And both) {
      return collect(both.left(), stages) && collect(both.right(), stages);
    }
    // Spark infers this test, which each typed filter makes anyway.
    if (condition instanceof IsNotNull test) {
      return test.child() instanceof Attribute;
    }
    Optional<Stage> stage =
        Stage.ofCondition(condition)
            .filter(s -> Trees.children(condition).get(1) instanceof Attribute);
    stage.ifPresent(stages::add);
    return stage.isPresent();
  }
}
