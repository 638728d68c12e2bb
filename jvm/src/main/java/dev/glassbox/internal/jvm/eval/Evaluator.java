package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Primitive;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.LimitExceeded;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** One pass of partial evaluation over a function: the call stack, and the parts that share it. */
public final class Evaluator {
  /** The deepest chain of inlined calls. */
  private static final int MAX_DEPTH = 160;

  /** How deep recursion is followed, by how often a method calls itself: once, twice, or more. */
  private static final int[] MAX_RECURSION = {32, 32, 6, 3};

  final Flow flow = new Flow(this::unsupported, this::countSteps);
  final Knowledge knowledge;
  final Captures captures;
  final Calls calls = new Calls(this);
  final Construction construction = new Construction(this);
  final Lambdas lambdas = new Lambdas(this);
  final Fields fields = new Fields(this);
  final Statics statics = new Statics(this);
  final InitialValues initialValues = new InitialValues(this);
  final ArrayAccess arrays;
  final TypeTests types = new TypeTests(this);
  final Boxing boxing = new Boxing(this);
  final RealObjects reals = new RealObjects(this);
  final RealCalls realCalls = new RealCalls(this);
  final Deferrals deferrals = new Deferrals(this);
  final Hazards hazards = new Hazards(this);

  /** The methods being evaluated, the innermost last. */
  final List<MethodRun> runs = new ArrayList<>();

  final Reasons reasons = new Reasons(runs);
  final Inspector inspector = new Inspector(reasons);

  private final List<Object> isolationKeys = new ArrayList<>();
  private final Set<List<Integer>> fieldsRead = new HashSet<>();

  /** Runs below this position do not see exceptions. */
  private int handlerFloor;

  private int lastSerial;

  public Evaluator(Knowledge knowledge, Witnesses witnesses, boolean freezeCaptures) {
    this.knowledge = knowledge;
    this.captures = new Captures(this, witnesses, freezeCaptures);
    this.arrays = new ArrayAccess(this);
  }

  /** An evaluator for code that the kernel will not run. It shares the budget of this one. */
  Evaluator aside() {
    return new Evaluator(knowledge, new Witnesses(captures.witnesses().function()), false);
  }

  public Flow flow() {
    return flow;
  }

  public Knowledge knowledge() {
    return knowledge;
  }

  public Captures captures() {
    return captures;
  }

  public Calls calls() {
    return calls;
  }

  public Construction construction() {
    return construction;
  }

  public Boxing boxing() {
    return boxing;
  }

  public RealObjects reals() {
    return reals;
  }

  public ArrayAccess arrays() {
    return arrays;
  }

  public TypeTests types() {
    return types;
  }

  public Statics statics() {
    return statics;
  }

  public Inspector inspector() {
    return inspector;
  }

  /** The paths of the arguments and struct fields that this pass has read. */
  public Set<List<Integer>> fieldsRead() {
    return fieldsRead;
  }

  private void countSteps(int count) {
    knowledge.countSteps(count);
  }

  /** A number greater than any given before. */
  int nextSerial() {
    return ++lastSerial;
  }

  Val inline(Method method, List<Val> arguments) {
    if (runs.size() >= MAX_DEPTH) {
      throw replay(Cause.UNFOLLOWED, "makes calls that nest more than " + MAX_DEPTH + " deep");
    }
    if (method.author() == Author.USER) {
      limitRecursion(method);
    }
    MethodRun run = new MethodRun(this, method);
    runs.add(run);
    try {
      return run.evaluate(arguments);
    } catch (LimitExceeded limit) {
      throw reasons.place().map(limit::at).orElse(limit);
    } finally {
      runs.remove(runs.size() - 1);
    }
  }

  private void limitRecursion(Method method) {
    long depth = runs.stream().filter(run -> run.method().equals(method)).count();
    if (depth > 1) {
      long selfCalls =
          method.code().instructions().stream()
              .filter(
                  insn -> insn instanceof MethodInsnNode call && call.name.equals(method.name()))
              .count();
      int limit = MAX_RECURSION[(int) Math.min(selfCalls, MAX_RECURSION.length - 1)];
      if (depth >= limit) {
        throw replay(Cause.UNFOLLOWED, "recurses more than " + limit + " deep");
      }
    }
  }

  /** Evaluates a conversion of Spark's, whose failure the user's handlers do not see. */
  public Val isolated(Object key, Supplier<Val> conversion) {
    int floor = handlerFloor;
    handlerFloor = runs.size();
    isolationKeys.add(key);
    try {
      return conversion.get();
    } finally {
      isolationKeys.remove(isolationKeys.size() - 1);
      handlerFloor = floor;
    }
  }

  /** Names the present place, in the same way in every pass. */
  Layout.Site site() {
    List<Object> trail = new ArrayList<>(isolationKeys);
    for (MethodRun run : runs) {
      trail.add(run.method());
      trail.add(run.position());
    }
    return new Layout.Site(trail);
  }

  boolean isInTry() {
    return runs.subList(handlerFloor, runs.size()).stream().anyMatch(MethodRun::hasHandlers);
  }

