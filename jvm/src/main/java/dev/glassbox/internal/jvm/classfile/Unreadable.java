package dev.glassbox.internal.jvm.classfile;

/** Some code cannot be read or linked. The message says what the function does, after "it". */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unreadable(String reason) {
    super(reason, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
