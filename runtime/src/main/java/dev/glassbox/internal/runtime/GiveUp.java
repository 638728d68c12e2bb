package dev.glassbox.internal.runtime;

/** Thrown by a helper that meets a rare value. No user handler sees it, and the row is replayed. */
public final class GiveUp extends Error {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, cause or other state.
  private static final GiveUp INSTANCE = new GiveUp();

  private GiveUp() {
    super("replay this row", null, false, false);
  }

  public static GiveUp onRow() {
    return INSTANCE;
  }

  public static void unless(boolean condition) {
    if (!condition) {
      throw INSTANCE;
    }
  }
}
