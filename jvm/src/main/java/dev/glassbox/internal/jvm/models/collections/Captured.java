package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.CapturedElements;
import dev.glassbox.internal.runtime.collections.Cell;
import dev.glassbox.internal.runtime.collections.Planned;
import dev.glassbox.internal.runtime.text.Text;
import java.util.Objects;

/** The elements of a real collection: a capture, a static, a broadcast, or a part of one. */
record Captured(Object collection, int part, CapturedElements elements, int size)
    implements Source {
  /** The keys or the values. The function cannot change them, or it would be declined. */
  static Source elements(Object collection, int part) {
    Source constants = Constants.of(collection, part);
    if (constants != null) {
      return constants;
    }
    CapturedElements elements = CapturedElements.of(requireReal(collection), part).current();
    return new Captured(collection, part, elements, elements.size());
  }

  /** Whether the value is known while planning to be an instance of this class. */
  static boolean isCertainly(Object value, String className) {
    int answer = Eval.isInstance(value, className) ? 1 : 0;
    return Eval.isConstant(answer) && answer == 1;
  }

  /** Like {@link #isCertainly}, and replays the row if the task finds that it is one after all. */
  static boolean isCertainlyOrNot(Object value, String className) {
    if (isCertainly(value, className)) {
      return true;
    }
    if (Eval.isInstance(value, className)) {
      throw Eval.rare("depends on the class of a collection that it knows only by a trait");
    }
    return false;
  }

  static Object requireReal(Object collection) {
    if (!Eval.isReal(collection)) {
      throw Eval.unsupported("uses a collection of a class that is not translated");
    }
    return collection;
  }

  /** A key or a value of a collection. Its class is known if the planner has seen them all. */
  static Object read(Cell cell, Object collection, int part) {
    Object planned = Eval.whilePlanning(collection);
    int type = planned == null ? Planned.MIXED : Planned.classOf(planned, part);
    if (type == Planned.STRINGS) {
      return Eval.string(Objects.requireNonNull(cell.text()));
    }
    if (type == Planned.INTS) {
      return (int) (Integer) Objects.requireNonNull(cell.value());
    }
    if (type == Planned.DOUBLES) {
      return (double) (Double) Objects.requireNonNull(cell.value());
    }
    // The compiler often casts these only to a trait that sequences have too.
    if (planned != null && Planned.areSets(planned, part)) {
      return (scala.collection.Set<?>) Objects.requireNonNull(cell.value());
    }
    if (planned != null && Planned.areMaps(planned, part)) {
      return (scala.collection.Map<?, ?>) Objects.requireNonNull(cell.value());
    }
    Text text = cell.text();
    return text != null ? Eval.string(text) : Eval.as(cell.value());
  }

  @Override
  public Object get(int index) {
    return read(elements.get(index), collection, part);
  }

  boolean contains(Object element, Equality equality) {
    boolean isScala = collection instanceof scala.collection.Iterable<?>;
    if (part != CapturedElements.VALUES
        && (equality.isScala() == isScala || element instanceof String)) {
      return new CapturedTable(collection).ask(element) != null;
    }
    return Flow.of(this).exists(other -> equality.holds(element, other));
  }
}
