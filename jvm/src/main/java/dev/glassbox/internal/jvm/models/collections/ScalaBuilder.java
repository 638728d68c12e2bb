package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;

/** What {@code newBuilder} gives. */
final class ScalaBuilder implements StandIn {

  private final Kind kind;
  private final Growable elements;
  private boolean isSpent;

  ScalaBuilder(Kind kind, Growable elements) {
    this.kind = kind;
    this.elements = elements;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("scala.collection.mutable.ArrayBuilder", className);
  }

  @Model(name = {"$plus$eq", "addOne"})
  public Object addOne(Object element) {
    requireFresh();
    elements.add(element);
    return this;
  }

  @Model(name = {"$plus$plus$eq", "addAll"})
  public Object addAll(@Any Object others) {
    requireFresh();
    BufferKind.added(others, kind instanceof SeqKind.Linked).forEach(this::addOne);
    return this;
  }

  public void sizeHint(int size) {
    if (size < 0) {
      throw Eval.rare("expects a negative size");
    }
  }

  public Object result() {
    requireFresh();
    isSpent = true;
    return kind.of(elements);
  }

  /** Some builders start again, some go on, and some are their own result. */
  private void requireFresh() {
    if (isSpent) {
      throw Eval.rare("uses a builder after it took the result");
    }
  }
}
