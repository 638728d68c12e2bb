package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.collections.CapturedElements;
import dev.glassbox.internal.runtime.collections.Cell;
import dev.glassbox.internal.runtime.text.Text;

/** The elements of a real collection: a capture, a static, a broadcast, or a part of one. */
record Captured(Object collection, CapturedElements elements, int size) implements Source {
  /** The keys or the values. The function cannot change them, or it would be declined. */
  static Source elements(Object collection, int part) {
    Source constants = Constants.of(collection, part);
    if (constants != null) {
      return constants;
    }
    CapturedElements elements = CapturedElements.of(requireReal(collection), part).current();
    return new Captured(collection, elements, elements.size());
  }

  static Object requireReal(Object collection) {
    if (!Eval.isReal(collection)) {
      throw Eval.unsupported("uses a collection of a class that is not modelled");
    }
    return collection;
  }

  @SuppressWarnings("NullAway") // An element may be null.
  static Object read(Cell cell) {
    Text text = cell.text();
    return text != null ? Eval.string(text) : cell.value();
  }

  @Override
  public Object get(int index) {
    return read(elements.get(index));
  }

  boolean contains(Object element, Equality equality) {
    boolean isOwnEquality =
        equality.isScala() == collection instanceof scala.collection.Iterable<?>;
    if (isOwnEquality || element instanceof String) {
      return new CapturedTable(collection).ask(element) != null;
    }
    return Flow.of(this).exists(other -> equality.holds(element, other));
  }
}
