package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Model;

/** Gives a real collection, which the kernel may only read, the methods of a stand-in. */
final class CapturedModels {
  private CapturedModels() {}

  /** The compiler casts a broadcast or an element only to the trait that has the method. */
  @Model(
      value = Model.Kind.ADAPTER,
      owner = {
        "scala.collection.GenTraversableOnce",
        "scala.collection.IterableOnceOps",
        "scala.collection.generic.GenericTraversableTemplate"
      })
  static Object seq(Object real) {
    return new ScalaSequence(new SeqKind.Like(real), Elements.sourceOf(real));
  }

  @Model(
      value = Model.Kind.ADAPTER,
      owner = {"scala.collection.Set", "scala.collection.GenSetLike", "scala.collection.SetOps"})
  static ScalaSet set(Object real) {
    return new ScalaSet(new TableKind.Like(real), new CapturedTable(real));
  }

  @Model(
      value = Model.Kind.ADAPTER,
      owner = {"scala.collection.Map", "scala.collection.GenMapLike", "scala.collection.MapOps"})
  static ScalaMap map(Object real) {
    CapturedTable table = new CapturedTable(real);
    return new ScalaMap(new TableKind.Like(real), table, key -> table.fallback());
  }

  @Model(value = Model.Kind.ADAPTER, owner = "java.util.List")
  static Object javaList(Object real) {
    return JavaList.viewOf(real);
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
