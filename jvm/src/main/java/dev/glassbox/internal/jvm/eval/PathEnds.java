package dev.glassbox.internal.jvm.eval;

/** The path being evaluated does not go on from here: it has thrown, or replays the row. */
public final class PathEnds extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PathEnds() {
    super(null, null, false, false);
  }
}
