package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;
import dev.glassbox.internal.runtime.collections.Layout;
import scala.Function0;
import scala.Function1;
import scala.Some;
import scala.math.Numeric;

/** The companion object of a Scala collection, which makes one. */
final class Companion implements StandIn {

  private final Kind kind;

  Companion(Kind kind) {
    this.kind = kind;
  }

  /** Nothing casts a companion but to what it is. */
  @Override
  public boolean isInstanceOf(String className) {
    return className.startsWith("scala.collection.");
  }

  public Object apply(@Any Object elements) {
    Source source = Elements.sourceOf(elements);
    if (kind instanceof TableKind table && table.family() instanceof TableKind.Mutable) {
      ScalaTable built = (ScalaTable) table.build(Flow.of(new Empty()));
      return source.size() == 0 ? built : built.addAll(elements);
    }
    return kind.of(source.stable());
  }

  public Object empty() {
    return kind.of(new Empty());
  }

  public Object newBuilder() {
    return new ScalaBuilder(builtKind(), new Growable());
  }

  public Object canBuildFrom() {
    return new BuildFrom(kind, !(kind instanceof TableKind table && table.isMap()));
  }

  public Object unapplySeq(@Any Object sequence) {
    return Eval.isScala213() ? sequence : new Some<>(sequence);
  }

  public Object fill(int size, Function0<Object> element) {
    return Kind.collect(kind, Flow.tabulate(size, index -> element.apply()));
  }

  public Object tabulate(int size, Function1<Object, Object> element) {
    return Kind.collect(kind, Flow.tabulate(size, element::apply));
  }

  public Object range(Object start, Object end, @Any Object integral) {
    return range(start, end, ((Numeric<?>) integral).one(), integral);
  }

  public Object range(Object start, Object end, Object step, @Any Object unusedIntegral) {
    return kind.of(RangeModels.steps(start, end, step, false));
  }

  /** A builder of a mutable table may size it by a hint. */
  private Kind builtKind() {
    return kind instanceof TableKind table && table.family() instanceof TableKind.Mutable
        ? table.withLayout(table.layout() == Layout.INSERTION ? Layout.INSERTION : Layout.UNKNOWN)
        : kind;
  }
}
