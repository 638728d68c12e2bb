package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** A buffer, queue or stack that the function may change. */
record BufferKind(String className) implements Kind {
  static final String LIST_BUFFER = "scala.collection.mutable.ListBuffer";
  static final String QUEUE = "scala.collection.mutable.Queue";
  static final String STACK = "scala.collection.mutable.Stack";

  /** What {@code ++=} adds. The {@code ListBuffer} of 2.13 reads it all before it adds any. */
  static Flow added(Object others, boolean toListBuffer) {
    Flow flow = Elements.flowOf(others);
    return toListBuffer && Eval.isScala213() && others instanceof Streaming
        ? Flow.of(flow.drain())
        : flow;
  }

  @Override
  public boolean isInstanceOf(String name) {
    return Eval.isSubclass("scala.collection.mutable.Seq", name) || Kind.decide(className, name);
  }

  @Override
  public Object of(Source elements) {
    return Kind.collect(this, Flow.of(elements));
  }
}
