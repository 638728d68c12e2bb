package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;

/** Gives a real collection, which the kernel may only read, the methods of a stand-in. */
final class CapturedModels {
  private CapturedModels() {}

  /** For what is known only by the trait that has the method, as an element of a capture is. */
  @Model(
      value = Model.Kind.ADAPTER,
      owner = {
        "scala.collection.TraversableOnce",
        "scala.collection.IterableOnceOps",
        "scala.collection.generic.GenericTraversableTemplate"
      })
  static Object iterable(Object real) {
    if (real instanceof scala.collection.Seq<?>) {
      return seq(real);
    }
    if (real instanceof scala.collection.Set<?>) {
      return set(real);
    }
    throw Eval.rare("reads a captured collection that is neither a sequence nor a set");
  }

  @Model(value = Model.Kind.ADAPTER, owner = "scala.collection.Seq")
  static Object seq(Object real) {
    return new ScalaSequence(new SeqKind.Like(real), Elements.sourceOf(real));
  }

  @Model(value = Model.Kind.ADAPTER, owner = "scala.collection.Set")
  static ScalaSet set(Object real) {
    return new ScalaSet(new TableKind.Like(real), new CapturedTable(real));
  }

  @Model(
      value = Model.Kind.ADAPTER,
      owner = {"scala.collection.Map", "scala.collection.MapLike", "scala.collection.MapOps"})
  static ScalaMap map(Object real) {
    CapturedTable table = new CapturedTable(real);
    return new ScalaMap(new TableKind.Like(real), table, key -> table.fallback());
  }

  @Model(value = Model.Kind.ADAPTER, owner = "java.util.List")
  static Object javaList(Object real) {
    return JavaList.readOnly(Elements.sourceOf(real));
  }

  @Model(value = Model.Kind.ADAPTER, owner = "java.util.Set")
  static JavaSet javaSet(Object real) {
    return new JavaSet(JavaSet.SET, new CapturedTable(real));
  }

  @Model(value = Model.Kind.ADAPTER, owner = "java.util.Map")
  static JavaMap javaMap(Object real) {
    return new JavaMap(JavaMap.MAP, new CapturedTable(real));
  }
}