  boolean isInLoop() {
    return runs.stream().anyMatch(MethodRun::isInLoop);
  }

  /** Sends an exception to the handlers. If none takes it, the original is left to throw it. */
  PathEnds raise(Val exception) {
    Obj known = dissolved(exception);
    Class<?> type = known == null ? Exception.class : known.layout().type();
    return raise(
        exception,
        () -> {
          if (type != NullPointerException.class) {
            inspector.noteThrow(flow.state().facts());
          }
          String name = type.getName().substring(type.getName().lastIndexOf('.') + 1);
          return "throws " + (type == Exception.class ? "an exception" : name);
        });
  }

  private PathEnds raise(Val exception, Supplier<String> ifUnhandled) {
    try {
      for (int i = runs.size() - 1; i >= handlerFloor; i--) {
        runs.get(i).offerToHandlers(exception);
      }
    } catch (PathEnds handled) {
      return handled;
    }
    return replay(Cause.THROWS, ifUnhandled.get());
  }

  /** Raises an exception of the JVM's own, whose message we do not know. */
  PathEnds raise(Class<? extends RuntimeException> type) {
    return raise(ofTheJvm(type));
  }

  private static Val ofTheJvm(Class<? extends RuntimeException> type) {
    return new Obj(new Layout.Instance(type), Construction.UNKNOWN_MESSAGE);
  }

  /** Ends the path with a replay. The reason says what the function does, after "it". */
  public PathEnds replay(Cause cause, String reason) {
    // A handler could be entered from here that no path of the graph shows.
    Cause known = cause == Cause.RARE_VALUE && isInTry() ? Cause.UNFOLLOWED : cause;
    return flow.exit(new Terminator.Replay(known, reasons.explain(reason)), 1);
  }

  public PathEnds unsupported(String reason) {
    return giveUp(reason, reasons.explainUnsupported(reason));
  }

  /** Ends the path at a method that has no model, is not listed as pure and cannot be inlined. */
  PathEnds notTranslated(Call call) {
    return giveUp("calls " + call, reasons.explainUnknown(call));
  }

  private PathEnds giveUp(String reason, String explained) {
    if (reasons.isComputingLazyValue()) {
      return replay(Cause.UNFOLLOWED, "computes a lazy value");
    }
    inspector.noteUnsupported(reason);
    double weight = reasons.isLogging() ? 0.1 : isInLoop() ? 4 : 1;
    return flow.exit(new Terminator.Replay(Cause.UNSUPPORTED, explained), weight);
  }

  /** The value, worked out. Everything that looks into a value goes through here. */
  Val demand(Val value) {
    return value instanceof Obj object && object.layout() instanceof Pending pending
        ? pending.demand(this)
        : value;
  }

  /** Evaluates the action for each thing that the value can be, null included. */
  public Val split(Val value, UnaryOperator<Val> action) {
    return flow.split(
        value,
        each -> {
          Val demanded = demand(each);
          return demanded.equals(each) ? action.apply(each) : split(demanded, action);
        });
  }

  /** Like {@link #split}, for the receiver of an instruction that throws on null. */
  Val dereference(Val value, UnaryOperator<Val> action) {
    return split(
        value,
        each -> {
          if (each.equals(Val.NULL)) {
            throw raise(ofTheJvm(NullPointerException.class), reasons::nullReceiver);
          }
          return action.apply(each);
        });
  }

  public Value isNull(Val value) {
    for (Val each : Shapes.alternatives(value)) {
      if (each instanceof Obj object && object.layout() instanceof Pending) {
        return number(split(value, known -> Num.of(known.equals(Val.NULL))));
      }
    }
    return flow.isNull(value);
  }

  public Value number(Val value) {
    Val known = value instanceof Num ? value : split(value, each -> each);
    if (known instanceof Num number) {
      return number.ir();
    }
    throw new IllegalStateException("not a primitive: " + known + reasons.trace());
  }

  /** The same value, through which nothing can be changed. */
  public Val readOnly(Val value) {
    return Freezing.readOnly(this, value);
  }

  /** The present parts of a dissolved object, or null for any other value. */
  @Nullable Obj dissolved(Val value) {
    if (value instanceof Mut object) {
      return flow.heap().content(object);
    }
    return value instanceof Obj object ? object : null;
  }

  /** Whether no other thread can see the object, so that its lock means nothing. */
  boolean isPrivate(Val object) {
    return object instanceof Mut
        || (object instanceof Obj dissolved
            && dissolved.layout() instanceof Layout.Instance instance
            && Primitive.ofBox(instance.type()) == null);
  }

  /** The most specific class that a value, neither null nor a choice, is known to have. */
  public Class<?> classOf(Val value) {
    Obj object = dissolved(value);
    if (object != null) {
      return object.layout().type();
    } else if (value instanceof Str) {
      return String.class;
    } else if (value instanceof Ref real) {
      return real.type();
    } else if (value instanceof Known known) {
      return known.type();
    }
    throw new IllegalStateException("not an object: " + value + reasons.trace());
  }
}
