package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Model;
import scala.reflect.ClassTag;

/** The companion objects of Scala's collections, by their own names and by their aliases. */
final class CompanionModels {
  private static final String MODULE = "MODULE$";
  private static final String ROOT = "scala.collection.";
  private static final String IMMUTABLE = "scala.collection.immutable.";
  private static final String MUTABLE = "scala.collection.mutable.";
  private static final String PACKAGE = "scala.package$";
  private static final String PREDEF = "scala.Predef$";

  private CompanionModels() {}

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {
        IMMUTABLE + "List$",
        IMMUTABLE + "Seq$",
        IMMUTABLE + "Iterable$",
        IMMUTABLE + "Traversable$",
        ROOT + "Seq$",
        ROOT + "Iterable$",
        ROOT + "Traversable$"
      })
  static Object list() {
    return new Companion(new SeqKind.Linked());
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"List", "Seq", "Iterable", "Traversable"},
      owner = PACKAGE)
  static Object listAlias() {
    return list();
  }

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {IMMUTABLE + "Vector$", IMMUTABLE + "IndexedSeq$", ROOT + "IndexedSeq$"})
  static Object vector() {
    return new Companion(new SeqKind.Vector());
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"Vector", "IndexedSeq"},
      owner = PACKAGE)
  static Object vectorAlias() {
    return vector();
  }

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {
        MUTABLE + "ArrayBuffer$",
        MUTABLE + "Buffer$",
        MUTABLE + "Seq$",
        MUTABLE + "IndexedSeq$",
        MUTABLE + "Iterable$"
      })
  static Object arrayBuffer() {
    return new Companion(new BufferKind(SeqKind.ARRAY_BUFFER));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = MUTABLE + "ListBuffer$")
  static Object listBuffer() {
    return new Companion(new BufferKind(BufferKind.LIST_BUFFER));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = MUTABLE + "Queue$")
  static Object queue() {
    return new Companion(new BufferKind(BufferKind.QUEUE));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = MUTABLE + "Stack$")
  static Object stack() {
    return new Companion(new BufferKind(BufferKind.STACK));
  }

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {IMMUTABLE + "Set$", ROOT + "Set$"})
  static Object set() {
    return new Companion(TableKind.immutable(false));
  }

  @Model(value = Model.Kind.STATIC, name = "Set", owner = PREDEF)
  static Object setAlias() {
    return set();
  }

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {IMMUTABLE + "Map$", ROOT + "Map$"})
  static Object map() {
    return new Companion(TableKind.immutable(true));
  }

  @Model(value = Model.Kind.STATIC, name = "Map", owner = PREDEF)
  static Object mapAlias() {
    return map();
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = IMMUTABLE + "HashSet$")
  static Object hashSet() {
    return new Companion(TableKind.hashed(false));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = IMMUTABLE + "HashMap$")
  static Object hashMap() {
    return new Companion(TableKind.hashed(true));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = IMMUTABLE + "ListMap$")
  static Object listMap() {
    return new Companion(TableKind.listMap());
  }

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {MUTABLE + "Set$", MUTABLE + "HashSet$"})
  static Object mutableSet() {
    return new Companion(TableKind.mutable(false));
  }

  @Model(
      value = Model.Kind.FIELD,
      name = MODULE,
      owner = {MUTABLE + "Map$", MUTABLE + "HashMap$"})
  static Object mutableMap() {
    return new Companion(TableKind.mutable(true));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = MUTABLE + "LinkedHashSet$")
  static Object linkedSet() {
    return new Companion(TableKind.linked(false));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = MUTABLE + "LinkedHashMap$")
  static Object linkedMap() {
    return new Companion(TableKind.linked(true));
  }

  @Model(value = Model.Kind.FIELD, name = MODULE, owner = SeqKind.NIL)
  static Object nil() {
    return new ScalaSequence(new SeqKind.Linked(), new Empty());
  }

  @Model(value = Model.Kind.STATIC, owner = ROOT + "package$")
  static Object breakOut(@Any Object from) {
    return new BuildFrom(((BuildFrom) from).kind(), false);
  }

  @Model(value = Model.Kind.STATIC, owner = MUTABLE + "WrappedArray$", name = "canBuildFrom")
  static Object wrappedCanBuildFrom(ClassTag<?> unusedTag) {
    return new BuildFrom(new SeqKind.Wrapped(), false);
  }

  @Model(
      value = Model.Kind.STATIC,
      owner = {
        ROOT + "SeqView$",
        ROOT + "IterableView$",
        MUTABLE + "IndexedSeqView$",
        IMMUTABLE + "Stream$"
      },
      name = "canBuildFrom")
  static Object lazyCanBuildFrom() {
    return new BuildFrom(new SeqKind.Stream(), true);
  }

  @Model(value = Model.Kind.STATIC, owner = PREDEF, name = "StringCanBuildFrom")
  static Object stringCanBuildFrom() {
    return new BuildFrom(new StringKind(), false);
  }

  @Model(value = Model.Kind.STATIC, owner = PREDEF)
  static Object fallbackStringCanBuildFrom() {
    return new BuildFrom(new SeqKind.Vector(), false);
  }
}
