package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** A class of Scala collection: what it answers to {@code instanceof}, and how to make one. */
interface Kind {
  boolean isInstanceOf(String className);

  /** A collection of these elements, as they are now. */
  Object of(Source elements);

  /** The kind that {@code filter} and {@code take} give. */
  default Kind same() {
    return this;
  }

  /** The kind that {@code map} gives, where nothing else says. */
  default Kind mapped() {
    return same();
  }

  /** The kind that {@code zip} gives, where nothing else says. */
  default Kind zipped() {
    return mapped();
  }

  /** The kind that {@code toSeq} gives, for a collection that is not a sequence itself. */
  default Kind asSeq() {
    return Eval.isScala213() ? new SeqKind.Linked() : new SeqKind.Stream();
  }

  /** Whether the library computes the elements only when they are read. */
  default boolean isLazy() {
    return false;
  }

  /** Runs a flow into a collection. It is static so that a choice of kinds shares one loop. */
  static Object collect(Kind kind, Flow flow) {
    if (kind instanceof ArrayKind array) {
      return flow.toArray(array.elementClass());
    }
    if (kind instanceof TableKind table) {
      return table.build(flow);
    }
    if (kind instanceof BufferKind buffer) {
      return new ScalaBuffer(buffer, Growable.of(flow));
    }
    return kind instanceof StringKind ? Joining.join(flow, "", "", "") : kind.of(flow.drain());
  }

  /** Decides {@code instanceof} for an instance of this class or of a subclass that is private. */
  static boolean decide(String ownClass, String className) {
    if (Eval.isSubclass(ownClass, className)) {
      return true;
    }
    if (Eval.isSubclass(className, ownClass)) {
      throw Eval.unsupported("tests for the very class of a collection");
    }
    return false;
  }

  /** Decides {@code instanceof} for a collection of which no more is known than this bound. */
  static boolean decideVaguely(String bound, String className) {
    if (Eval.isSubclass(bound, className)) {
      return true;
    }
    if (className.startsWith("scala.collection.") || Eval.isSubclass(SeqKind.CONS, className)) {
      throw Eval.unsupported("tests for the very class of a collection");
    }
    return false;
  }
}
