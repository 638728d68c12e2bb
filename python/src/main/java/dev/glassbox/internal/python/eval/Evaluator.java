package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Graph;
import dev.glassbox.internal.ir.Instruction;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Parameter;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Type;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.state.State;
import dev.glassbox.internal.python.value.Knowledge;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Shapes;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import java.util.Collections;
import java.util.List;

/**
 * One pass over a function. It follows each path with the constants known and the arguments
 * unknown, and emits what depends on the row. Calls are inlined, and generators run as coroutines.
 */
final class Evaluator {

  final Program program;
  final Knowledge knowledge;
  final Budget budget;
  final Shapes shapes;

  /** Whether it unrolls and specialises only where it must, to keep the graph small. */
  final boolean isFrugal;

  final Emitter out = new Emitter();
  final Sharing sharing = new Sharing(this);
  final Values values = new Values(this);
  final Stored stored = new Stored(this);
  final Literals literals = new Literals(this);
  final Steps steps = new Steps(this);
  final Calls calls = new Calls(this);
  final Spreads spreads = new Spreads(this);
  final SetLoops setLoops = new SetLoops(this);
  final Traces traces = new Traces(this);
  final ModelCalls models = new ModelCalls(this);
  final Attributes attributes = new Attributes(this);
  final Iteration iteration = new Iteration(this);
  final Intrinsics intrinsics = new Intrinsics(this);
  final LostResults lostResults = new LostResults(this);
  private final RareEnds rareEnds = new RareEnds(this);
  private final Meetings meetings = new Meetings(this);

  State state = new State();

  Evaluator(Program program, Knowledge knowledge, Budget budget, boolean isFrugal) {
    this.budget = budget;
    this.program = program;
    this.knowledge = knowledge;
    this.shapes = program.shapes;
    this.isFrugal = isFrugal;
  }

  Graph run() {
    Block entry = out.block;
    meetings.explore(() -> follow(state, entry, () -> new Entrance(this).enter()));
    rareEnds.settle();
    return new Graph(program.site.arguments(), List.of(program.site.result()), entry);
  }

  Frame frame() {
    return state.top();
  }

  Shape shapeOf(Val value) {
    return shapes.of(value);
  }

  /** Follows a path until it ends or meets others, and then comes back to the present one. */
  @SuppressWarnings("ReferenceEquality")
  void follow(State start, Block block, Runnable first) {
    State outerState = state;
    Block outerBlock = out.block;
    state = start;
    out.block = block;
    for (Runnable next = first; ; next = this::advance) {
      try {
        next.run();
      } catch (Stop stop) {
        if (stop == Stop.PASS) {
          throw stop;
        } else if (stop == Stop.PATH) {
          break;
        }
      }
    }
    state = outerState;
    out.block = outerBlock;
  }

  private void advance() {
    budget.spendOnStep();
    Frame frame = frame();
    if (frame.pending != null) {
      state.mustAdvance = false;
      calls.resume(frame.pending);
      return;
    }
    boolean mayMeet = state.hasTwin && !Steps.leadsToBranch(frame);
    if (!state.mustAdvance && (mayMeet || frame.outline.isJoin(frame.position))) {
      meetings.arrive();
      throw Stop.PATH;
    }
    state.mustAdvance = false;
    sharing.visit(frame);
    steps.run(frame.step());
  }

  /** Follows the rows for which a condition holds to another step, and goes on with the rest. */
  void branch(Value condition, Runnable then) {
    Block yes = new Block();
    Block no = new Block();
    out.block.end(new Terminator.Branch(condition, Edge.to(yes), Edge.to(no)));
    follow(state.copy(), yes, then);
    out.block = no;
  }

  /** Like {@link #branch}, in the middle of a step, so that both paths may meet after it. */
  void fork(Value condition, Runnable then) {
    int arrivals = meetings.arrivals();
    branch(
        condition,
        () -> {
          state.hasTwin = true;
          then.run();
        });
    state.hasTwin |= meetings.arrivals() != arrivals;
  }

  /** Begins the present step again, now that a value is better known. */
  void retryWith(Val old, Val better) {
    state.refine(old, better);
    state.mustAdvance = true;
  }

  /**
   * The value for the rows where it is not a None of known type. The others begin the step again.
   */
  Val present(Val value) {
    Val present = Val.whenPresent(value);
    if (value instanceof Val.Maybe maybe) {
      if (!state.present.contains(maybe)) {
        fork(maybe.isNone(), () -> retryWith(maybe, Val.NONE));
        state.present.add(maybe);
      }
      state.refine(maybe, present);
    }
    if (present instanceof Val.Raw raw && raw.type() == SqlType.Scalar.STRING) {
      // Otherwise a loop would decode it in each turn.
      present = stored.decoded(raw);
      state.refine(raw, present);
    }
    return present;
  }

