package dev.glassbox.internal.kernel;

/** Replays one row, so that the original function is the one to run a static initialiser. */
public final class InitialiserPending extends Error {
  private static final long serialVersionUID = 1L;

  InitialiserPending(String className) {
    super(className + " is not initialised yet", null, false, false);
  }
}
