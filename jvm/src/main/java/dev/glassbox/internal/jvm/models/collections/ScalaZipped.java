package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.StandIn;
import scala.Function2;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.runtime.BoxesRunTime;

/** Two collections that are read side by side: {@code (a, b).zipped} and {@code a.lazyZip(b)}. */
final class ScalaZipped implements StandIn {
  private static final String BUILD_FROM = "scala.collection.BuildFrom$";

  private final Object left;
  private final Object right;

  ScalaZipped(Object left, Object right) {
    this.left = left;
    this.right = right;
  }

  @Model(value = Model.Kind.CONSTRUCTOR, owner = "scala.runtime.Tuple2Zipped")
  static Object of(Tuple2<Object, Object> both) {
    return new ScalaZipped(both._1(), both._2());
  }

  @Model(value = Model.Kind.STATIC, owner = BUILD_FROM)
  static Object buildFromIterableOps() {
    return new BuildFrom(new SeqKind.Linked(), true);
  }

  @Model(value = Model.Kind.STATIC, owner = BUILD_FROM)
  static Object buildFromArray(ClassTag<?> tag) {
    return new BuildFrom(ArrayKind.of(tag), false);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return className.contains("Zip");
  }

  public Object map(Function2<Object, Object, Object> function, @Any Object evidence) {
    ScalaTransforms first = first();
    return first.derive(results(function), first.target(evidence), function);
  }

  public void foreach(Function2<Object, Object, Object> action) {
    results(action).forEach(ignored -> {});
  }

  public boolean exists(Function2<Object, Object, Object> predicate) {
    return results(predicate).exists(BoxesRunTime::unboxToBoolean);
  }

  public boolean forall(Function2<Object, Object, Object> predicate) {
    return !results(predicate).exists(result -> !BoxesRunTime.unboxToBoolean(result));
  }

  private ScalaTransforms first() {
    if (left instanceof ScalaTransforms own) {
      return own;
    }
    return new ScalaSequence(new SeqKind.Like(left), Elements.sourceOf(left));
  }

  private Flow results(Function2<Object, Object, Object> function) {
    return Stages.zip(Elements.flowOf(left), Elements.sourceOf(right))
        .map(pair -> function.apply(((Tuple2<?, ?>) pair)._1(), ((Tuple2<?, ?>) pair)._2()));
  }
}
