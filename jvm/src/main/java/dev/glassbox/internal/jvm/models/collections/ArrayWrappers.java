package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.jvm.model.Unforced;
import org.jspecify.annotations.Nullable;

/** The conversions that give an array the methods of a sequence. */
@ModelsOf("scala.Predef$")
final class ArrayWrappers {
  private static final String OPS = "scala.collection.mutable.ArrayOps$of";

  private ArrayWrappers() {}

  /** {@code ArrayOps} is a value class, so these give the array itself. */
  @Model(
      value = Model.Kind.STATIC,
      name = {
        "refArrayOps",
        "intArrayOps",
        "longArrayOps",
        "doubleArrayOps",
        "floatArrayOps",
        "charArrayOps",
        "byteArrayOps",
        "shortArrayOps",
        "booleanArrayOps"
      })
  static Object unwrapped(@Any @Unforced Object array) {
    return array;
  }

  @Model(Model.Kind.STATIC)
  static @Nullable Object genericArrayOps(@Unforced @Nullable Object array) {
    return Eval.isScala213() || array == null ? array : operations(array);
  }

  @Model(
      value = Model.Kind.CONSTRUCTOR,
      owner = {
        "scala.collection.ArrayOps",
        OPS + "Ref",
        OPS + "Int",
        OPS + "Long",
        OPS + "Double",
        OPS + "Float",
        OPS + "Char",
        OPS + "Byte",
        OPS + "Short",
        OPS + "Boolean"
      })
  static Object operations(@Any @Unforced Object array) {
    return array instanceof Pending pending ? pending.asOps() : new ScalaArray(array);
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {
        "genericWrapArray", "wrapRefArray", "wrapIntArray", "wrapLongArray", "wrapDoubleArray",
        "wrapFloatArray", "wrapCharArray", "wrapByteArray", "wrapShortArray", "wrapBooleanArray"
      })
  static @Nullable Object wrap(@Any @Unforced @Nullable Object array) {
    return wrapAs(new SeqKind.Wrapped(), array);
  }

  /** How Scala 2.13 passes a variable number of arguments. */
  @Model(
      value = Model.Kind.STATIC,
      owner = {"scala.runtime.ScalaRunTime$", "scala.collection.immutable.ArraySeq$"},
      name = {
        "genericWrapArray", "wrapRefArray", "wrapIntArray", "wrapLongArray", "wrapDoubleArray",
        "wrapFloatArray", "wrapCharArray", "wrapByteArray", "wrapShortArray", "wrapBooleanArray"
      })
  static @Nullable Object wrapImmutably(@Any @Unforced @Nullable Object array) {
    return wrapAs(new SeqKind.ArraySeq(), array);
  }

  /** Many of its methods return the sequence itself, where a model makes a copy. */
  @Model(value = Model.Kind.STATIC, owner = "scala.collection.immutable.ArraySeq$")
  static @Nullable Object unsafeWrapArray(@Any @Unforced @Nullable Object array) {
    return wrapImmutably(array == null || array instanceof Pending ? array : Eval.readEarly(array));
  }

  @Model(Model.Kind.STATIC)
  static @Nullable Object copyArrayToImmutableIndexedSeq(@Nullable Object array) {
    return array == null ? null : new SeqKind.ArraySeq().of(new ArraySource(array));
  }

  private static @Nullable Object wrapAs(SeqKind kind, @Nullable Object array) {
    if (array instanceof Pending pending) {
      return pending.wrapped(kind);
    }
    return array == null ? null : new ScalaSequence(kind, new ArraySource(array));
  }
}
