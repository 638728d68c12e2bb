package dev.glassbox.internal.spark.python;

import dev.glassbox.internal.python.Conversion;
import dev.glassbox.internal.python.describer.Interpreter;
import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.compat.PythonRunners;
import dev.glassbox.internal.spark.compat.Sessions;
import dev.glassbox.internal.spark.compat.SparkVersion;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.python.PythonFunction;
import org.apache.spark.api.python.PythonUtils;
import org.apache.spark.sql.internal.SQLConf;

/** How Spark's version and settings would set up the worker that runs a function. */
final class Worker {
  private static final int PICKLED = 100;
  private static final int ARROW = 101;

  /** Each is listed with the value that changes nothing. */
  private static final List<Map.Entry<String, String>> APPLICATION_SETTINGS =
      List.of(
          Map.entry("spark.python.profile", "false"),
          Map.entry("spark.python.profile.memory", "false"),
          // Without reuse, every worker that a task has started lives until that task ends.
          Map.entry("spark.python.worker.reuse", "true"),
          Map.entry("spark.python.udf.pipelined.enabled", "false"),
          Map.entry("spark.python.daemon.module", "pyspark.daemon"),
          Map.entry("spark.python.worker.module", "pyspark.worker"));

  private static final List<Map.Entry<String, String>> SESSION_SETTINGS =
      List.of(
          Map.entry("spark.sql.pyspark.udf.profiler", ""),
          Map.entry("spark.sql.pyspark.worker.logging.enabled", "false"),
          Map.entry("spark.sql.execution.pyspark.python", ""),
          Map.entry("spark.sql.execution.udf.unified.execution.enabled", "false"),
          // Spark's own translation does not always give what Python would.
          Map.entry("spark.sql.experimental.optimizer.transpilePyUDFs", "false"));

  /** A replay must know which rows Spark would have computed together. */
  private static final List<Map.Entry<String, String>> PICKLED_SETTINGS =
      List.of(Map.entry("spark.sql.execution.python.udf.maxBytesPerBatch", "-1"));

  private static final List<Map.Entry<String, String>> ARROW_SETTINGS =
      List.of(
          Map.entry("spark.sql.legacy.execution.pythonUDF.pandas.conversion.enabled", "false"),
          Map.entry("spark.sql.execution.pythonUDF.arrow.legacy.fallbackOnUDT", "false"),
          Map.entry("spark.sql.execution.pythonUDF.pandas.intToDecimalCoercionEnabled", "false"),
          Map.entry("spark.sql.execution.pandas.convertToArrowArraySafely", "true"));

  /** A kernel reads these from the executor's own environment. */
  private static final List<String> ZONE_VARIABLES = List.of("TZ", "TZDIR", "PYTHONTZPATH");

  /** Spark searches its whole class path for this. */
  private static final String SPARKS_PATH = PythonUtils.sparkPythonPath();

  private Worker() {}

  static Conversion conversion(int evalType) {
    return evalType == ARROW ? Conversion.ARROW : Conversion.PICKLED;
  }

  static boolean takesBinaryAsBytes() {
    return SparkVersion.isAtLeast(4, 1) && isOn("spark.sql.execution.pyspark.binaryAsBytes", true);
  }

  /** Why these functions must run in a worker, whatever their code is. */
  static Optional<String> obstacle(int evalType, List<PythonFunction> functions) {
    SparkConf application = SparkEnv.get().conf();
    if (evalType != PICKLED && evalType != ARROW) {
      return Optional.of("it takes whole batches, as a pandas UDF does");
    } else if (evalType == ARROW && !SparkVersion.isAtLeast(4, 1)) {
      return Optional.of(
          "before Spark 4.1, Arrow values pass through pandas and depend on the rest of the batch");
    } else if (application.getBoolean("spark.io.encryption.enabled", false)
        && functions.stream().anyMatch(function -> !function.broadcastVars().isEmpty())) {
      return Optional.of("its broadcasts are encrypted");
    } else if (!PythonRunners.areKnown()) {
      return Optional.of("Glassbox does not know how this Spark calls Python");
    }
    return changed(APPLICATION_SETTINGS, application::get)
        .or(() -> changed(SESSION_SETTINGS, Worker::sessionSetting))
        .or(
            () ->
                changed(
                    evalType == ARROW ? ARROW_SETTINGS : PICKLED_SETTINGS, Worker::sessionSetting))
        .or(() -> environmentObstacle(functions.get(0).envVars(), application));
  }

  private static Optional<String> changed(
      List<Map.Entry<String, String>> settings, BinaryOperator<String> read) {
    return settings.stream()
        .filter(
            usual ->
                !read.apply(usual.getKey(), usual.getValue())
                    .trim()
                    .equalsIgnoreCase(usual.getValue()))
        .findFirst()
        .map(usual -> usual.getKey() + " is set");
  }

  private static Optional<String> environmentObstacle(
      Map<String, String> added, SparkConf application) {
    String warnings = added.getOrDefault("PYTHONWARNINGS", System.getenv("PYTHONWARNINGS"));
    if (warnings != null && !warnings.isEmpty() && !warnings.startsWith("ignore")) {
      return Optional.of("PYTHONWARNINGS is set");
    }
    boolean isLocal = Sessions.areLocal();
    for (String name : ZONE_VARIABLES) {
      String executors =
          isLocal ? System.getenv(name) : application.get("spark.executorEnv." + name, "");
      if (added.containsKey(name) && !added.get(name).equals(executors)) {
        return Optional.of("Python workers have another " + name + " than the executors");
      }
    }
    return Optional.empty();
  }

  /** Spark starts a worker as the first function says, and gives it the py-files of all. */
  static Interpreter interpreter(List<PythonFunction> functions) {
    PythonFunction first = functions.get(0);
    Map<String, String> environment = new TreeMap<>(first.envVars());
    environment.put(
        "PYTHONPATH",
        Stream.of(SPARKS_PATH, environment.get("PYTHONPATH"), System.getenv("PYTHONPATH"))
            .filter(part -> part != null && !part.isEmpty())
            .collect(Collectors.joining(File.pathSeparator)));
    File folder = Sessions.filesFolder();
    List<String> path = new ArrayList<>(List.of(folder.getPath()));
    functions.stream()
        .flatMap(function -> function.pythonIncludes().stream())
        .distinct()
        .forEach(name -> path.add(0, new File(folder, name).getPath()));
    return new Interpreter(
        first.pythonExec(),
        first.pythonVer(),
        Map.copyOf(environment),
        List.copyOf(path),
        Settings.importModules(/* byDefault= */ !cameByConnect(first)));
  }

  /** PySpark's own context always gives a function a seed, and a Connect server gives none. */
  private static boolean cameByConnect(PythonFunction function) {
    return !function.envVars().containsKey("PYTHONHASHSEED")
        || SparkEnv.get().conf().get("spark.plugins", "").contains("SparkConnectPlugin")
        || System.getProperty("sun.java.command", "").contains("SparkConnectServer");
  }

  private static boolean isOn(String key, boolean byDefault) {
    return Boolean.parseBoolean(sessionSetting(key, String.valueOf(byDefault)).trim());
  }

  /** Spark would check a default that it was given, and refuse an empty one. */
  private static String sessionSetting(String key, String byDefault) {
    return SQLConf.get().contains(key) ? SQLConf.get().getConfString(key) : byDefault;
  }
}
