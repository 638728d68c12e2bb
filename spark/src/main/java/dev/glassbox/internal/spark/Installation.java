package dev.glassbox.internal.spark;

import dev.glassbox.internal.spark.compat.RunningSession;
import dev.glassbox.internal.spark.compat.SparkVersion;
import dev.glassbox.internal.spark.report.CommandParser;
import dev.glassbox.internal.spark.rules.LogicalRule;
import dev.glassbox.internal.spark.rules.PhysicalRule;
import dev.glassbox.internal.spark.stats.Statistics;
import dev.glassbox.internal.spark.ui.Tab;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.rules.Rule;
import org.apache.spark.sql.execution.ColumnarRule;
import org.apache.spark.sql.execution.SparkPlan;

/** Plugs the rules and the parser into a session's extensions. */
public final class Installation {
  private static final Set<SparkSessionExtensions> INSTALLED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private Installation() {}

  /** Does nothing the second time, as when both the setting and the services file name Glassbox. */
  public static void into(SparkSessionExtensions extensions) {
    if (!INSTALLED.add(extensions)) {
      return;
    }
    extensions.injectParser(
        (session, parser) -> {
          // Spark builds the parser as it sets the session up.
          Statistics.opened(session);
          return CommandParser.around(parser);
        });
    extensions.injectPreCBORule(LogicalRule::new);
    // Adaptive execution runs columnar rules only stage by stage, so explain() would not show them.
    extensions.injectQueryStagePrepRule(PhysicalRule::new);
    extensions.injectColumnar(Columnar::new);
    WarmUp.start();
  }

  /** Spark asks the extensions for logical rules on each query, but for the rest only once. */
  public static synchronized void intoRunning(SparkSession session) {
    if (!SparkVersion.isSupported(SparkVersion.spark(), SparkVersion.scala())) {
      throw new UnsupportedOperationException("Glassbox runs on " + SparkVersion.SUPPORTED + ".");
    }
    if (!isIn(session)) {
      RunningSession running = new RunningSession(session);
      into(running.extensions());
      running.wrapParser(CommandParser::around);
      running.addQueryStagePrepRule(new PhysicalRule(session));
      running.addColumnarRule(new Columnar(session));
    }
    session.sessionState().conf().setConfString(Settings.ENABLED, "true");
  }

  public static boolean isIn(SparkSession session) {
    return new RunningSession(session)
        .columnarRules().stream().anyMatch(Columnar.class::isInstance);
  }

  private static final class Columnar extends ColumnarRule {
    private final SparkSession session;

    Columnar(SparkSession session) {
      this.session = session;
      Tab.attach(session);
    }

    @Override
    public Rule<SparkPlan> preColumnarTransitions() {
      return new PhysicalRule(session);
    }
  }
}
