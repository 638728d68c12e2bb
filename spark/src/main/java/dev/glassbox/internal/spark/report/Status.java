package dev.glassbox.internal.spark.report;

import java.util.Locale;

/** What became of a call, from the most that Glassbox can do to the least. */
public enum Status {
  /** Only Spark's own expressions remain. */
  NATIVE,
  /** A kernel runs, and replays rare rows through the original. */
  COMPILED,
  /** The original runs, but a filter or a narrower read was derived from it. */
  PARTIAL,
  ORIGINAL;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
