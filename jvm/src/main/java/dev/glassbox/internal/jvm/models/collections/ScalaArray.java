package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import scala.reflect.ClassTag;

/** {@code ArrayOps}: the methods of a sequence, on a JVM array. */
final class ScalaArray extends ScalaSeq {
  private final Object array;

  ScalaArray(Object array) {
    this.array = array;
  }

  static boolean isOps(String className) {
    return Eval.isScala213()
        ? Eval.isSubclass("scala.collection.ArrayOps", className)
        : Eval.isSubclass("scala.collection.mutable.ArrayOps", className);
  }

  @Override
  public boolean isInstanceOf(String className) {
    return isOps(className);
  }

  @Override
  Kind kind() {
    return new ArrayKind(Eval.elementClass(checked()));
  }

  @Override
  public Source source() {
    return new ArraySource(checked());
  }

  @Override
  public Object toSeq() {
    return Eval.isScala213()
        ? convert(new SeqKind.ArraySeq())
        : new ScalaSequence(new SeqKind.Wrapped(), source());
  }

  @Override
  public Object toArray(ClassTag<?> tag) {
    boolean isSame = !Eval.isScala213() && Eval.elementClass(checked()) == tag.runtimeClass();
    return isSame ? array : super.toArray(tag);
  }

  private Object checked() {
    if (array == null) {
      throw Eval.failure(RuntimeException.class);
    }
    return array;
  }
}
