package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** A JVM array. */
record ArrayKind(Class<?> elementClass) implements Kind {
  static ArrayKind of(ClassTag<?> tag) {
    return new ArrayKind(tag.runtimeClass());
  }

  /** The kind of an array of such arrays. */
  ArrayKind nested() {
    return new ArrayKind(Eval.newArray(elementClass, 0).getClass());
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isInstance(Eval.newArray(elementClass, 0), className);
  }

  @Override
  public Object of(Source elements) {
    return Flow.of(elements).toArray(elementClass);
  }

  @Override
  public Kind mapped() {
    throw Eval.unsupported("makes an array without a class tag");
  }

  @Override
  public Kind zipped() {
    return new ArrayKind(Tuple2.class);
  }
}
