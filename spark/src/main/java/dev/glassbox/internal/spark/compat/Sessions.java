package dev.glassbox.internal.spark.compat;

import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.CommandExecutionMode;
import org.apache.spark.sql.execution.QueryExecution;

/** What differs in a session between Spark 3 and Spark 4. */
public final class Sessions {
  private Sessions() {}

  /** Sends a jar with this session's jobs. Spark 4 keeps each session's jars apart. */
  public static void addJar(SparkSession session, String uri) {
    scala.Function0<Object> add =
        () -> {
          session.sparkContext().addJar(uri);
          return uri;
        };
    if (SparkVersion.spark().startsWith("3.")) {
      add.apply();
    } else {
      Reflection.call(Reflection.call(session, "artifactManager"), "withResources", add);
    }
  }

  /** Analyses and plans on demand, and never runs a command. */
  public static QueryExecution plan(SparkSession session, LogicalPlan query) {
    return session.sessionState().executePlan(query, CommandExecutionMode.SKIP());
  }
}
