package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import scala.Function1;
import scala.reflect.ClassTag;

/** Any Scala sequence that the function does not grow: a list, a vector, a wrapped array. */
final class ScalaSequence extends ScalaSeq {
  private final SeqKind kind;
  private final Source elements;

  ScalaSequence(SeqKind kind, Source elements) {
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

  @Override
  public boolean isInstanceOf(String className) {
    if (Eval.isSubclass(className, SeqKind.CONS)) {
      return kind.isInstanceOf(SeqKind.LIST) && nonEmpty();
    }
    if (Eval.isSubclass(className, SeqKind.NIL)) {
      return kind.isInstanceOf(SeqKind.LIST) && isEmpty();
    }
    return kind.isInstanceOf(className);
  }

  @Override
  public Object toSeq() {
    if (kind instanceof SeqKind.NoSeq || (Eval.isScala213() && kind instanceof SeqKind.View)) {
      return super.toSeq();
    }
    if (kind instanceof SeqKind.Like like
        && (Eval.isScala213() || !(like.origin() instanceof scala.collection.Seq<?>))) {
      return convert(new SeqKind.AnySeq());
    }
    if (!Eval.isScala213()) {
      return kind instanceof SeqKind.Like like
              && Captured.isCertainlyOrNot(like.origin(), BufferKind.LIST_BUFFER)
          ? toList()
          : this;
    }
    return kind.isInstanceOf("scala.collection.immutable.Seq") ? this : toList();
  }

  /** A set or a map may be its own conversion, with its own order. */
  @Override
  Object convert(Kind target) {
    if (target instanceof TableKind) {
      kind.same();
    }
    return super.convert(target);
  }

  @Override
  public String mkString(String start, String separator, String end) {
    if (kind instanceof SeqKind.Like like && like.origin() instanceof scala.collection.Map<?, ?>) {
      throw Eval.rare("prints a captured map that it knows only as a collection");
    }
    return super.mkString(start, separator, end);
  }

  @Model(name = {"toIterable", "seq", "toTraversable"})
  public Object itself() {
    return this;
  }

  /** A wrapped array of 2.12 gives the very array that it wraps, if that has the right class. */
  @Override
  public Object toArray(ClassTag<?> tag) {
    if (Eval.isScala213() || !(kind instanceof SeqKind.Wrapped || kind instanceof SeqKind.Like)) {
      return super.toArray(tag);
    }
    return elements instanceof ArraySource own
        ? new ScalaArray(own.array()).toArray(tag)
        : Eval.readOnly(super.toArray(tag));
  }

  public void update(int index, Object element) {
    if (!(elements instanceof Writable writable)) {
      throw Eval.unsupported("changes a sequence that it did not make");
    }
    Positions.check(index, size());
    writable.set(index, element);
  }

  public Object transpose(Function1<Object, Object> asIterable) {
    Source rows =
        Flow.of(strictSource()).map(row -> Elements.sourceOf(asIterable.apply(row))).drain();
    int width = rows.size() == 0 ? 0 : ((Source) rows.get(0)).size();
    if (Flow.of(rows).exists(row -> ((Source) row).size() != width)) {
      throw Eval.failure(IllegalArgumentException.class);
    }
    Kind result = kind.mapped();
    return Kind.collect(
        result,
        Flow.tabulate(
            width, i -> Kind.collect(result, Flow.of(rows).map(row -> ((Source) row).get(i)))));
  }
}
