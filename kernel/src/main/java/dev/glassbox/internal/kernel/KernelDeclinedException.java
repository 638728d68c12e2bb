package dev.glassbox.internal.kernel;

/** The graph is not worth compiling. The message says why, in words for the user. */
public final class KernelDeclinedException extends Exception {
  private static final long serialVersionUID = 1L;

  KernelDeclinedException(String reason) {
    super(reason);
  }
}
