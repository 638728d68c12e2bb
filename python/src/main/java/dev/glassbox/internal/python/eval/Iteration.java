package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.state.Cursor;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.PyIterator;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.containers.Protocols;
import dev.glassbox.internal.runtime.python.containers.PyRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Iterators, generators and unpacking. */
final class Iteration {
  /** A loop over constants that are no more than this many is unrolled. */
  private static final int MAX_UNROLLED = 5;

  private static final Routine ITERATE =
      Routines.of(Protocols.class, "iterate", Effect.READS, true, Object.class);
  private static final Routine ADVANCE =
      Routines.of(PyIterator.class, "advance", Effect.WRITES, true);
  private static final Routine ITEM = Routines.of(PyIterator.class, "item", Effect.READS, true);
  private static final Routine UNPACK =
      Routines.of(
          Protocols.class, "unpack", Effect.READS, true, Object.class, int.class, int.class);

  private final Evaluator e;

  Iteration(Evaluator e) {
    this.e = e;
  }

  static boolean isIterator(Val value) {
    return value instanceof Cursor || value instanceof Frame;
  }

  static boolean holdsIterator(Val tuple) {
    return tuple instanceof Val.Seq seq && seq.items().stream().anyMatch(Iteration::isIterator);
  }

  Val iterator(Val given) {
    Val iterable = e.present(given);
    if (isIterator(iterable)) {
      return iterable;
    }
    Shape shape = e.shapeOf(iterable);
    e.sharing.looksAt("iter", List.of(iterable));
    List<Val> known = knownItems(iterable);
    if (known != null) {
      return new Cursor(Cursor.Kind.KNOWN, known);
    } else if (!iterable.isData()) {
      throw e.unsupported("iterates over " + Reasons.noun(e, iterable));
    } else if (shape.isNumber() || iterable.equals(Val.NONE)) {
      throw e.raise(PyError.TYPE);
    } else if (shape.isUnordered()) {
      if (!(e.frame().step() instanceof Step.Apply)) {
        // An iterator that the function holds could be used twice.
        throw e.unsupported(Reasons.SET_ORDER);
      }
      return new Cursor(Cursor.Kind.UNORDERED, List.of(iterable));
    }
    List<Val> range = e.intrinsics.containers.rangeParts(iterable);
    if (range != null && range.get(2) instanceof Val.Const) {
      Val first = Values.integer(e.values.asLong(range.get(0)));
      return new Cursor(Cursor.Kind.RANGE, List.of(first, range.get(1), range.get(2)));
    }
    Value object = e.values.lent(iterable);
    if (shape.is("list")) {
      Val list = new Val.Dyn(object, shape, Origin.UNKNOWN);
      return new Cursor(Cursor.Kind.LIST, List.of(list, Values.integer(Constant.of(0L))));
    }
    Shape items = Shape.of("iterator", shape);
    return new Cursor(Cursor.Kind.GENERAL, List.of(Val.Dyn.of(e.attempt(ITERATE, object), items)));
  }

  /** The items of what is worth unrolling, or must be; or else null. */
  private @Nullable List<Val> knownItems(Val iterable) {
    if (iterable instanceof Val.Seq seq && seq.is("dict")) {
      return IntStream.range(0, seq.items().size() / 2)
          .mapToObj(i -> seq.items().get(2 * i))
          .toList();
    } else if (iterable instanceof Val.Seq seq
        && Set.of("tuple", "list", "dict_view").contains(seq.type())) {
      boolean isLong = seq.items().size() > (e.isFrugal ? MAX_UNROLLED : 4 * MAX_UNROLLED);
      return isLong && seq.isData() ? null : seq.items();
    } else if (iterable instanceof Val.Const known
        && known.value() instanceof PyObject object
        && !(object instanceof PyRange)
        && !e.isFrugal) {
      return e.program
          .intern(List.of("items", known), Drained.class, () -> drain(known, object))
          .items();
    }
    return null;
  }

  private record Drained(@Nullable List<Val> items) {}

  private Drained drain(Val.Const whole, PyObject object) {
    List<Val> items = new ArrayList<>();
    try {
      for (PyIterator rest = object.iterate(); rest.advance(); ) {
        if (items.size() == MAX_UNROLLED) {
          return new Drained(null);
        }
        items.add(e.literals.part(whole, rest.item()));
      }
    } catch (PyError | GiveUp notNow) {
      return new Drained(null);
    }
    return new Drained(items);
  }

