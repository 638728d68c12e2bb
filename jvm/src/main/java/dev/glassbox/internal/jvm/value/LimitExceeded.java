package dev.glassbox.internal.jvm.value;

/** The function is past a limit, and is declined whole. The message follows "it". */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public LimitExceeded(String reason) {
    super(reason, null, false, false);
  }
}
