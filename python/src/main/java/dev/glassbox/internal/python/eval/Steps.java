package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.python.code.Code;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.describer.Described;
import dev.glassbox.internal.python.state.Cell;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Function;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.state.Outline;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.text.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs one step of the top frame. */
final class Steps {

  private static final Set<String> BUILT_INS =
      Set.of("iter", "len", "str", "repr", "ascii", "format", "tuple");

  private final Evaluator e;

  Steps(Evaluator e) {
    this.e = e;
  }

  /** Paths are not merged just before a test, which may well part them again. */
  static boolean leadsToBranch(Frame frame) {
    Step step = frame.step();
    return step instanceof Step.Branch
        || step instanceof Step.Copy
        || step instanceof Step.Return
        || (step instanceof Step.Apply apply
            && (apply.name().equals("truth") || apply.name().equals("not_")));
  }

  void push(Val value) {
    Described.Opaque opaque = Val.constant(value, Described.Opaque.class);
    if (opaque != null) {
      throw e.opaque(opaque);
    }
    e.frame().stack.add(value);
  }

  void run(Step step) {
    Frame frame = e.frame();
    if (moves(step, frame) || makes(step, frame)) {
      frame.position++;
    } else if (!invokes(step, frame)) {
      transfer(step, frame);
    }
  }

  private boolean moves(Step step, Frame frame) {
    if (step instanceof Step.Load load) {
      push(bound(frame.slots.get(load.slot())));
    } else if (step instanceof Step.Store store) {
      frame.slots.set(store.slot(), e.literals.settled(frame.pop()));
    } else if (step instanceof Step.Save save) {
      frame.stack.add(frame.slots.set(save.slot(), Val.BLANK));
    } else if (step instanceof Step.MakeCell make) {
      frame.slots.set(make.slot(), new Cell(frame.slots.get(make.slot()), false));
    } else if (step instanceof Step.LoadCell load) {
      Val content = ((Cell) frame.slots.get(load.slot())).content;
      if (content.equals(Val.BLANK)) {
        throw e.replay(Terminator.Cause.UNFOLLOWED, "reads a variable that has no value yet");
      }
      push(content);
    } else if (step instanceof Step.StoreCell store) {
      Cell cell = (Cell) frame.slots.get(store.slot());
      e.traces.moves(cell);
      if (cell.isCaptured) {
        e.program.unrepeatable.assigns(e.state.frames);
        throw e.declined(Reasons.assigning(frame.outline.code(), store));
      }
      cell.content = e.literals.settled(frame.pop());
    } else if (step instanceof Step.Pop) {
      frame.pop();
    } else if (step instanceof Step.Copy copy) {
      frame.stack.add(frame.peek(copy.depth()));
    } else if (step instanceof Step.Swap swap) {
      Val top = frame.peek(1);
      frame.set(1, frame.peek(swap.depth()));
      frame.set(swap.depth(), top);
    } else {
      return false;
    }
    return true;
  }

  private Val bound(Val value) {
    if (value.equals(Val.BLANK)) {
      throw e.raise(PyError.UNBOUND);
    }
    return value;
  }

  private boolean makes(Step step, Frame frame) {
    if (step instanceof Step.Const constant) {
      push(e.program.valueOf(constant.value()));
    } else if (step instanceof Step.Blank) {
      push(Val.BLANK);
    } else if (step instanceof Step.Global global) {
      push(e.sharing.reads(e.program.global(frame.home, global.name())));
    } else if (step instanceof Step.Import load) {
      Val module = e.program.valueOf(e.program.inspection.module(load.module()));
      push(module);
      if (load.top()) {
        frame.pop();
        push(e.program.valueOf(e.program.inspection.module(load.module().split("\\.", -1)[0])));
      }
    } else if (step instanceof Step.Build build) {
      push(e.literals.build(build.kind(), frame.pop(build.values())));
    } else if (step instanceof Step.Function) {
      Code code = requireNonNull(Val.constant(frame.pop(), Code.class));
      Outline outline = e.program.outline(code);
      push(new Function(outline, frame.home, frame.isModel, List.of(), Map.of(), List.of()));
    } else if (step instanceof Step.Equip equip) {
      Function function = (Function) frame.pop();
      push(equipped(function, equip.part(), frame.pop()));
    } else {
      return false;
    }
    return true;
  }

