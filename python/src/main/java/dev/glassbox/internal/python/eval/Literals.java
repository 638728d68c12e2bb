package dev.glassbox.internal.python.eval;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.code.Step;
import dev.glassbox.internal.python.models.Registry;
import dev.glassbox.internal.python.state.Frame;
import dev.glassbox.internal.python.state.Invocation;
import dev.glassbox.internal.python.value.Contents;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Shapes;
import dev.glassbox.internal.python.value.Site;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.Boxes;
import dev.glassbox.internal.runtime.python.PyObject;
import dev.glassbox.internal.runtime.python.containers.AnySet;
import dev.glassbox.internal.runtime.python.containers.PyDict;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyRange;
import dev.glassbox.internal.runtime.python.containers.PySet;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds containers. A list, set or dict is first assumed never to change: it is then only its
 * items, or a constant that is built once. If it does change, the next pass makes it for each row.
 */
final class Literals {
  private static final Routine TUPLE =
      Routines.of(PyTuple.class, "of", Effect.READS, true, Object[].class);
  private static final Routine RANGE =
      Routines.partial(PyRange.class, "of", long.class, long.class, long.class);
  private static final Routine APPEND = changer(PyList.class, "append", Object.class);
  private static final Routine APPEND_LONG = changer(PyList.class, "appendLong", long.class);
  private static final Routine APPEND_DOUBLE = changer(PyList.class, "appendDouble", double.class);
  private static final Routine ADD = changer(PySet.class, "add", Object.class);
  private static final Routine PUT = changer(PyDict.class, "put", Object.class, Object.class);

  private final Evaluator e;

  Literals(Evaluator e) {
    this.e = e;
  }

  private static Routine changer(Class<?> owner, String name, Class<?>... parameters) {
    return Routines.of(owner, name, Effect.WRITES, true, parameters);
  }

  Val build(Step.Kind kind, List<Val> items) {
    String type = kind.name().toLowerCase(Locale.ROOT);
    spendOn(items);
    if (kind == Step.Kind.STRING) {
      return e.intrinsics.texts.join(items);
    } else if (kind == Step.Kind.TUPLE || kind == Step.Kind.SLICE) {
      return new Val.Seq(type, items.stream().map(this::settled).toList(), null);
    }
    Site site = e.state.site();
    Val.Seq seq = extended(new Val.Seq(type, List.of(), site), items);
    boolean isEmptyDisplay = items.isEmpty() && e.frame().step() instanceof Step.Build;
    Step.Add extension = isEmptyDisplay ? extension() : null;
    boolean isKeywords = kind == Step.Kind.DICT && extension != null && extension.unique();
    boolean isFilledLater = isEmptyDisplay && (extension == null || extension.depth() > 1);
    // What holds a function cannot be built, and may well be right without that.
    boolean staysApart =
        isKeywords || (seq != null && !seq.isData() && !e.knowledge.isChanged(site));
    if (seq != null && !isFilledLater && (staysApart || !e.knowledge.isReal(site))) {
      return seq;
    }
    for (Val item : items) {
      if (!item.isData()) {
        throw e.unsupported("puts " + Reasons.noun(e, item) + " in a " + type + " that changes");
      }
    }
    Shape shape = Shapes.ofContainer(type, items.stream().map(e::shapeOf).toList());
    return Val.Dyn.of(make(type, items, true), shape.madeAt(site));
  }

  /** A tuple may hold another many times over, and each is gone through whenever it is used. */
  private void spendOn(List<Val> items) {
    e.budget.spendOnState(items.size());
    for (Val item : items) {
      if (item instanceof Val.Seq inner) {
        spendOn(inner.items());
      } else if (item instanceof Val.Named inner) {
        spendOn(inner.items());
      }
    }
  }

  /** The step that adds to the empty container that is being built, before anything stores it. */
  private Step.@Nullable Add extension() {
    Frame frame = e.frame();
    List<Step> steps = frame.outline.code().steps();
    for (Step step : steps.subList(frame.position + 1, steps.size())) {
      if (step instanceof Step.Add add) {
        return add;
      } else if ((step instanceof Step.Store store && !isScratch(frame, store))
          || step instanceof Step.StoreCell
          || step instanceof Step.Next
          || step instanceof Step.Return) {
        break;
      }
    }
    return null;
  }

  private static boolean isScratch(Frame frame, Step.Store store) {
    return frame.outline.code().variables().get(store.slot()).startsWith(".");
  }

  /** The literal with more items, or null if their keys must be compared for each row. */
  private Val.@Nullable Seq extended(Val.Seq seq, List<Val> more) {
    List<Val> items = new ArrayList<>(seq.items());
    int stride = seq.is("dict") ? 2 : 1;
    Set<Val> keys = new HashSet<>();
    for (int i = 0; !seq.is("list") && i < items.size(); i += stride) {
      keys.add(items.get(i));
    }
    for (int i = 0; i < more.size(); i += stride) {
      Val key = more.get(i);
      boolean isPlain =
          Val.constant(key, Text.class) != null || Val.constant(key, Long.class) != null;
      if (!seq.is("list") && !(isPlain && keys.add(key))) {
        return null;
      }
      more.subList(i, i + stride).forEach(item -> items.add(settled(item)));
    }
    return seq.with(items);
  }

