package dev.glassbox.internal.spark;

import dev.glassbox.internal.spark.report.ExplainParser;
import dev.glassbox.internal.spark.rules.Backends;
import dev.glassbox.internal.spark.rules.LogicalRule;
import dev.glassbox.internal.spark.rules.PhysicalRule;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.ColumnarRule;
import org.apache.spark.sql.execution.SparkPlan;

/** Plugs the rules and the parser into a session's extensions. */
public final class Installation {
  private static final Set<SparkSessionExtensions> INSTALLED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private static final AtomicBoolean WARMED_UP = new AtomicBoolean();

  private Installation() {}

  /** Does nothing the second time, as when both the setting and the services file name Glassbox. */
  public static void into(SparkSessionExtensions extensions) {
    if (!INSTALLED.add(extensions)) {
      return;
    }
    extensions.injectParser((session, parser) -> ExplainParser.around(parser));
    extensions.injectPreCBORule(session -> new LogicalRule());
    // Adaptive execution runs columnar rules only stage by stage, so explain() would not show them.
    extensions.injectQueryStagePrepRule(PhysicalRule::new);
    extensions.injectColumnar(
        session ->
            new ColumnarRule() {
              @Override
              public Rule<SparkPlan> preColumnarTransitions() {
                return new PhysicalRule(session);
              }
            });
    if (WARMED_UP.compareAndSet(false, true)) {
      Thread thread = new Thread(Backends::warmUp, "glassbox-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }
}
