package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import java.util.function.Predicate;
import scala.Function1;

/** What {@code withFilter} gives: a test that runs as the next method takes each element. */
final class ScalaFiltered extends ScalaTransforms {
  private final ScalaTransforms whole;
  private final Predicate<Object> test;
  private final boolean isStateless;

  ScalaFiltered(ScalaTransforms whole, Predicate<Object> test, boolean isStateless) {
    this.whole = whole;
    this.test = test;
    this.isStateless = isStateless;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return className.endsWith("WithFilter") || className.endsWith("FilterMonadic");
  }

  @Override
  public Flow flow() {
    return whole.flow().filter(test);
  }

  @Override
  Kind kind() {
    return whole.kind();
  }

  @Override
  Kind mapped() {
    return whole.mapped();
  }

  @Override
  Object derive(Flow flow, Kind kind, Object closure) {
    if (isStateless) {
      return super.derive(flow, kind, closure);
    }
    if (kind.isLazy()) {
      throw Eval.unsupported("filters a lazy collection with a closure whose state can change");
    }
    return Kind.collect(kind, flow);
  }

  @Override
  public Object withFilter(Function1<Object, Object> predicate) {
    return new ScalaFiltered(
        this, Closures.test(predicate), isStateless && Eval.isStateless(predicate));
  }
}
