package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Deferred;
import dev.glassbox.internal.jvm.model.Eval;
import scala.Function1;

/** A sequence or an array that is not built yet, so that the next method can join its loop. */
final class Pending extends Streaming implements Deferred {
  private final Flow flow;
  private final Kind kind;

  /** Whether it stands for the {@code ArrayOps} around an array, rather than the array. */
  private final boolean isOps;

  Pending(Flow flow, Kind kind, boolean isOps) {
    this.flow = flow;
    this.kind = kind;
    this.isOps = isOps;
  }

  static Object forced(Object value) {
    return value instanceof Pending pending ? pending.force() : value;
  }

  /** The same array, as its {@code ArrayOps}. */
  Pending asOps() {
    return new Pending(flow, kind, true);
  }

  /** The same array, wrapped as a sequence of this kind. */
  Pending wrapped(SeqKind wrapper) {
    return new Pending(flow, wrapper, false);
  }

  @Override
  public Object force() {
    Object built = built();
    return isOps ? new ScalaArray(built) : built;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return isOps ? ScalaArray.isOps(className) : kind.isInstanceOf(className);
  }

  @Override
  Kind kind() {
    return kind;
  }

  @Override
  public Flow flow() {
    return kind.isLazy() ? flow : flow.completed();
  }

  @Override
  Flow flowFor(Object closure) {
    return Eval.mayDefer(closure) ? flow() : Flow.of(source());
  }

  @Override
  Object convert(Kind target) {
    return derive(flow(), target);
  }

  @Override
  public Object toSeq() {
    if (kind instanceof ArrayKind) {
      return convert(Eval.isScala213() ? new SeqKind.ArraySeq() : new SeqKind.Wrapped());
    }
    return ((ScalaSeq) force()).toSeq();
  }

  @Override
  public Object withFilter(Function1<Object, Object> predicate) {
    if (Eval.mayDefer(predicate)) {
      Flow passed = flow().filter(Closures.test(predicate));
      return new Pending(passed, kind.same(), kind instanceof ArrayKind);
    }
    Object built = built();
    return ((ScalaSeq) (kind instanceof ArrayKind ? new ScalaArray(built) : built))
        .withFilter(predicate);
  }

  @Override
  public Source source() {
    return whole().drain();
  }

  private Object built() {
    return Kind.collect(kind, whole());
  }

  private Flow whole() {
    return kind.isLazy() ? flow.ahead() : flow;
  }
}
