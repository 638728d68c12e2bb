package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.value.Heap;
import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.LimitExceeded;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Obj;
import dev.glassbox.internal.jvm.value.Val.Ref;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Copies mutable objects by value, for places that hold any number of them: an array, or the next
 * turn of a loop. That is exact as long as neither the object nor its copy changes afterwards; if
 * one does, the next pass gives it slots.
 */
final class Freezing {
  private final Evaluator evaluator;
  private final Predicate<Mut> isCopied;
  private final Set<Mut> open = new HashSet<>();
  private Heap heap;

  private Freezing(Evaluator evaluator, Heap heap, Predicate<Mut> isCopied) {
    this.evaluator = evaluator;
    this.heap = heap;
    this.isCopied = isCopied;
  }

  /** The value as it can be stored in an array. */
  static Val stored(Evaluator evaluator, Val value) {
    Freezing freezing = new Freezing(evaluator, evaluator.flow.heap(), object -> true);
    Val copy = freezing.copy(value);
    evaluator.flow.setHeap(freezing.heap);
    return copy;
  }

  /** A back edge without the mutable objects that were made since the loop began. */
  static Arrival carriedRound(Evaluator evaluator, Arrival back, Heap atStart) {
    Heap heap = back.state().heap();
    Predicate<Mut> isNew = object -> !atStart.cells().containsKey(object.id());
    Freezing freezing = new Freezing(evaluator, heap, isNew);
    Map<Integer, Heap.Cell> cells = new HashMap<>();
    for (int id : atStart.cells().keySet()) {
      Heap.Cell cell = heap.cell(new Mut(id));
      cells.put(id, new Heap.Cell((Obj) freezing.copy(cell.content()), cell.frozen()));
    }
    return new Arrival(
        back.state().with(new Heap(cells)), back.values().stream().map(freezing::copy).toList());
  }

  /** The same value, through which nothing can be changed, and whose identity is not known. */
  static Val readOnly(Evaluator evaluator, Val value) {
    if (value instanceof Ref real && real.origin() == Val.Origin.OWNED) {
      return new Ref(real.ir(), real.type(), real.exact(), Val.Origin.TRUSTED);
    }
    if (value instanceof Mut object) {
      Heap.Cell cell = evaluator.flow.heap().cell(object);
      if (!cell.frozen()) {
        evaluator.flow.setHeap(
            evaluator.flow.heap().with(object, new Heap.Cell(cell.content(), true)));
        Obj content = (Obj) readOnly(evaluator, cell.content());
        evaluator.flow.setHeap(evaluator.flow.heap().with(object, new Heap.Cell(content, true)));
      }
      return value;
    }
    if (value instanceof Obj array && array.layout() instanceof Layout.FlatArray flat) {
      Layout layout = new Layout.FlatArray(flat.type(), flat.site(), false);
      return new Obj(layout, array.parts(), null);
    }
    Val anonymous =
        value instanceof Obj object ? new Obj(object.layout(), object.parts(), null) : value;
    return Shapes.mapParts(anonymous, part -> readOnly(evaluator, part));
  }

  private Val copy(Val value) {
    if (!(value instanceof Mut object)) {
      return Shapes.mapParts(value, this::copy);
    }
    if (!isCopied.test(object)) {
      return value;
    }
    Obj content = heap.content(object);
    if (content.layout() instanceof Layout.DissolvedArray array) {
      throw evaluator.knowledge.cannotDissolve(array.site());
    }
    if (!open.add(object)) {
      throw new LimitExceeded("keeps objects that refer to each other");
    }
    heap = heap.with(object, new Heap.Cell(content, true));
    evaluator.construction.noteCopied(object, content.layout().type());
    Val copy = Shapes.mapParts(new Obj(content.layout(), content.parts(), null), this::copy);
    open.remove(object);
    return copy;
  }
}
