package dev.glassbox.internal.spark.call;

import java.util.Locale;

/** The API through which a function was given to Spark. */
public enum Language {
  SCALA,
  JAVA,
  PYTHON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
