package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Model;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/** A collection whose elements are not stored, for the methods that need not store them. */
abstract class Streaming extends ScalaSeq {
  @Override
  public abstract Flow flow();

  /** Nothing else can reach its elements. */
  @Override
  <T extends @Nullable Object> T inPlace(Supplier<T> work) {
    return work.get();
  }

  @Override
  @Model(name = {"size", "length"})
  public int size() {
    return eagerFlow().count();
  }

  @Override
  public boolean isEmpty() {
    return eagerFlow().first() == null;
  }

  @Override
  @Nullable Found first() {
    return flow().first();
  }

  @Override
  public boolean contains(Object element) {
    return flow().exists(equalTo(element));
  }

  @Override
  public Object slice(int from, int until) {
    Flow rest = Stages.drop(eagerFlow(), from);
    return derive(Stages.take(rest, (long) until - Math.max(from, 0)), kind().same());
  }

  @Override
  public Object takeWhile(Function1<Object, Object> predicate) {
    Flow start = Stages.takeWhile(flowFor(predicate), Closures.test(predicate));
    return derive(start, kind().same(), predicate);
  }

  @Override
  public Object dropWhile(Function1<Object, Object> predicate) {
    Flow rest = Stages.dropWhile(flowFor(predicate), Closures.test(predicate));
    return derive(rest, kind().same(), predicate);
  }
}
