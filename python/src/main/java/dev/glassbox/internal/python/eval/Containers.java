package dev.glassbox.internal.python.eval;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.python.value.Origin;
import dev.glassbox.internal.python.value.Shape;
import dev.glassbox.internal.python.value.Val;
import dev.glassbox.internal.runtime.python.PyError;
import dev.glassbox.internal.runtime.python.containers.Protocols;
import dev.glassbox.internal.runtime.python.containers.PyList;
import dev.glassbox.internal.runtime.python.containers.PyRange;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Indexes, slices and measures containers, without a box or an allocation where it can. */
final class Containers {
  static final Routine TUPLE_ITEM = reader(PyTuple.class, "itemAt");

  static final Routine ITEM = reader(PyList.class, "itemAt");
  private static final Routine LONG_ITEM = reader(PyList.class, "longAt");
  private static final Routine DOUBLE_ITEM = reader(PyList.class, "doubleAt");
  private static final Routine IS_NONE = reader(PyList.class, "isNoneAt");
  private static final Routine SIZE = Routines.of(PyList.class, "size", Effect.READS, false);

  private static final Routine IS_HASHABLE =
      Routines.of(Protocols.class, "isHashable", Effect.READS, true, Object.class);

  /** These only look at a list, and take constant time. */
  static final Set<Operation> LIST_READS = Set.of(ITEM, LONG_ITEM, DOUBLE_ITEM, IS_NONE, SIZE);

  private static final Set<String> LIST_STORES =
      Set.of("setLong", "setDouble", "setAt", "appendLong", "appendDouble", "append");

  private final Evaluator e;

  Containers(Evaluator e) {
    this.e = e;
  }

  /** Whether it only replaces or appends one item of the list that is its first operand. */
  static boolean storesInList(Operation operation) {
    return operation instanceof Routine routine
        && routine.owner().equals(ITEM.owner())
        && LIST_STORES.contains(routine.name());
  }

  private static Routine reader(Class<?> owner, String name) {
    return Routines.of(owner, name, Effect.READS, true, long.class);
  }

  void register(Intrinsics table) {
    table.on("operator.getitem", 2, a -> sliced("operator.getslice", a));
    table.on("operator.setitem", 3, a -> sliced("operator.setslice", a));
    table.on("operator.delitem", 2, a -> sliced("operator.delslice", a));
    table.on("operator.getitem", 2, a -> item(e.present(a.get(0)), a.get(1)));
    table.on("operator.getslice", 4, this::sliceOfKnown);
    table.on("operator.contains", 2, a -> inRange(a.get(0), a.get(1)));
    table.on("operator.contains", 2, a -> beforeSearch(a.get(0), a.get(1)));
    table.on("operator.add", 2, a -> concatenated(a.get(0), a.get(1)));
    table.on("len", 1, a -> length(e.present(a.get(0))));
    table.on("tuple", 1, a -> asTuple(a.get(0)));
    for (int count = 1; count <= 3; count++) {
      table.on("range", count, this::range);
    }
    for (String view : List.of("keys", "values", "items")) {
      table.on("dict." + view, 1, a -> viewOfObjects(view, a.get(0)));
    }
  }

  private @Nullable Val sliced(String name, List<Val> operands) {
    if (operands.get(1) instanceof Val.Seq slice && slice.is("slice")) {
      List<Val> spread = new ArrayList<>(operands);
      spread.remove(1);
      spread.addAll(1, slice.items().size() == 2 ? List.of(Val.NONE) : List.of());
      spread.addAll(1, slice.items());
      throw e.calls.redirect(Program.library(name), spread);
    }
    return null;
  }

  private @Nullable Val item(Val container, Val key) {
    Shape shape = e.shapeOf(container);
    Long index = Val.constant(key, Long.class);
    List<Val> items = index == null ? null : e.literals.items(container);
    if (container.equals(Val.NONE) || shape.isNumber()) {
      throw e.raise(PyError.TYPE);
    } else if (items != null && index != null) {
      if (index < -items.size() || index >= items.size()) {
        throw e.raise(PyError.INDEX);
      }
      return items.get(Math.floorMod(index, items.size()));
    } else if (shape.is("list") && container.isData() && e.shapeOf(key).is("int")) {
      Val present = e.present(key);
      Val list = new Val.Dyn(e.values.lent(container), shape, Origin.UNKNOWN);
      return itemOfList(list, e.values.asLong(present), true);
    }
    return shape.isTuple() && container.isData() ? field(container, shape, key) : null;
  }

