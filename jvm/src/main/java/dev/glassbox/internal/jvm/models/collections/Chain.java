package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Unchanging;
import dev.glassbox.internal.runtime.collections.Links;

/**
 * An immutable sequence that grows at one end in constant time, and shares the rest.
 *
 * @param cells the elements by node; each list has an array that holds at least its own nodes
 * @param growsAtFront whether the tip is the first element, as in a {@code List}, or the last
 */
@SuppressWarnings("ArrayRecordComponent") // The evaluator dissolves it, and never compares it.
record Chain(Object[] cells, Links links, int tip, int size, boolean growsAtFront)
    implements Source, Unchanging {

  /** The elements with one more, at the front or at the back. */
  static Source extend(Source elements, Object element, boolean atFront) {
    Chain chain =
        elements instanceof Chain own
                && own.growsAtFront == atFront
                && own.links.count() <= own.cells.length
            ? own
            : copyOf(elements, atFront);
    int node = chain.links.extend(chain.tip);
    Object[] cells = node < chain.cells.length ? chain.cells : Eval.resized(chain.cells, 2 * node);
    Eval.set(cells, node, element);
    return new Chain(cells, chain.links, node, chain.size + 1, atFront);
  }

  private static Chain copyOf(Source elements, boolean growsAtFront) {
    int size = elements.size();
    Object[] cells = Eval.buffer(size + Growable.FIRST_CAPACITY);
    for (int i = 0; i < size; i++) {
      Eval.set(cells, growsAtFront ? size - 1 - i : i, elements.get(i));
    }
    return new Chain(cells, new Links(size), size - 1, size, growsAtFront);
  }

  @Override
  public Object get(int index) {
    return Eval.get(cells, links.nodeAt(tip, size, growsAtFront ? size - 1 - index : index));
  }

  @Override
  public Source slice(int from, int length) {
    if (growsAtFront ? from + length == size : from == 0) {
      return new Chain(cells, links, links.nodeAt(tip, size, length - 1), length, growsAtFront);
    }
    return new Slice(this, from, length);
  }
}
