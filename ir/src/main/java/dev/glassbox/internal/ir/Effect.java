package dev.glassbox.internal.ir;

/** What an operation depends on besides its operands. None can change what the user's code sees. */
public enum Effect {
  /**
   * A function of its operands, whose result never changes. It may be folded, shared or hoisted.
   */
  NONE,
  /**
   * Like {@link #NONE} within one task, but it belongs to the executor: it reads a static, the time
   * zone or the locale, or it makes a helper that one task keeps to itself. Never folded.
   */
  AMBIENT,
  /** Reads memory that can change, or allocates some. It keeps its place, but goes if unused. */
  READS,
  /** Changes memory that the kernel allocated. */
  WRITES,
  /**
   * Lets the JVM run a user's static initialiser that we could not prove harmless, at the point
   * where the original would. It is never dropped, and no filter may take a row from it.
   */
  INITIALISES;

  /** Whether equal operands give the same result throughout a task. */
  public boolean isRepeatable() {
    return this == NONE || this == AMBIENT;
  }
}