  /** An item of a tuple or a row, at a position or with a name that is known. */
  private @Nullable Val field(Val tuple, Shape shape, Val key) {
    Long index = Val.constant(key, Long.class);
    Text name = Val.constant(key, Text.class);
    int size = shape.parts().size();
    long position =
        index != null ? index : name == null ? -1 : shape.names().indexOf(name.toString());
    if (position < 0 || position >= size || (name != null && shape.names().size() != size)) {
      return null;
    } else if (tuple instanceof Val.Raw raw) {
      return e.stored.field(raw, (int) position);
    } else if (name != null) {
      Routine get =
          Routines.of(Protocols.class, "getItem", Effect.READS, true, Object.class, Object.class);
      Value value = e.attempt(get, e.values.lent(tuple), e.values.boxed(key));
      return e.values.probably(value, shape.parts().get((int) position), Origin.UNKNOWN);
    }
    Value value = e.attempt(TUPLE_ITEM, e.values.lent(tuple), Constant.of(position));
    return e.values.probably(value, shape.parts().get((int) position), Origin.UNKNOWN);
  }

  Value sizeOfList(Val list) {
    return e.out.add(Op.TO_I64, e.out.add(SIZE, e.values.lent(list)));
  }

  Val itemOfList(Val list, Value index, boolean mayBeMissing) {
    Shape hint = e.knowledge.item(e.shapeOf(list));
    Value object = e.values.unboxed(list);
    Routine typed = hint.is("int") ? LONG_ITEM : hint.is("float") ? DOUBLE_ITEM : ITEM;
    Routine first = hint.optional() && !typed.equals(ITEM) ? IS_NONE : typed;
    Value read = mayBeMissing ? e.attempt(first, object, index) : e.out.add(first, object, index);
    if (typed.equals(ITEM)) {
      return e.values.probably(read, hint, Origin.UNKNOWN);
    } else if (!hint.optional()) {
      return Val.Dyn.of(read, hint);
    }
    Value number = e.out.unlessNone(read, () -> List.of(e.out.add(typed, object, index))).get(0);
    return new Val.Maybe(read, Val.Dyn.of(number, hint.present()));
  }

  /** A slice with constant ends of a tuple whose items are known, as in {@code args[1:]}. */
  private @Nullable Val sliceOfKnown(List<Val> operands) {
    if (!(operands.get(0) instanceof Val.Seq seq
        && seq.is("tuple")
        && operands.get(3).equals(Val.NONE))) {
      return null;
    }
    int size = seq.items().size();
    int start = end(operands.get(1), 0, size);
    int stop = end(operands.get(2), size, size);
    return start < 0 || stop < 0
        ? null
        : seq.with(seq.items().subList(start, Math.max(start, stop)));
  }

  private static int end(Val given, int fallback, int size) {
    Long known = Val.constant(given, Long.class);
    if (known == null) {
      return given.equals(Val.NONE) ? fallback : -1;
    }
    return (int) Math.max(0, Math.min(size, known < 0 ? known + size : known));
  }

  private @Nullable Val concatenated(Val a, Val b) {
    boolean areTuples =
        e.attributes.typeOf(a).equals("tuple") && e.attributes.typeOf(b).equals("tuple");
    List<Val> left = areTuples ? e.literals.items(a) : null;
    List<Val> right = areTuples ? e.literals.items(b) : null;
    return left == null || right == null
        ? null
        : Val.Seq.tuple(Stream.concat(left.stream(), right.stream()).toList());
  }

  private @Nullable Val length(Val value) {
    if (value instanceof Val.Seq seq && !seq.is("range") && !seq.is("slice")) {
      return Val.Const.of((long) seq.items().size() / (seq.is("dict") ? 2 : 1));
    } else if (value.equals(Val.NONE) || e.shapeOf(value).isNumber()) {
      throw e.raise(PyError.TYPE);
    }
    return value instanceof Val.Dyn dyn && dyn.shape().is("list")
        ? Values.integer(sizeOfList(dyn))
        : null;
  }

