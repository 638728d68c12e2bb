package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import scala.Tuple2;

/** A buffer, a queue or a stack that the function made. The top of a stack is its front. */
final class ScalaBuffer extends ScalaSeq {
  private final BufferKind kind;
  private final Growable elements;

  ScalaBuffer(BufferKind kind, Growable elements) {
    this.kind = kind;
    this.elements = elements;
  }

  @Override
  Kind kind() {
    return kind;
  }

  @Override
  public Source source() {
    return elements;
  }

  /** A list buffer of 2.12 gives its own list, which would go on to change with it. */
  @Override
  public Object toSeq() {
    if (Eval.isScala213()) {
      return toList();
    }
    return isInstanceOf(BufferKind.LIST_BUFFER)
        ? new ScalaSequence(new SeqKind.Linked(), Eval.readEarly(elements))
        : this;
  }

  /** The end of a queue of 2.12 shares its nodes with the whole. */
  @Override
  Object part(Source whole, int from, int until) {
    Object part = super.part(whole, from, until);
    if (!Eval.isScala213() && isInstanceOf(BufferKind.QUEUE)) {
      Eval.readEarly(new Tuple2<>(this, part));
    }
    return part;
  }

  public Object result() {
    return isInstanceOf(BufferKind.LIST_BUFFER) ? toList() : this;
  }

  @Model(name = {"$plus$eq", "addOne", "append", "enqueue"})
  public Object addOne(Object element) {
    elements.add(element);
    return this;
  }

  /** Scala 2.12's {@code append} and {@code enqueue} take any number of elements. */
  @Model(name = {"$plus$plus$eq", "addAll", "appendAll", "append", "enqueue"})
  public Object addAll(@Any Object others) {
    elements.addAll(BufferKind.added(others, isInstanceOf(BufferKind.LIST_BUFFER)));
    return this;
  }

  @Model(name = {"$plus$eq$colon", "prepend", "push"})
  public Object prepend(Object element) {
    elements.addFirst(element);
    return this;
  }

  @Model(name = {"prependAll", "prepend"})
  public Object prependAll(@Any Object others) {
    Flow.of(Computed.reversed(Elements.sourceOf(others).stable())).forEach(elements::addFirst);
    return this;
  }

  @Override
  public Object apply(int index) {
    return super.apply(fromFront(index));
  }

  /** A queue of 2.12 takes a negative position for its front. */
  private int fromFront(int index) {
    if (index < 0 && !Eval.isScala213() && isInstanceOf(BufferKind.QUEUE)) {
      throw Eval.rare("uses a negative position in a queue");
    }
    return index;
  }

  public void update(int index, Object element) {
    Positions.check(fromFront(index), size());
    elements.set(index, element);
  }

  public Object remove(int index) {
    return elements.remove(index);
  }

  @Model(name = {"$minus$eq", "subtractOne"})
  public Object subtractOne(Object element) {
    int index = indexOf(element);
    if (index >= 0) {
      elements.remove(index);
    }
    return this;
  }

  @Model(name = {"pop", "dequeue"})
  public Object removeFirst() {
    top();
    return elements.remove(0);
  }

  @Model(name = {"top", "front"})
  public Object top() {
    if (isEmpty()) {
      throw Eval.failure(RuntimeException.class);
    }
    return elements.get(0);
  }

  public void clear() {
    elements.truncate(0);
  }
}
