package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/**
 * The sequences that a function only reads. Each is a class of its own, so that its name is still a
 * constant where two kinds meet.
 */
interface SeqKind extends Kind {
  String LIST = "scala.collection.immutable.List";
  String CONS = "scala.collection.immutable.$colon$colon";
  String NIL = "scala.collection.immutable.Nil$";
  String VECTOR = "scala.collection.immutable.Vector";
  String ARRAY_SEQ = "scala.collection.immutable.ArraySeq";
  String ARRAY_BUFFER = "scala.collection.mutable.ArrayBuffer";

  String className();

  @Override
  default boolean isInstanceOf(String name) {
    return Kind.decide(className(), name);
  }

  @Override
  default Object of(Source elements) {
    return new ScalaSequence(this, elements.stable());
  }

  /** The word that {@code toString} starts with. */
  default String prefix() {
    throw Eval.unsupported("prints a collection whose class is not known");
  }

  /** {@code List}. */
  record Linked() implements SeqKind {
    @Override
    public String className() {
      return LIST;
    }

    @Override
    public String prefix() {
      return "List";
    }
  }

  record Vector() implements SeqKind {
    @Override
    public String className() {
      return VECTOR;
    }

    @Override
    public String prefix() {
      return "Vector";
    }
  }

  /** The immutable {@code ArraySeq} of 2.13. */
  record ArraySeq() implements SeqKind {
    @Override
    public String className() {
      return ARRAY_SEQ;
    }

    @Override
    public String prefix() {
      return "ArraySeq";
    }
  }

  /** An {@code ArrayBuffer} that the function knows only as a sequence. */
  record Buffered() implements SeqKind {
    @Override
    public String className() {
      return ARRAY_BUFFER;
    }

    @Override
    public String prefix() {
      return "ArrayBuffer";
    }
  }

  /** {@code WrappedArray}, which 2.13 calls {@code mutable.ArraySeq}. */
  record Wrapped() implements SeqKind {
    @Override
    public String className() {
      return Eval.isScala213()
          ? "scala.collection.mutable.ArraySeq"
          : "scala.collection.mutable.WrappedArray";
    }

    @Override
    public Kind mapped() {
      return Eval.isScala213() ? this : new Buffered();
    }

    @Override
    public String prefix() {
      return Eval.isScala213() ? "ArraySeq" : "WrappedArray";
    }
  }

  /** {@code Stream}, which 2.12's {@code toSeq} gives for what is not a sequence. */
  record Stream() implements SeqKind {
    @Override
    public String className() {
      return "scala.collection.immutable.Stream";
    }

    @Override
    public Object of(Source elements) {
      return new ScalaSequence(this, elements.stableEarly());
    }

    @Override
    public boolean isLazy() {
      return true;
    }
  }

  /** A kind that is known only by a supertype. */
  interface Vague extends SeqKind {
    @Override
    default boolean isInstanceOf(String name) {
      return Kind.decideVaguely(className(), name);
    }
  }

  interface AnyView extends Vague {
    /** The library makes an element anew each time, and so loses a change to one. */
    @Override
    default Object of(Source elements) {
      return new ScalaSequence(this, Eval.readEarly(elements.stableEarly()));
    }

    @Override
    default boolean isLazy() {
      return true;
    }
  }

  record View() implements AnyView {
    @Override
    public String className() {
      return "scala.collection.SeqView";
    }
  }

  /** A range or a vector, as the parts of a range are. */
  record Indexed() implements Vague {
    @Override
    public String className() {
      return "scala.collection.immutable.IndexedSeq";
    }
  }

  /** What {@code Seq} means in this version of Scala. */
  record AnySeq() implements Vague {
    @Override
    public String className() {
      return Eval.isScala213() ? "scala.collection.immutable.Seq" : "scala.collection.Seq";
    }
  }

  /** A collection that has an order, but is no sequence. */
  interface NoSeq extends Vague {
    @Override
    default String className() {
      return "scala.collection.Iterable";
    }
  }

  /** A view of a set or a map in Scala 2.12. */
  record TableView() implements AnyView, NoSeq {
    @Override
    public String className() {
      return "scala.collection.IterableView";
    }
  }

  /** The values of a map. */
  record Values() implements NoSeq {

    @Override
    public Kind same() {
      return new Linked();
    }
  }

  /** A captured collection whose class is known only at run time, or what comes of a sequence. */
  record Like(Object origin) implements SeqKind {
    @Override
    public Kind same() {
      if (!(origin instanceof scala.collection.Seq<?>)) {
        throw Eval.rare("transforms a captured set or map that it knows only as a collection");
      }
      return this;
    }

    @Override
    public String className() {
      return "scala.collection.Seq";
    }

    @Override
    public boolean isInstanceOf(String name) {
      if (Eval.isSubclass(LIST, name)
          || Eval.isSubclass(VECTOR, name)
          || Eval.isSubclass(ARRAY_BUFFER, name)) {
        if (Eval.isInstance(origin, name)) {
          return true;
        }
        if (Eval.isSubclass(name, LIST)) {
          return false;
        }
        throw Eval.rare("tests for the class of what it made of a captured sequence");
      }
      return Kind.decideVaguely(className(), name);
    }
  }
}
