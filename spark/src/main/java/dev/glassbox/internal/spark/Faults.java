package dev.glassbox.internal.spark;

import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps Glassbox's own bugs from failing a user's query. */
public final class Faults {
  /** A system property that makes a fault throw, for tests. */
  private static final String FAIL_LOUDLY = "glassbox.failLoudly";

  private static final Logger LOG = LoggerFactory.getLogger(Faults.class);

  private Faults() {}

  /** Does the work. If it fails, logs that and gives the fallback a reason to show the user. */
  public static <T> T guard(Supplier<T> work, Function<String, T> fallback) {
    try {
      return work.get();
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
      if (Boolean.getBoolean(FAIL_LOUDLY)) {
        throw fault;
      }
      LOG.warn("Glassbox failed, and left the original in place. Please report this.", fault);
      return fallback.apply("Glassbox failed on it, which is a bug: " + fault);
    }
  }
}