  private Function equipped(Function f, Step.Part part, Val value) {
    if (part == Step.Part.IGNORED) {
      return f;
    }
    List<Val> items = e.literals.contents(value);
    if (items == null) {
      throw e.unsupported("defines a function whose defaults vary");
    }
    Map<String, Val> named = new LinkedHashMap<>(f.keywordDefaults());
    for (int i = 0; part == Step.Part.KEYWORD_DEFAULTS && i < items.size(); i += 2) {
      named.put(String.valueOf(Val.constant(items.get(i), Text.class)), items.get(i + 1));
    }
    return new Function(
        f.outline(),
        f.home(),
        f.isModel(),
        part == Step.Part.DEFAULTS ? items : f.defaults(),
        named,
        part == Step.Part.CELLS ? items : f.cells());
  }

  private boolean invokes(Step step, Frame frame) {
    if (step instanceof Step.Call call) {
      List<Val> arguments = frame.pop(call.count());
      List<Val> below = frame.pop(call.padded() ? 2 : 1);
      below.removeIf(Val.BLANK::equals);
      arguments.addAll(0, below.subList(1, below.size()));
      frame.pending =
          new Invocation(below.get(0), arguments, call.keywords(), Invocation.Then.GO_ON);
    } else if (step instanceof Step.Spread spread) {
      e.spreads.call(spread);
    } else if (step instanceof Step.Apply apply && NumpyValues.isCondition(e, apply)) {
      e.calls.begin("native.truth_of_" + apply.name(), frame.pop(2), Invocation.Then.GO_ON);
    } else if (step instanceof Step.Apply apply) {
      String name = (BUILT_INS.contains(apply.name()) ? "" : "operator.") + apply.name();
      e.calls.begin(name, frame.pop(apply.count()), Invocation.Then.GO_ON);
    } else if (step instanceof Step.Attribute attribute) {
      List<Val> operands = List.of(frame.pop(), Val.Const.of(Text.of(attribute.name())));
      e.calls.begin("getattr", operands, Invocation.Then.GO_ON);
    } else if (step instanceof Step.Add add) {
      e.literals.add(add);
    } else {
      return false;
    }
    return true;
  }

  private void transfer(Step step, Frame frame) {
    if (step instanceof Step.Jump jump) {
      frame.position = jump.target();
    } else if (step instanceof Step.Branch branch) {
      branch(branch, frame);
    } else if (step instanceof Step.Next next) {
      e.iteration.next(next);
    } else if (step instanceof Step.Unpack unpack) {
      e.iteration.unpack(unpack);
    } else if (step instanceof Step.Yield) {
      e.iteration.yieldItem();
    } else if (step instanceof Step.Return) {
      e.calls.leave();
    } else if (step instanceof Step.Raise raise) {
      throw e.intrinsics.types.raise(raise.bare() ? Val.BLANK : frame.pop());
    } else {
      Step.Unsupported unknown = (Step.Unsupported) step;
      if (unknown.changesState()) {
        e.program.unrepeatable.assigns(e.state.frames);
        throw e.declined(unknown.what());
      }
      throw e.unsupported(unknown.what());
    }
  }

  private void branch(Step.Branch branch, Frame frame) {
    Val tested = frame.pop();
    if (!e.shapeOf(tested).equals(Shape.BOOL)) {
      e.calls.begin("operator.truth", List.of(tested), Invocation.Then.REPEAT);
      return;
    }
    int ifTrue = branch.when() ? branch.target() : frame.position + 1;
    int ifFalse = branch.when() ? frame.position + 1 : branch.target();
    if (tested instanceof Val.Const known) {
      frame.position = Boolean.TRUE.equals(known.value()) ? ifTrue : ifFalse;
      return;
    }
    e.branch(e.values.unboxed(tested), () -> e.frame().position = ifTrue);
    frame.position = ifFalse;
  }
}