  /** Begins the step again for each of these types, and for None. Goes on with the other rows. */
  void narrow(Val.Dyn unknown, List<String> types) {
    for (String type : types) {
      fork(
          values.isExactly(unknown.ir(), type),
          () ->
              retryWith(unknown, values.certainly(unknown.ir(), Shape.of(type), unknown.origin())));
    }
    fork(out.add(Op.IS_NULL, unknown.ir()), () -> retryWith(unknown, Val.NONE));
  }

  /** Calls what may raise. If the function may catch that, its handler is followed too. */
  Value attempt(Routine routine, Value... operands) {
    if (!routine.mayThrow() || !state.catches()) {
      return out.add(routine, operands);
    }
    Instruction instruction = new Instruction(routine, List.of(operands));
    Parameter thrown = new Parameter(Type.REF);
    Block success = new Block();
    Block failure = new Block();
    out.block.end(new Terminator.Attempt(instruction, success, thrown, failure));
    follow(
        state.copy(),
        failure,
        () -> {
          Value error = out.add(Routines.partial(PyError.class, "caught", Exception.class), thrown);
          throw raise(Val.Dyn.of(error, Shape.EXCEPTION));
        });
    out.block = success;
    return instruction;
  }

  void raiseIf(Value condition, PyError error) {
    branch(
        condition,
        () -> {
          throw raise(error);
        });
  }

  Stop raise(PyError error) {
    return raise(Val.Const.of(error));
  }

  /** Unwinds to the nearest handler. Python itself computes a row whose exception escapes. */
  Stop raise(Val exception) {
    if (!state.catches()) {
      PyError known = Val.constant(exception, PyError.class);
      // Within map() and its like, StopIteration only ends the loop.
      boolean mayGoOn =
          known != null
              && known.isA("StopIteration")
              && state.frames.stream()
                  .anyMatch(at -> at.isModel && at.outline.code().isGenerator());
      return replay(
          mayGoOn ? Terminator.Cause.UNFOLLOWED : Terminator.Cause.THROWS,
          "raises " + (known == null ? "an error" : known.getMessage()));
    }
    Code.Handler handler;
    while ((handler = frame().outline.handler(frame().position)) == null) {
      Frame left = state.frames.remove(state.frames.size() - 1);
      left.finish();
      left.position = left.isModel ? Frame.BROKEN : Frame.FINISHED;
      PyError known = Val.constant(exception, PyError.class);
      if (left.outline.code().isGenerator() && (known == null || known.isA("StopIteration"))) {
        // Python turns it into a RuntimeError.
        Value stops = intrinsics.types.matches(exception, List.of("StopIteration"));
        out.require(out.not(stops), Terminator.Cause.RARE_VALUE, "stops inside a generator");
      }
    }
    Frame frame = frame();
    frame.pending = null;
    frame.awaits = Invocation.Then.GO_ON;
    frame.pop(frame.stack.size() - handler.depth());
    frame.stack.addAll(Collections.nCopies(handler.padding(), Val.NONE));
    frame.stack.add(exception);
    frame.position = handler.target();
    state.hasTwin = true;
    state.mustAdvance = false;
    return Stop.STEP;
  }

  Stop replay(Terminator.Cause cause, String reason) {
    if (cause.isOpaque()) {
      sharing.abandons();
    }
    String place = Places.of(state.frames);
    boolean isObstacle = cause == Terminator.Cause.UNSUPPORTED;
    out.block.end(
        new Terminator.Replay(
            cause, isObstacle ? Reasons.explained(reason, place) : Reasons.placed(reason, place)));
    return Stop.PATH;
  }

  Stop rare(String reason) {
    rareEnds.add();
    return replay(Terminator.Cause.RARE_VALUE, reason);
  }

  /** Ends a path at an object of which nothing is known. */
  Stop opaque(Described.Opaque object) {
    sharing.meetsOpaque();
    return unsupported(Lookahead.completed(object.why(), frame()));
  }

  /** Ends a path at what cannot be translated. The reason completes "it …". */
  Stop unsupported(String reason) {
    program.unrepeatable.stopsAt(reason, state.frames);
    return replay(Terminator.Cause.UNSUPPORTED, reason);
  }

  /** Gives up on the function for what the present step does. The reason completes "it …". */
  Declined declined(String reason) {
    return Declined.at(Places.of(state.frames), reason);
  }
}
