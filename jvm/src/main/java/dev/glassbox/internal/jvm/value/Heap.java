package dev.glassbox.internal.jvm.value;

import dev.glassbox.internal.jvm.value.Val.Choice;
import dev.glassbox.internal.jvm.value.Val.Mut;
import dev.glassbox.internal.jvm.value.Val.Obj;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The dissolved objects that can change, at one point of one path. It is itself immutable. */
public record Heap(Map<Integer, Cell> cells) {
  public static final Heap EMPTY = new Heap(Map.of());

  /**
   * An object's present parts.
   *
   * @param frozen whether it has been copied by value, after which it must not change
   */
  public record Cell(Obj content, boolean frozen) {}

  public Cell cell(Mut object) {
    return Objects.requireNonNull(cells.get(object.id()));
  }

  public Obj content(Mut object) {
    return cell(object).content();
  }

  public Heap with(Mut object, Cell cell) {
    Map<Integer, Cell> changed = new HashMap<>(cells);
    changed.put(object.id(), cell);
    return new Heap(changed);
  }

  public Heap without(Mut object) {
    Map<Integer, Cell> changed = new HashMap<>(cells);
    changed.remove(object.id());
    return new Heap(changed);
  }

  /** Calls back with each mutable object that a value holds, not looking into those. */
  public static void forEachMutable(Val value, Consumer<Mut> action) {
    if (value instanceof Mut object) {
      action.accept(object);
    } else if (value instanceof Obj object) {
      object.parts().forEach(part -> forEachMutable(part, action));
    } else if (value instanceof Choice choice) {
      choice.alternatives().forEach(alternative -> forEachMutable(alternative, action));
    }
  }
}
