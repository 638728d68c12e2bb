package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** A buffer, queue or stack that the function may change. */
record BufferKind(String className) implements Kind {
  static final String LIST_BUFFER = "scala.collection.mutable.ListBuffer";
  static final String QUEUE = "scala.collection.mutable.Queue";
  static final String STACK = "scala.collection.mutable.Stack";

  @Override
  public boolean isInstanceOf(String name) {
    return Eval.isSubclass("scala.collection.mutable.Seq", name) || Kind.decide(className, name);
  }

  @Override
  public Object of(Source elements) {
    return Kind.collect(this, Flow.of(elements));
  }
}
