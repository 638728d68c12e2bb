package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Cell;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Function;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.regex.PyFlags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Carries out a frame's pending invocation, by an intrinsic, a model, or the callee's own code. */
final class Calls {
  private static final int MAX_RECURSION = 3;
  private static final int MAX_FRAMES = 60;
  private static final Shape FLAGS = Shape.of("re.RegexFlag");

  private final Evaluator e;

  Calls(Evaluator e) {
    this.e = e;
  }

  void begin(String name, List<Val> arguments, Invocation.Then then) {
    e.frame().pending = new Invocation(Program.library(name), arguments, List.of(), then);
  }

  /** Lets another callee compute the result of the pending invocation. */
  Stop redirect(Val callee, List<Val> arguments) {
    Frame frame = e.frame();
    frame.pending =
        new Invocation(callee, arguments, List.of(), requireNonNull(frame.pending).then());
    return Stop.STEP;
  }

  Stop redirect(String name, Val... arguments) {
    return redirect(Program.library(name), List.of(arguments));
  }

  void resume(Invocation call) {
    Val callee = call.callee();
    Described described = Val.constant(callee, Described.class);
    if (callee instanceof Val.Bound bound) {
      e.frame().pending = unwrapped(bound, call);
    } else if (Val.constant(callee, Val.Marker.class) == Val.Marker.SPREAD) {
      e.spreads.resume(call);
    } else if (callee instanceof Function function) {
      enter(function, call);
    } else if (described instanceof Described.Function function) {
      enter(e.program.function(function), call);
    } else if (described instanceof Described.Library library) {
      callLibrary(library, call);
    } else if (described instanceof Described.Holder holder
        && holder.kind() == Described.Kind.INSTANCE) {
      Val method = e.program.valueOf(e.program.inspection.attribute(holder, "__call__"));
      e.frame().pending = new Invocation(method, call.arguments(), call.keywords(), call.then());
    } else if (ValueClasses.isClass(callee)) {
      Val maker = e.intrinsics.valueClasses.makerOf(callee);
      e.frame().pending = new Invocation(maker, call.arguments(), call.keywords(), call.then());
    } else if (described instanceof Described.Opaque opaque) {
      throw e.opaque(opaque);
    } else if (callee.isData() && e.shapeOf(callee).is(Shape.ROW)) {
      Val method =
          new Val.Bound(Program.library(Shape.ROW + ".__call__"), List.of(callee), List.of());
      e.frame().pending = new Invocation(method, call.arguments(), call.keywords(), call.then());
    } else {
      deliver(e.intrinsics.types.construct(callee, call.arguments()));
    }
  }

  private static Invocation unwrapped(Val.Bound bound, Invocation call) {
    int early = bound.arguments().size() - bound.keywords().size();
    int late = call.arguments().size() - call.keywords().size();
    List<Val> arguments = new ArrayList<>(bound.arguments().subList(0, early));
    arguments.addAll(call.arguments().subList(0, late));
    Map<String, Val> named = new LinkedHashMap<>();
    for (int i = 0; i < bound.keywords().size(); i++) {
      named.put(bound.keywords().get(i), bound.arguments().get(early + i));
    }
    for (int i = 0; i < call.keywords().size(); i++) {
      named.put(call.keywords().get(i), call.arguments().get(late + i));
    }
    arguments.addAll(named.values());
    return new Invocation(bound.callable(), arguments, List.copyOf(named.keySet()), call.then());
  }

  private void callLibrary(Described.Library library, Invocation call) {
    String name = library.name();
    if (name.startsWith("re.") && call.arguments().stream().anyMatch(this::isFlags)) {
      e.frame().pending = call.with(call.arguments().stream().map(this::withoutFlags).toList());
      return;
    }
    e.setLoops.intercept(name, call);
    Val result = call.keywords().isEmpty() ? e.intrinsics.apply(name, call.arguments()) : null;
    if (result == null) {
      result = e.models.call(name, requireNonNull(e.frame().pending));
    }
    if (result != null) {
      deliver(result);
      return;
    }
    Optional<Described.Function> model = e.program.model(name);
    if (model.isPresent()) {
      requireReceiver(name, e.program.function(model.get()));
      enter(e.program.function(model.get()), requireNonNull(e.frame().pending));
    } else {
      deliver(e.intrinsics.types.construct(call.callee(), call.arguments()));
    }
  }

  /** A method that is taken from its class, as {@code set.union} is, may be given anything. */
  private void requireReceiver(String name, Function model) {
    String owner = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    List<Val> arguments = requireNonNull(e.frame().pending).arguments();
    if (arguments.isEmpty() || model.outline().code().variables().indexOf("self") != 0) {
      return;
    }
    Val receiver = e.present(arguments.get(0));
    if (receiver instanceof Val.Dyn dyn && dyn.shape().isAny()) {
      e.narrow(dyn, List.of(owner));
    }
    if (!Registry.lineage(e.attributes.typeOf(ValueClasses.unnamed(receiver))).contains(owner)) {
      throw e.rare(Reasons.call(e, name, List.of(receiver)));
    }
  }

