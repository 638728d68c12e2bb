package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** A string, as a sequence of characters. */
record StringKind() implements Kind {
  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.lang.String", className);
  }

  @Override
  public Object of(Source elements) {
    return Kind.collect(this, Flow.of(elements));
  }

  @Override
  public Kind mapped() {
    return new SeqKind.Indexed();
  }

  @Override
  public Kind asSeq() {
    return new Wrapped();
  }

  /** A {@code WrappedString}, whose parts are such too. */
  record Wrapped() implements SeqKind {
    static final String NAME = "scala.collection.immutable.WrappedString";

    @Override
    public String className() {
      return NAME;
    }

    @Override
    public Kind mapped() {
      return new SeqKind.Indexed();
    }
  }
}
