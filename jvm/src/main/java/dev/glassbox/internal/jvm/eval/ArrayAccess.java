package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.Op;
import dev.glassbox.internal.ir.Operation;
import dev.glassbox.internal.ir.Terminator.Cause;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.models.core.ArrayLoops;
import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.Heap;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Known;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Num;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import dev.glassbox.internal.jvm.value.Val.Str;
import dev.glassbox.internal.runtime.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Arrays in each of their forms: dissolved, flat, and real. */
public final class ArrayAccess {
  /** The longest arrays that are dissolved: room for a literal table, or for a few numbers. */
  private static final int MAX_DISSOLVED_OBJECTS = 512;

  private static final int MAX_DISSOLVED_PRIMITIVES = 32;

  /** A collection that grows past this may be one that the original never builds, or endless. */
  private static final int MAX_GROWTH = 1 << 22;

  private final Evaluator evaluator;
  private final Flow flow;
  private final FlatArrays flat;

  ArrayAccess(Evaluator evaluator) {
    this.evaluator = evaluator;
    this.flow = evaluator.flow;
    this.flat = new FlatArrays(evaluator);
  }

  Val create(Class<?> type, Value length) {
    flow.endIf(
        flow.emit(Op.LT, length, Constant.of(0)),
        () -> evaluator.raise(NegativeArraySizeException.class));
    Class<?> element = type.getComponentType();
    Layout.Site site = evaluator.site();
    int limit = element.isPrimitive() ? MAX_DISSOLVED_PRIMITIVES : MAX_DISSOLVED_OBJECTS;
    if (length instanceof Constant known
        && known.number().intValue() <= limit
        && !evaluator.knowledge.mustExist(site)) {
      Val zero = Construction.zeroOf(element.descriptorString());
      return dissolved(type, site, Collections.nCopies(known.number().intValue(), zero));
    }
    return element.isPrimitive() ? allocate(type, length) : flat.create(type, site, length, true);
  }

  Val createNested(Class<?> type, List<Val> lengths) {
    if (lengths.size() > 2) {
      throw evaluator.unsupported("makes an array of more than two dimensions");
    }
    Val rowType = new Obj(new Layout.ClassLiteral(type.getComponentType()));
    return lengths.size() == 1
        ? create(type, evaluator.number(lengths.get(0)))
        : evaluator.calls.invokeOurs(
            ArrayLoops.class, "table", rowType, lengths.get(0), lengths.get(1));
  }

  /** An array that holds these values, and is never written. */
  public Val constant(Class<?> type, List<Val> elements) {
    return new Obj(
        new Layout.DissolvedArray(type, new Layout.Site(List.of()), elements.size()),
        elements,
        null);
  }

  private Val dissolved(Class<?> type, Layout.Site site, List<Val> elements) {
    return evaluator.construction.allocate(
        new Layout.DissolvedArray(type, site, elements.size()), elements);
  }

  Val buffer(Layout.Site site, Value capacity) {
    return flat.create(Object[].class, site, capacity, false);
  }

  private Ref allocate(Class<?> type, Value length) {
    Value array =
        flow.emit(new Operation.NewArray(type.getComponentType().descriptorString()), length);
    return made(array, type);
  }

  private Ref made(Value array, Class<?> type) {
    evaluator.hazards.noteMade(array);
    return new Ref(array, type, true, Val.Origin.OWNED);
  }

  /** Evaluates the action for each array that the value can be, each of a known class. */
  private Val onArray(Val value, UnaryOperator<Val> action) {
    return evaluator.dereference(
        value,
        each -> {
          Val array = evaluator.deferrals.force(each);
          if (!array.equals(each)) {
            return onArray(array, action);
          }
          return evaluator.classOf(array).isArray()
              ? action.apply(array)
              : onArray(evaluator.calls.invokeOurs(ArrayLoops.class, "withClass", array), action);
        });
  }

  Value length(Val value) {
    return evaluator.number(onArray(value, array -> new Num(lengthOf(array))));
  }