  void next(Step.Next step) {
    Val iterator = e.frame().peek(1);
    e.traces.moves(iterator);
    if (iterator instanceof Frame generator) {
      if (e.state.frames.contains(generator)) {
        throw e.unsupported("resumes a generator that is running");
      } else if (generator.position == Frame.BROKEN) {
        throw e.rare("goes on with an iterator after it raised or ran short");
      } else if (generator.position == Frame.FINISHED) {
        exhaust();
      } else {
        e.calls.push(generator);
      }
      return;
    }
    if (!(iterator instanceof Cursor cursor)) {
      e.calls.begin("iter", e.frame().pop(1), Invocation.Then.REPEAT);
      return;
    }
    List<Val> parts = cursor.parts;
    switch (cursor.kind) {
      case KNOWN -> {
        if (parts.isEmpty()) {
          exhaust();
        } else {
          cursor.parts = parts.subList(1, parts.size());
          give(parts.get(0));
        }
      }
      case UNORDERED -> {
        e.frame().set(1, e.setLoops.ordered(cursor));
      }
      case RANGE -> {
        long stride = requireNonNull(Val.constant(parts.get(2), Long.class));
        Value number = e.values.asLong(parts.get(0));
        Value end = e.values.asLong(parts.get(1));
        e.branch(e.out.add(stride > 0 ? Op.GE : Op.LE, number, end), this::exhaust);
        Op add = Math.abs(stride) == 1 ? Op.ADD : Op.ADD_EXACT;
        Val following = Values.integer(e.out.add(add, number, Constant.of(stride)));
        cursor.parts = List.of(following, parts.get(1), parts.get(2));
        give(Values.integer(number));
      }
      case LIST -> {
        Value index = e.values.asLong(parts.get(1));
        Value size = e.intrinsics.containers.sizeOfList(parts.get(0));
        e.branch(e.out.add(Op.GE, index, size), this::exhaust);
        cursor.parts =
            List.of(parts.get(0), Values.integer(e.out.add(Op.ADD, index, Constant.of(1L))));
        give(e.intrinsics.containers.itemOfList(parts.get(0), index, false));
      }
      case GENERAL -> {
        Val.Dyn runtime = (Val.Dyn) parts.get(0);
        e.branch(e.out.not(e.attempt(ADVANCE, runtime.ir())), this::exhaust);
        List<Shape> source = runtime.shape().parts();
        Shape hint = source.isEmpty() ? Shape.ANY : e.knowledge.item(source.get(0));
        give(e.values.probably(e.attempt(ITEM, runtime.ir()), hint, Origin.UNKNOWN));
      }
    }
  }

  private void give(Val item) {
    e.steps.push(item);
    e.frame().position++;
  }

  /** Leaves the loop at whose head the top frame stands. */
  void exhaust() {
    Frame frame = e.frame();
    if (frame.pop() instanceof Cursor cursor && cursor.kind == Cursor.Kind.LIST) {
      // It stays exhausted if the list grows.
      cursor.parts = List.of(cursor.parts.get(0), Values.integer(Constant.of(Long.MAX_VALUE)));
    }
    frame.position = ((Step.Next) frame.step()).exhausted();
  }

  /** Ends the loop over a generator that has just returned. */
  void finish(Frame generator) {
    boolean mayGoOn = generator.mayGoOn;
    generator.finish();
    if (mayGoOn) {
      generator.position = Frame.BROKEN;
      mayGoOn();
    }
    exhaust();
  }

  /** Marks the iterator whose model is running, unless the user's own code lies between. */
  void mayGoOn() {
    List<Frame> frames = e.state.frames;
    for (int i = frames.size() - 1; i >= 0 && frames.get(i).isModel; i--) {
      if (frames.get(i).outline.code().isGenerator()) {
        frames.get(i).mayGoOn = true;
        return;
      }
    }
  }

  void yieldItem() {
    Frame generator = e.frame();
    if (!generator.isModel && generator.outline.catches(generator.position)) {
      // Python runs the handler when the generator is dropped.
      throw e.unsupported("yields inside a try block");
    }
    Val item = generator.pop();
    generator.stack.add(Val.NONE);
    generator.position++;
    e.state.frames.remove(e.state.frames.size() - 1);
    give(item);
  }

  void unpack(Step.Unpack step) {
    Frame frame = e.frame();
    Val value = ValueClasses.unnamed(e.present(frame.peek(1)));
    frame.pop();
    int count = step.before() + step.after() + 1;
    if (isIterator(value)) {
      Val most = step.after() < 0 ? Val.Const.of(step.before() + 1L) : Val.NONE;
      e.calls.begin("native.take", List.of(value, most), Invocation.Then.REPEAT);
      return;
    }
    List<Val> items = e.literals.items(value);
    if (items != null && step.after() < 0) {
      if (items.size() != count) {
        throw e.raise(PyError.VALUE);
      }
    } else if (!value.isData()) {
      throw e.unsupported("unpacks " + Reasons.noun(e, value));
    } else {
      items = unpacked(value, step, count);
    }
    for (int i = count - 1; i >= 0; i--) {
      e.steps.push(items.get(i));
    }
    frame.position++;
  }

  private List<Val> unpacked(Val value, Step.Unpack step, int count) {
    Shape shape = e.shapeOf(value);
    Value object = e.values.lent(value);
    List<Val> items = new ArrayList<>();
    if (shape.is("list") && step.after() < 0) {
      Val list = new Val.Dyn(object, shape, Origin.UNKNOWN);
      Value size = e.intrinsics.containers.sizeOfList(list);
      e.raiseIf(e.out.add(Op.NE, size, Constant.of((long) count)), PyError.VALUE);
      for (long i = 0; i < count; i++) {
        items.add(e.intrinsics.containers.itemOfList(list, Constant.of(i), false));
      }
      return items;
    }
    Value tuple = e.attempt(UNPACK, object, Constant.of(step.before()), Constant.of(step.after()));
    boolean isPositional = shape.isTuple() && shape.parts().size() == count && step.after() < 0;
    for (int i = 0; i < count; i++) {
      Shape hint = isPositional ? shape.parts().get(i) : e.knowledge.item(shape);
      boolean isStar = step.after() >= 0 && i == step.before();
      Value item = e.out.add(Containers.TUPLE_ITEM, tuple, Constant.of((long) i));
      items.add(
          isStar
              ? Val.Dyn.of(item, Shape.of("list", hint).madeAt(e.state.site()))
              : e.values.probably(item, hint, Origin.UNKNOWN));
    }
    return items;
  }
}
