package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.state.Cursor;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.containers.AnySet;
import java.util.List;
import java.util.Set;

/**
 * Loops over a set. Its order depends on hashes, so the only loop that is followed is a generator
 * expression that leaves no {@link Traces}, and that is given to a function to which order means
 * nothing.
 */
final class SetLoops {
  private static final Set<String> ORDER_BLIND =
      Set.of("any", "all", "sum", "min", "max", "sorted", "set", "frozenset");
  private static final String MODEL = "native.apply_in_any_order";
  private static final Routine ANY_ORDER =
      Routines.of(AnySet.class, "inAnyOrder", Effect.READS, true);

  private final Evaluator e;

  SetLoops(Evaluator e) {
    this.e = e;
  }

  /** Sends such a call to the model that gathers the items first. */
  void intercept(String name, Invocation call) {
    if (ORDER_BLIND.contains(name)
        && call.arguments().size() == 1
        && call.keywords().isEmpty()
        && call.arguments().get(0) instanceof Frame generator
        && generator.position == 0
        && generator.outline.code().name().equals("<genexpr>")
        && isOverSet(generator.slots.get(0))
        && isWrittenInPlace()) {
      throw e.calls.redirect(MODEL, call.callee(), generator);
    }
  }

  /** Whether the argument was made just now, so that nothing can ask for the rest of its items. */
  private boolean isWrittenInPlace() {
    Frame frame = e.frame();
    return frame.outline.code().steps().get(frame.position - 1) instanceof Step.Call
        && !frame.outline.isJoin(frame.position);
  }

  private boolean isOverSet(Val source) {
    return source instanceof Cursor cursor
        ? cursor.kind == Cursor.Kind.UNORDERED
        : e.shapeOf(source).is("set") || e.shapeOf(source).is("frozenset");
  }

  /** Gives the cursor's items an order of our own, if the loop that asks for one may have it. */
  Cursor ordered(Cursor cursor) {
    List<Frame> frames = e.state.frames;
    Val set = cursor.parts.get(0);
    Shape shape = e.shapeOf(set);
    if (shape.is("list") || frames.size() < 2 || !isModel(frames.get(frames.size() - 2))) {
      throw e.unsupported(Reasons.SET_ORDER);
    }
    Value items = e.out.add(ANY_ORDER, e.values.lent(set));
    Val list = new Val.Dyn(items, Shape.of("list", e.knowledge.item(shape)), Origin.UNKNOWN);
    return new Cursor(Cursor.Kind.LIST, List.of(list, Values.integer(Constant.of(0L))));
  }

  static boolean isModel(Frame frame) {
    return frame.isModel && MODEL.endsWith("." + frame.outline.code().name());
  }
}