  private Value lengthOf(Val array) {
    Obj object = evaluator.dissolved(array);
    if (object != null) {
      return object.layout() instanceof Layout.DissolvedArray
          ? Constant.of(object.parts().size())
          : evaluator.number(object.part(0));
    }
    Optional<Value> captured =
        array instanceof Known known ? evaluator.captures.length(known) : Optional.empty();
    return captured.orElseGet(() -> flow.emit(Op.ARRAY_LENGTH, evaluator.reals.ir(array)));
  }

  Class<?> elementClass(Val array) {
    return TypeTests.asUserSeesIt(evaluator.classOf(array).getComponentType());
  }

  Val classOfElements(Val value) {
    return onArray(value, array -> new Obj(new Layout.ClassLiteral(elementClass(array))));
  }

  Val loadChecked(Val value, Value index) {
    return onArray(value, array -> load(checked(array, index), index));
  }

  Val loadBoxed(Val value, Value index) {
    return onArray(
        value,
        array ->
            evaluator.boxing.convert(
                load(array, index), elementClass(array).descriptorString(), Boxing.OBJECT));
  }

  void storeChecked(Val value, Value index, Val element, boolean checkClass) {
    onArray(
        value,
        array -> {
          Class<?> type = elementClass(checked(array, index));
          if (checkClass && !type.isPrimitive() && type != Object.class) {
            Value fits =
                flow.emit(
                    Op.OR, evaluator.isNull(element), evaluator.types.isInstance(element, type));
            flow.endIf(
                flow.emit(Op.EQ, fits, Constant.FALSE),
                () -> evaluator.replay(Cause.RARE_VALUE, "stores an object of the wrong class"));
          }
          return store(array, index, element);
        });
  }

  void storeBoxed(Val value, Value index, Val element) {
    onArray(
        value,
        array ->
            store(
                array,
                index,
                evaluator.boxing.unboxLikeScala(element, elementClass(array).descriptorString())));
  }

  private Val checked(Val array, Value index) {
    Supplier<PathEnds> outside = () -> evaluator.raise(ArrayIndexOutOfBoundsException.class);
    flow.endIf(flow.emit(Op.LT, index, Constant.of(0)), outside);
    flow.endIf(flow.emit(Op.GE, index, lengthOf(array)), outside);
    return array;
  }

  Val load(Val array, Value index) {
    Obj object = evaluator.dissolved(array);
    if (object != null) {
      return object.layout() instanceof Layout.DissolvedArray
          ? pick(object.parts(), index)
          : flat.load(object, index);
    }
    if (array instanceof Known known && index instanceof Constant position) {
      Val frozen = evaluator.captures.element(known, position.number().intValue());
      if (frozen != null) {
        return frozen;
      }
    }
    Class<?> element = evaluator.classOf(array).getComponentType();
    Value loaded =
        flow.emit(new Operation.Load(element.descriptorString()), evaluator.reals.ir(array), index);
    boolean isTrusted =
        array instanceof Ref real && real.origin() != Val.Origin.FOREIGN && element != Object.class;
    return evaluator.reals.wrapNullable(
        loaded, element, isTrusted ? Val.Origin.TRUSTED : Val.Origin.FOREIGN);
  }

  /** One of these values: through a table for each leaf if all are constant, else by a switch. */
  private Val pick(List<Val> elements, Value index) {
    int known = index instanceof Constant position ? position.number().intValue() : 0;
    if (known < 0 || known >= elements.size()) {
      throw evaluator.replay(Cause.RARE_VALUE, "reads outside an array"); // A model's dead path.
    }
    if (index instanceof Constant || elements.size() == 1) {
      return elements.get(known);
    }
    Val shape = elements.stream().reduce(Val.NONE, (a, b) -> Shapes.widen(a, b, Facts.NONE));
    List<List<Value>> rows = new ArrayList<>();
    for (Val element : elements) {
      List<Value> row = new ArrayList<>();
      Shapes.flatten(shape, element, Facts.NONE, new Block(), row);
      if (!row.stream().allMatch(Constant.class::isInstance)) {
        return flow.select(index, elements.size(), elements::get);
      }
      rows.add(row);
    }
    Iterator<Integer> column = IntStream.range(0, rows.get(0).size()).iterator();
    return Shapes.fill(
        shape,
        type -> {
          int at = column.next();
          return flow.emit(
              new Operation.Table(rows.stream().map(row -> (Constant) row.get(at)).toList()),
              index);
        });
  }