  void add(Step.Add add) {
    Frame frame = e.frame();
    boolean isDict = add.kind() == Step.Kind.DICT;
    List<Val> operands = frame.pop(isDict && !add.all() ? 2 : 1);
    Val container = frame.peek(add.depth());
    if (container instanceof Val.Seq seq && add.depth() == 1) {
      Val first = operands.get(0);
      List<Val> more = !add.all() ? operands : isDict ? entries(first) : members(first, seq);
      Val.Seq longer = more == null ? null : extended(seq, more);
      if (longer != null) {
        frame.set(1, longer);
        frame.position++;
        return;
      }
    }
    if (add.unique()) {
      throw e.unsupported(Reasons.VARYING_KEYWORDS);
    }
    String name =
        switch (add.kind()) {
          case LIST -> add.all() ? "list.extend" : "list.append";
          case SET -> add.all() ? "set.update" : "set.add";
          default -> add.all() ? "native.merge" : "operator.setitem";
        };
    operands.add(0, container);
    e.calls.begin(name, operands, Invocation.Then.DISCARD);
  }

  private @Nullable List<Val> members(Val collection, Val.Seq target) {
    boolean isOrderBlind = target.is("set") && Val.constant(collection, AnySet.class) != null;
    return isOrderBlind ? contents(collection) : items(collection);
  }

  /** The items of a tuple or list whose length is known, or else null. */
  @Nullable List<Val> items(Val value) {
    String type = value instanceof Val.Seq seq ? seq.type() : e.shapeOf(value).type();
    return type.equals("tuple") || type.equals("list") ? contents(value) : null;
  }

  /** The keys and values by turns of a dict whose keys are known, or else null. */
  @Nullable List<Val> entries(Val value) {
    String type = value instanceof Val.Seq seq ? seq.type() : e.shapeOf(value).type();
    return type.equals("dict") ? contents(value) : null;
  }

  @Nullable List<Val> contents(Val value) {
    if (value instanceof Val.Const known) {
      List<@Nullable Object> contents = Contents.of(known.value());
      return contents == null ? null : contents.stream().map(item -> part(known, item)).toList();
    }
    return value instanceof Val.Seq seq ? seq.items() : null;
  }

  /** Something that a constant holds. */
  Val part(Val.Const whole, @Nullable Object item) {
    boolean canChange = item instanceof PyObject && e.shapes.ofConstant(item).canChange();
    return new Val.Const(item, canChange ? whole.literal() : null);
  }

  /** A container of constants as one constant. Anything else is left as it is. */
  Val settled(Val value) {
    if (!(value instanceof Val.Seq seq)
        || !seq.isData()
        || !seq.items().stream().allMatch(Val.Const.class::isInstance)) {
      return value;
    }
    Site literal = seq.literal();
    List<@Nullable Object> items = new ArrayList<>();
    for (Val item : seq.items()) {
      items.add(((Val.Const) item).value());
      literal = literal == null ? ((Val.Const) item).literal() : literal;
    }
    PyObject constant =
        e.program.intern(List.of(seq), PyObject.class, () -> constant(seq.type(), items));
    return new Val.Const(constant, literal);
  }

  private static PyObject constant(String type, List<@Nullable Object> items) {
    PyObject made;
    if (type.equals("dict")) {
      PyDict dict = new PyDict();
      for (int i = 0; i < items.size(); i += 2) {
        dict.put(items.get(i), items.get(i + 1));
      }
      made = dict;
    } else if (type.equals("set")) {
      PySet set = new PySet();
      items.forEach(set::add);
      made = set;
    } else if (type.equals("range")) {
      long[] parts = items.stream().mapToLong(Boxes::asLong).toArray();
      made = PyRange.of(parts[0], parts[1], parts[2]);
    } else {
      made = type.equals("list") ? PyList.of(items.toArray()) : PyTuple.of(items.toArray());
    }
    made.freeze();
    return made;
  }

  /** The container as an object that others may keep. */
  Value built(Val.Seq seq) {
    if (seq.literal() != null && !(settled(seq) instanceof Val.Const)) {
      // A second copy would not see what happens to the first.
      e.knowledge.makeReal(seq.literal());
      throw Stop.PASS;
    }
    return lent(seq);
  }

  /** A copy of the container, for a use that only reads it. */
  Value lent(Val.Seq seq) {
    Val settled = settled(seq);
    if (settled instanceof Val.Const) {
      return e.values.unboxed(settled);
    } else if (seq.is("range")) {
      return e.out.add(RANGE, seq.items().stream().map(e.values::asLong).toArray(Value[]::new));
    } else if (seq.is("tuple")) {
      seq.items().forEach(e.sharing::stores);
      List<Value> items = seq.items().stream().map(e.values::boxed).toList();
      return e.out.add(TUPLE, e.out.array(Object.class, items));
    }
    return make(seq.type(), seq.items(), false);
  }

  private Value make(String type, List<Val> items, boolean mayRaise) {
    Value made = e.out.add(Routines.constructor(requireNonNull(Registry.classOf(type))));
    items.forEach(e.sharing::stores);
    for (int i = 0; i < items.size(); i++) {
      Val item = items.get(i);
      Shape shape = e.shapeOf(item);
      if (!type.equals("list")) {
        Value key = e.values.boxed(item);
        boolean isSet = type.equals("set");
        Value[] operands =
            isSet
                ? new Value[] {made, key}
                : new Value[] {made, key, e.values.boxed(items.get(++i))};
        if (mayRaise) {
          e.attempt(isSet ? ADD : PUT, operands);
        } else {
          e.out.add(isSet ? ADD : PUT, operands);
        }
      } else if (shape.equals(Shape.INT) || shape.equals(Shape.FLOAT)) {
        e.out.add(shape.is("int") ? APPEND_LONG : APPEND_DOUBLE, made, e.values.unboxed(item));
      } else {
        e.out.add(APPEND, made, e.values.boxed(item));
      }
    }
    return made;
  }
}
