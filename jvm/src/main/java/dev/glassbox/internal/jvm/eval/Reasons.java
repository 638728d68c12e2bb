package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Says, in terms of the user's own code, where and why a path was given up. Every reason says what
 * the function does, after "it".
 */
final class Reasons {
  private static final Set<String> LOGGING =
      Set.of(
          "print",
          "println",
          "printf",
          "printStackTrace",
          "warn",
          "warning",
          "error",
          "severe",
          "info",
          "debug",
          "trace",
          "log",
          "logWarning",
          "logError",
          "logInfo",
          "logDebug");

  private static final String CALLS = "calls ";

  /** Each path that ends asks about every call that is under way. */
  private final Map<MethodInsnNode, Optional<Obstacle>> obstacles = new HashMap<>();

  /** The methods being evaluated, the innermost last. */
  private final List<MethodRun> runs;

  /** Who wrote the function and the lambdas that it captured. Other code is a library's. */
  private final Set<String> organisations = new HashSet<>();

  Reasons(List<MethodRun> runs) {
    this.runs = runs;
  }

  void noteWrittenIn(Class<?> type) {
    if (Author.isApplication(type)) {
      organisations.add(organisationOf(type));
    }
  }

  /** {@code com.acme} for a reversed domain; else the first package, which a REPL's lines lack. */
  private static String organisationOf(Class<?> type) {
    String[] parts = type.getPackageName().split("\\.", 3);
    if (parts[0].startsWith("$line")) {
      return "";
    }
    return parts.length > 1 && parts[0].length() <= 3 ? parts[0] + "." + parts[1] : parts[0];
  }

  /** Adds the user's line, and the call that they wrote there. */
  String explain(String reason) {
    MethodRun user = usersFrame();
    if (user == null) {
      return reason;
    }
    String place = " at " + placeOf(user);
    if (reason.startsWith(CALLS) && user.equals(runs.get(runs.size() - 1))) {
      int clause = reason.indexOf(", which");
      return clause < 0
          ? reason + place
          : reason.substring(0, clause) + place + reason.substring(clause);
    }
    return user.instruction() instanceof MethodInsnNode call
        ? CALLS + Names.of(call.owner, call.name) + place + ", which " + reason
        : reason + place;
  }

  /** As {@link #explain}, for what we cannot translate: with its kind, and what to change. */
  String explainUnsupported(String reason) {
    Optional<Obstacle> ofCalls = obstacleOnTheWay();
    String told = explain(ofCalls.map(Obstacle::deed).orElse(reason));
    // The user cannot change what a library's own code does.
    boolean isTheirs = isInModel() || isNearUsersFrame();
    return ofCalls
        .or(() -> Obstacle.of(reason).filter(kind -> isTheirs))
        .map(kind -> kind.withHint(told))
        .orElse(told);
  }

  /** For a method that has no model, is not listed as pure and cannot be inlined. */
  String explainUnknown(Call call) {
    Optional<Obstacle> kind = obstacleOnTheWay().or(() -> Obstacle.of(keyOf(call)));
    String deed = kind.map(Obstacle::deed).orElse("Glassbox does not translate");
    MethodInsnNode written = writtenCall();
    String told;
    if (written == null) {
      told = explain(CALLS + call + ", which " + deed);
    } else if (Names.of("", written.name).equals(Names.of("", call.name()))
        || obstacleOf(written).isPresent()) {
      told = explain(deed);
    } else {
      told =
          explain(
              kind.isPresent()
                  ? deed + " through " + call
                  : "needs " + call + ", and " + deed + " that");
    }
    return kind.map(known -> known.withHint(told)).orElse(told);
  }

  /** For an instruction that throws on null. */
  String nullReceiver() {
    MethodInsnNode written = writtenCall();
    return written != null && isInUsersFrame() && written.getOpcode() != Opcodes.INVOKESTATIC
        ? CALLS + Names.of(written.owner, written.name) + " on null"
        : "throws NullPointerException";
  }

  /** The user's file and line, if any of their code is running. */
  Optional<String> place() {
    return Optional.ofNullable(usersFrame()).map(Reasons::placeOf);
  }

  boolean isInUsersFrame() {
    MethodRun user = usersFrame();
    return user != null && user.equals(runs.get(runs.size() - 1));
  }

