package dev.glassbox.internal.jvm.models.values;

/** Lets a long listing be written as running text. */
final class Members {
  private Members() {}

  /** The members in these texts, which are parted by white space. */
  static String[] names(String... texts) {
    return String.join(" ", texts).strip().split("\\s+");
  }
}
