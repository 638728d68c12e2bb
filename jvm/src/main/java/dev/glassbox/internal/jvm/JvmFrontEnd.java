package dev.glassbox.internal.jvm;

import dev.glassbox.internal.ir.Translation;

/** Translates Scala and Java functions. */
public final class JvmFrontEnd {
  private JvmFrontEnd() {}

  /**
   * Translates a function, or finds it in the cache. None of the user's code is run. An exception
   * from here is a fault of ours.
   *
   * @param function the user's own object; the graph's {@code Closure} is the task's copy of it
   */
  public static Translation translate(Object function, CallSite site) {
    return Translation.declined(site.arguments(), site.results(), "it is not translated");
  }

  /** Every model and stand-in method, for the test that each is exercised. */
  public static java.util.Set<String> allModels() {
    return java.util.Set.of();
  }

  /** Those of {@link #allModels} that have been inlined so far. */
  public static java.util.Set<String> usedModels() {
    return java.util.Set.of();
  }

  /** Loads the models and the evaluator, so that the first query does not wait for them. */
  public static void warmUp() {}
}