  Val store(Val array, Value index, Val element) {
    if (array instanceof Mut object) {
      Heap.Cell cell = flow.heap().cell(object);
      if (!(index instanceof Constant) && !cell.frozen()) {
        throw mustExist(cell.content());
      }
      int position = index instanceof Constant known ? known.number().intValue() : 0;
      if (position < 0 || position >= cell.content().parts().size()) {
        throw evaluator.replay(Cause.RARE_VALUE, "writes outside an array"); // A model's dead path.
      }
      evaluator.fields.setPart(object, position, element);
    } else if (array instanceof Obj object
        && object.layout() instanceof Layout.FlatArray layout
        && layout.writable()) {
      evaluator.hazards.noteChange(object);
      flat.store(object, index, element);
    } else if (array instanceof Ref real && real.origin() == Val.Origin.OWNED) {
      evaluator.hazards.noteChange(real);
      Class<?> type = real.type().getComponentType();
      Value stored =
          evaluator.reals.argument(
              element, type, type != Object.class || !(element instanceof Str));
      flow.emit(new Operation.Store(type.descriptorString()), real.ir(), index, stored);
    } else {
      throw evaluator.unsupported("changes an array that it did not make");
    }
    return Val.NONE;
  }

  private Knowledge.Restart mustExist(Obj dissolved) {
    return evaluator.knowledge.cannotDissolve(((Layout.DissolvedArray) dissolved.layout()).site());
  }

  Val resized(Val value, Value length) {
    flow.endIf(
        flow.emit(Op.GT, length, Constant.of(MAX_GROWTH)),
        () ->
            evaluator.replay(
                Cause.RARE_VALUE, "builds a collection of more than " + MAX_GROWTH + " elements"));
    return onArray(
        value,
        array -> {
          Obj object = evaluator.dissolved(array);
          if (object != null && object.layout() instanceof Layout.FlatArray) {
            return flat.resized(object, length);
          }
          Class<?> type = evaluator.classOf(array);
          if (object == null && (type.getComponentType().isPrimitive() || type == Text[].class)) {
            return made(FlatArrays.copyOf(flow, evaluator.reals.ir(array), type, length), type);
          }
          return copy(array, create(TypeTests.asUserSeesIt(type), length));
        });
  }

  /** Copies as many elements as both arrays have, and returns the second. */
  private Val copy(Val from, Val to) {
    if (lengthOf(from) instanceof Constant a
        && lengthOf(to) instanceof Constant b
        && evaluator.dissolved(from) != null) {
      int count = Math.min(a.number().intValue(), b.number().intValue());
      if (count <= MAX_DISSOLVED_OBJECTS) {
        for (int i = 0; i < count; i++) {
          store(to, Constant.of(i), load(from, Constant.of(i)));
        }
        return to;
      }
    }
    evaluator.calls.invokeOurs(ArrayLoops.class, "copy", from, to);
    return to;
  }

  /** The array as a real one of the wanted class. Only an array of primitives is the same array. */
  Val real(Val array, Class<?> wanted, boolean toHelper) {
    Class<?> type = evaluator.classOf(array);
    Obj object = evaluator.dissolved(array);
    if (type.getComponentType().isPrimitive()) {
      if (object != null && array instanceof Mut) {
        throw mustExist(object);
      }
      return object == null ? array : copy(array, allocate(type, lengthOf(array)));
    }
    boolean holdsText = type == Text[].class;
    if (object == null && wanted.isAssignableFrom(type) && (toHelper || !holdsText)) {
      return array;
    }
    Class<?> made = wanted.isArray() && wanted != Object[].class ? wanted : Object[].class;
    if (made == Object[].class && !toHelper) {
      Ref objects = allocate(made, lengthOf(array));
      evaluator.calls.invokeOurs(ArrayLoops.class, "copyAsReal", array, objects);
      return objects;
    }
    return copy(array, allocate(made, lengthOf(array)));
  }
}