  private boolean isFlags(Val value) {
    return e.shapeOf(value).equals(FLAGS);
  }

  /** The models of {@code re} take flags as an int. */
  private Val withoutFlags(Val value) {
    PyFlags known = Val.constant(value, PyFlags.class);
    if (known != null) {
      return Val.Const.of(known.bits());
    }
    return isFlags(value)
        ? Values.integer(e.out.add(Routines.pure(PyFlags.class, "bits"), e.values.unboxed(value)))
        : value;
  }

  /** Gives the pending invocation its result. */
  void deliver(Val result) {
    Frame frame = e.frame();
    Invocation.Then then = requireNonNull(frame.pending).then();
    frame.pending = null;
    finish(then, result);
  }

  private void finish(Invocation.Then then, Val result) {
    if (then != Invocation.Then.DISCARD) {
      e.steps.push(result);
    }
    if (then == Invocation.Then.REPEAT) {
      e.state.mustAdvance = true;
    } else {
      e.frame().position++;
    }
  }

  private void enter(Function function, Invocation call) {
    Frame callee = frameOf(function, call);
    if (function.outline().code().isGenerator()) {
      deliver(callee);
      return;
    }
    e.frame().awaits = call.then();
    e.frame().pending = null;
    push(callee);
  }

  /** Replaces a pending argument with the list of its items, and then resumes the invocation. */
  Stop collectArgument(Val iterable) {
    return collectArgument(iterable, "native.collect");
  }

  Stop collectArgument(Val iterable, String model) {
    Invocation pending = requireNonNull(e.frame().pending);
    Function collect = e.program.function(e.program.model(model).orElseThrow());
    Frame callee =
        frameOf(collect, new Invocation(collect, List.of(iterable), List.of(), pending.then()));
    callee.replaces = pending.arguments().indexOf(iterable);
    if (callee.replaces < 0) {
      return e.unsupported("passes on " + Reasons.noun(e, iterable));
    }
    push(callee);
    return Stop.STEP;
  }

  void push(Frame callee) {
    List<Frame> frames = e.state.frames;
    long depth = frames.stream().filter(frame -> frame.outline.equals(callee.outline)).count();
    if (depth >= MAX_RECURSION && !callee.isModel) {
      throw e.unsupported("calls " + callee.outline.code().name() + " recursively");
    } else if (frames.size() > MAX_FRAMES) {
      throw e.unsupported("makes calls that nest more than " + MAX_FRAMES + " deep");
    }
    frames.add(callee);
  }

  private Frame frameOf(Function function, Invocation call) {
    Code code = function.outline().code();
    Map<String, Val> defaults = new HashMap<>(function.keywordDefaults());
    int first = code.parameters().positional() - function.defaults().size();
    for (int i = Math.max(0, -first); i < function.defaults().size(); i++) {
      defaults.put(code.variables().get(first + i), function.defaults().get(i));
    }
    List<Val> bound =
        Binding.bind(
            code.parameters(),
            code.variables(),
            defaults,
            call,
            entries -> e.literals.build(Step.Kind.DICT, entries));
    if (bound == null) {
      String name = Objects.requireNonNullElse(Program.libraryName(call.callee()), code.name());
      // What stands in for a function of CPython may take fewer forms of call.
      throw function.isModel() || code.source().author() == Code.Author.PLATFORM
          ? e.unsupported(Reasons.call(e, name, call.arguments()))
          : e.raise(PyError.TYPE);
    }
    Frame frame = new Frame(function.outline(), function.home(), function.isModel());
    for (int slot = 0; slot < bound.size(); slot++) {
      frame.slots.set(slot, e.sharing.reads(bound.get(slot)));
    }
    code.cells().forEach(slot -> frame.slots.set(slot, new Cell(frame.slots.get(slot), false)));
    for (int i = 0; i < code.free().size(); i++) {
      frame.slots.set(code.free().get(i), function.cells().get(i));
      e.sharing.reads(((Cell) function.cells().get(i)).content);
    }
    return frame;
  }

  /** Returns from the top frame. */
  void leave() {
    Frame callee = e.frame();
    List<Frame> frames = e.state.frames;
    if (frames.size() == 1) {
      throw e.stored.give(callee.peek(1));
    }
    Val result = callee.pop();
    e.lostResults.returns(result);
    frames.remove(frames.size() - 1);
    Frame caller = e.frame();
    e.state.hasTwin = true;
    if (callee.outline.code().isGenerator()) {
      e.iteration.finish(callee);
    } else if (callee.replaces >= 0) {
      Invocation pending = requireNonNull(caller.pending);
      List<Val> arguments = new ArrayList<>(pending.arguments());
      arguments.set(callee.replaces, result);
      caller.pending = pending.with(arguments);
    } else {
      Invocation.Then then = caller.awaits;
      caller.awaits = Invocation.Then.GO_ON;
      finish(then, result);
    }
  }
}
