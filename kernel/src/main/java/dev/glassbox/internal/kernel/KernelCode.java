package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compiled graph, ready to be shipped to executors. It refers to no class or object of the
 * user's. Equal codes compute the same function of equal closures.
 */
public final class KernelCode implements Serializable {
  private static final long serialVersionUID = 1L;

  record ReplayPoint(Terminator.Cause cause, String reason) implements Serializable {}

  private final List<SqlType.Slot> arguments;
  private final List<SqlType.Slot> results;
  private final byte[] classFile;
  private final List<Literal> literals;
  private final List<ReplayPoint> replayPoints;
  private final boolean readsClosure;
  private final int hash;

  KernelCode(
      List<SqlType.Slot> arguments,
      List<SqlType.Slot> results,
      byte[] classFile,
      List<Literal> literals,
      List<ReplayPoint> replayPoints,
      boolean readsClosure) {
    this.arguments = List.copyOf(arguments);
    this.results = List.copyOf(results);
    this.classFile = classFile;
    this.literals = List.copyOf(literals);
    this.replayPoints = List.copyOf(replayPoints);
    this.readsClosure = readsClosure;
    this.hash = Objects.hash(Arrays.hashCode(classFile), literals);
  }

  /**
   * A kernel for one task. It runs none of the user's code, and needs no {@code TaskContext}.
   *
   * @param closure the task's copy of the user's function; may be null unless {@link #readsClosure}
   * @param userClasses the loader that sees the function's classes
   */
  public Kernel instantiate(@Nullable Object closure, ClassLoader userClasses) {
    return KernelClasses.instantiate(this, closure, userClasses);
  }

  public List<SqlType.Slot> arguments() {
    return arguments;
  }

  public List<SqlType.Slot> results() {
    return results;
  }

  /** Whether the results depend on the closure, and not on the code alone. */
  public boolean readsClosure() {
    return readsClosure;
  }

  /** Letters and digits that are the same for equal codes, and seldom for others. */
  public String fingerprint() {
    return Integer.toHexString(hash);
  }

  byte[] classFile() {
    return classFile;
  }

  List<Literal> literals() {
    return literals;
  }

  Terminator.Replay replayPoint(int index) {
    ReplayPoint point = replayPoints.get(index);
    return new Terminator.Replay(point.cause(), point.reason());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KernelCode code
        && hash == code.hash
        && Arrays.equals(classFile, code.classFile)
        && literals.equals(code.literals)
        && arguments.equals(code.arguments)
        && results.equals(code.results);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "kernel " + fingerprint();
  }
}