  /** Also in a setter that the compiler wrote for them. */
  boolean isNearUsersFrame() {
    int at = runs.indexOf(usersFrame());
    return at >= 0 && runs.subList(at + 1, runs.size()).stream().allMatch(Reasons::isForwarder);
  }

  /** Whether only models lie between the user's frame and here, and no library's own code. */
  boolean isInModel() {
    int at = runs.indexOf(usersFrame());
    return at >= 0
        && runs.subList(at + 1, runs.size()).stream()
            .allMatch(run -> run.method().author() == Author.MODEL);
  }

  /** The kind of the call that the user wrote, whatever a library does inside it. */
  Optional<Obstacle> writtenObstacle() {
    return Optional.ofNullable(writtenCall()).flatMap(this::obstacleOf);
  }

  /** Whether the user's call gives a number or a truth value, and they do not drop it. */
  boolean usesPrimitiveResult() {
    MethodRun user = usersFrame();
    if (user == null || !(user.instruction() instanceof MethodInsnNode call)) {
      return false;
    }
    int next = user.method().code().instructions().get(user.position() + 1).getOpcode();
    return call.desc.matches(".*\\)[ZIJ]") && next != Opcodes.POP && next != Opcodes.POP2;
  }

  /** The outermost call of a known kind, from the user's frame inwards. */
  private Optional<Obstacle> obstacleOnTheWay() {
    for (MethodRun run : runs.subList(Math.max(0, runs.indexOf(usersFrame())), runs.size())) {
      if (run.method().author() != Author.MODEL
          && run.instruction() instanceof MethodInsnNode call
          && obstacleOf(call).isPresent()) {
        return obstacleOf(call);
      }
    }
    return Optional.empty();
  }

  private Optional<Obstacle> obstacleOf(MethodInsnNode call) {
    return obstacles.computeIfAbsent(call, unseen -> Obstacle.of(keyOf(unseen)));
  }

  private @Nullable MethodInsnNode writtenCall() {
    MethodRun user = usersFrame();
    return user != null && user.instruction() instanceof MethodInsnNode call ? call : null;
  }

  private @Nullable MethodRun usersFrame() {
    for (int at = runs.size() - 1; at >= 0; at--) {
      Class<?> owner = runs.get(at).method().owner();
      if (Author.isApplication(owner)
          && organisations.contains(organisationOf(owner))
          && !isForwarder(runs.get(at))) {
        return runs.get(at);
      }
    }
    return null;
  }

  /** A method that the compiler wrote, whose line is only that of a declaration. */
  private static boolean isForwarder(MethodRun run) {
    String name = run.method().name();
    return run.method().is(Opcodes.ACC_BRIDGE)
        || name.endsWith("_$eq")
        || (run.instruction() instanceof MethodInsnNode call && call.name.equals(name + "$"));
  }

  private static String placeOf(MethodRun run) {
    Method method = run.method();
    int line = method.code().line(run.position());
    return method.file().sourceFile().orElse(method.owner().getName())
        + (line > 0 ? ":" + line : "");
  }

  private static String keyOf(MethodInsnNode call) {
    return call.owner + "." + call.name + call.desc;
  }

  private static String keyOf(Call call) {
    return Classes.internalName(call.owner()) + "." + call.name() + call.descriptor();
  }

  /** Logging and counting of bad rows are, as a rule, on a path that few rows take. */
  boolean isLogging() {
    for (int at = runs.size() - 1; at >= 0; at--) {
      if (Author.isApplication(runs.get(at).method().owner())) {
        return runs.get(at).instruction() instanceof MethodInsnNode call
            && (LOGGING.contains(call.name) || call.owner.contains("Accumulator"));
      }
    }
    return false;
  }

  /** Only the first row of a task computes a Scala {@code lazy val}. */
  boolean isComputingLazyValue() {
    return runs.stream().anyMatch(run -> run.method().name().contains("$lzycompute"));
  }

  /** The whole stack, for a fault of ours. */
  String trace() {
    StringBuilder trace = new StringBuilder();
    for (int i = runs.size() - 1; i >= 0; i--) {
      Method method = runs.get(i).method();
      trace.append("\n  in ").append(method).append(':');
      trace.append(method.code().line(runs.get(i).position()));
    }
    return trace.toString();
  }
}