  private @Nullable Val asTuple(Val value) {
    List<Val> items = value instanceof Val.Seq ? e.literals.items(value) : null;
    return items == null ? null : Val.Seq.tuple(items);
  }

  private @Nullable Val range(List<Val> arguments) {
    List<Val> parts = new ArrayList<>();
    for (Val argument : arguments) {
      Val part = e.present(argument);
      if (part instanceof Val.Dyn dyn && dyn.shape().isAny()) {
        e.narrow(dyn, List.of("int"));
        throw e.rare("makes a range of what is no int");
      }
      Shape shape = e.shapeOf(part);
      if (part.equals(Val.NONE) || shape.is("float") || shape.is("str")) {
        throw e.raise(PyError.TYPE);
      } else if (!shape.isNumber()) {
        return null;
      }
      parts.add(shape.is("int") ? part : Values.integer(e.values.asLong(part)));
    }
    parts.addAll(0, parts.size() == 1 ? List.of(Val.Const.of(0L)) : List.of());
    parts.addAll(parts.size() == 2 ? List.of(Val.Const.of(1L)) : List.of());
    if (parts.get(2).equals(Val.Const.of(0L))) {
      throw e.raise(PyError.VALUE);
    } else if (!(parts.get(2) instanceof Val.Const)) {
      e.raiseIf(e.out.add(Op.EQ, e.values.asLong(parts.get(2)), Constant.of(0L)), PyError.VALUE);
    }
    return new Val.Seq("range", parts, null);
  }

  /** The start, stop and step of a range that was never built, or of a constant one; else null. */
  @Nullable List<Val> rangeParts(Val value) {
    PyRange known = Val.constant(value, PyRange.class);
    if (known != null) {
      return Stream.of(known.start(), known.stop(), known.step()).<Val>map(Val.Const::of).toList();
    }
    return value instanceof Val.Seq seq && seq.is("range") ? seq.items() : null;
  }

  private @Nullable Val inRange(Val range, Val item) {
    List<Val> parts = rangeParts(range);
    if (parts == null || !parts.get(2).equals(Val.Const.of(1L)) || !e.shapeOf(item).is("int")) {
      return null;
    }
    Value number = e.values.asLong(e.present(item));
    Value isFrom = e.out.add(Op.GE, number, e.values.asLong(parts.get(0)));
    Value isBefore = e.out.add(Op.LT, number, e.values.asLong(parts.get(1)));
    return Values.truth(e.out.add(Op.AND, isFrom, isBefore));
  }

  /** Beyond data, {@code in} is modelled by comparing each item, which only a sequence does. */
  private @Nullable Val beforeSearch(Val container, Val item) {
    String type = e.attributes.typeOf(container);
    if (container.isData() && !item.isData() && !type.matches("list|tuple|NoneType")) {
      throw e.unsupported(Reasons.call(e, "operator.contains", List.of(container, item)));
    }
    boolean hashes = !container.isData() && type.matches("dict|dict_view");
    if (hashes && item.isData() && !e.shapeOf(item).isScalar()) {
      Value isHashable = e.out.add(IS_HASHABLE, e.values.lent(item));
      e.out.require(isHashable, Terminator.Cause.RARE_VALUE, "looks for what is not hashable");
    }
    return null;
  }

  /** A dict that holds functions cannot be built, so its views are only good for a loop. */
  private @Nullable Val viewOfObjects(String view, Val dict) {
    if (!(dict instanceof Val.Seq seq) || seq.isData()) {
      return null;
    }
    List<Val> items = new ArrayList<>();
    for (int i = 0; i < seq.items().size(); i += 2) {
      List<Val> entry = seq.items().subList(i, i + 2);
      items.add(
          view.equals("items") ? Val.Seq.tuple(entry) : entry.get(view.equals("keys") ? 0 : 1));
    }
    return new Val.Seq("dict_view", items, null);
  }
}
