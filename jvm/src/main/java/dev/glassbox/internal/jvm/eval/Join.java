package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.ir.Edge;
import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.ir.Value;
import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.Heap;
import dev.glassbox.internal.jvm.value.Shapes;
import dev.glassbox.internal.jvm.value.Val;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The shape of everything that paths bring to one place: their values and their heaps. */
record Join(List<Val> values, SortedMap<Integer, Heap.Cell> cells) {

  /** The join of paths that all go forwards. */
  static Join of(List<Arrival> arrivals) {
    List<Val> values = new ArrayList<>();
    for (int i = 0; i < arrivals.get(0).values().size(); i++) {
      int index = i;
      values.add(shapeOf(arrivals, arrival -> arrival.values().get(index)));
    }
    SortedMap<Integer, Heap.Cell> cells = new TreeMap<>();
    Deque<Integer> reached = new ArrayDeque<>();
    for (int id : arrivals.get(0).state().heap().cells().keySet()) {
      if (arrivals.stream().allMatch(each -> each.state().heap().cells().containsKey(id))) {
        reached.add(id);
      }
    }
    values.forEach(value -> Heap.forEachMutable(value, object -> reached.add(object.id())));
    while (!reached.isEmpty()) {
      int id = reached.pop();
      if (!cells.containsKey(id)) {
        Heap.Cell cell = cellOf(arrivals, new Mut(id));
        cells.put(id, cell);
        Heap.forEachMutable(cell.content(), object -> reached.add(object.id()));
      }
    }
    return new Join(values, cells);
  }

  private static Heap.Cell cellOf(List<Arrival> arrivals, Mut object) {
    List<Arrival> holders =
        arrivals.stream()
            .filter(each -> each.state().heap().cells().containsKey(object.id()))
            .toList();
    Val shape = shapeOf(holders, each -> each.state().heap().content(object));
    return new Heap.Cell(
        (Obj) (holders.size() < arrivals.size() ? Shapes.loosen(shape) : shape),
        holders.stream().anyMatch(each -> each.state().heap().cell(object).frozen()));
  }

  private static Val shapeOf(List<Arrival> arrivals, Function<Arrival, Val> part) {
    Val first = part.apply(arrivals.get(0));
    boolean same = true;
    for (int i = 1; same && i < arrivals.size(); i++) {
      same = part.apply(arrivals.get(i)).equals(first);
    }
    if (same) {
      return first;
    }
    Val shape = Val.NONE;
    for (Arrival arrival : arrivals) {
      shape = Shapes.widen(shape, part.apply(arrival), arrival.state().facts());
    }
    return first.equals(Val.NONE) ? Shapes.loosen(shape) : shape;
  }

  /** This join, widened to cover a loop's back edge, which has no other mutable objects. */
  Join covering(Arrival back) {
    Facts facts = back.state().facts();
    List<Val> wider = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      wider.add(Shapes.widen(values.get(i), back.values().get(i), facts));
    }
    SortedMap<Integer, Heap.Cell> widerCells = new TreeMap<>();
    cells.forEach(
        (id, ours) -> {
          Heap.Cell theirs = back.state().heap().cell(new Mut(id));
          Val content = Shapes.widen(ours.content(), theirs.content(), facts);
          widerCells.put(id, new Heap.Cell((Obj) content, ours.frozen() || theirs.frozen()));
        });
    return new Join(wider, widerCells);
  }

  /** The values and the heap in a new block, which gets a parameter for each hole. */
  Arrival enter(Facts facts, double likelihood) {
    Block block = new Block();
    List<Val> filled = new ArrayList<>();
    values.forEach(shape -> filled.add(Shapes.fill(shape, block::addParameter)));
    Map<Integer, Heap.Cell> heap = new HashMap<>();
    cells.forEach(
        (id, cell) -> {
          Obj content = (Obj) Shapes.fill(cell.content(), block::addParameter);
          heap.put(id, new Heap.Cell(content, cell.frozen()));
        });
    return new Arrival(new State(block, new Heap(heap), facts, likelihood), filled);
  }

  /** Ends a path with a jump to a block from {@link #enter}, and returns the arguments. */
  List<Value> jump(Arrival from, Block target) {
    State state = from.state();
    List<Value> arguments = new ArrayList<>();
    if (!target.parameters().isEmpty()) {
      for (int i = 0; i < values.size(); i++) {
        Shapes.flatten(
            values.get(i), from.values().get(i), state.facts(), state.block(), arguments);
      }
      cells.forEach(
          (id, cell) -> {
            Heap.Cell theirs = state.heap().cells().get(id);
            Val content = theirs == null ? Val.NONE : theirs.content();
            Shapes.flatten(cell.content(), content, state.facts(), state.block(), arguments);
          });
    }
    state.block().end(new Terminator.Jump(new Edge(target, arguments)));
    return arguments;
  }
}
