package dev.glassbox.internal.spark.compat;

import java.io.File;
import java.util.function.Supplier;
import org.apache.spark.JobArtifactSet;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkFiles;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSession$;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.CommandExecutionMode;
import org.apache.spark.sql.execution.QueryExecution;

/** What differs in a session between Spark 3 and Spark 4. */
public final class Sessions {
  private Sessions() {}

  /** Sends a jar with this session's jobs. Spark 4 keeps each session's jars apart. */
  public static void addJar(SparkSession session, String uri) {
    withArtifacts(
        session,
        () -> {
          session.sparkContext().addJar(uri);
          return uri;
        });
  }

  /** Before Spark 4, the tasks of a Connect session see only the jars that were added to it. */
  public static boolean getsApplicationJars() {
    return SparkVersion.isAtLeast(4, 0) || JobArtifactSet.getCurrentJobArtifactState().isEmpty();
  }

  /** Whether tasks run in the driver's own JVM, which under {@code local-cluster} they do not. */
  public static boolean areLocal() {
    return SparkEnv.get().conf().get("spark.master", "").matches("local(\\[.*)?");
  }

  /** The folder on the driver that holds the files and py-files of the active session. */
  public static File filesFolder() {
    scala.Function0<File> find =
        () ->
            Scala.optional(JobArtifactSet.getCurrentJobArtifactState())
                .map(state -> new File(SparkFiles.getRootDirectory(), state.uuid()))
                .orElseGet(() -> new File(SparkFiles.getRootDirectory()));
    return Scala.optional(SparkSession$.MODULE$.getActiveSession())
        .map(session -> withArtifacts(session, find))
        .orElseGet(find::apply);
  }

  @SuppressWarnings("unchecked")
  public static <T> T withActive(Object session, Supplier<T> work) {
    return (T) Reflection.call(session, "withActive", (scala.Function0<T>) work::get);
  }

  @SuppressWarnings("unchecked")
  private static <T> T withArtifacts(SparkSession session, scala.Function0<T> work) {
    return SparkVersion.isAtLeast(4, 0)
        ? (T) Reflection.call(Reflection.call(session, "artifactManager"), "withResources", work)
        : work.apply();
  }

  /** Analyses and plans on demand, and never runs a command. */
  public static QueryExecution plan(SparkSession session, LogicalPlan query) {
    return session.sessionState().executePlan(query, CommandExecutionMode.SKIP());
  }
}
