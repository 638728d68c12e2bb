package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Function1;
import scala.Function2;
import scala.Option;
import scala.Some;
import scala.reflect.ClassTag;

/** Scala's {@code Array} object. */
@ModelsOf("scala.Array$")
final class ArrayModels {
  private ArrayModels() {}

  @Model(Model.Kind.STATIC)
  static Object apply(@Any Object elements, ClassTag<?> tag) {
    Source source = Elements.sourceOf(elements);
    if (source instanceof ArraySource own && Eval.elementClass(own.array()) == tag.runtimeClass()) {
      return Eval.resized(own.array(), own.size());
    }
    return ArrayKind.of(tag).of(source);
  }

  @Model(Model.Kind.STATIC)
  static Object empty(ClassTag<?> tag) {
    return ofDim(0, tag);
  }

  @Model(Model.Kind.STATIC)
  static Object ofDim(int length, ClassTag<?> tag) {
    return Eval.newArray(tag.runtimeClass(), length);
  }

  @Model(Model.Kind.STATIC)
  static Object ofDim(int rows, int columns, ClassTag<?> tag) {
    if (rows < 0) {
      throw Eval.failure(NegativeArraySizeException.class);
    }
    return table(rows, tag, row -> ofDim(columns, tag));
  }

  @Model(Model.Kind.STATIC)
  static Object fill(int length, Function0<Object> element, ClassTag<?> tag) {
    return line(length, tag, index -> element.apply());
  }

  @Model(Model.Kind.STATIC)
  static Object fill(int rows, int columns, Function0<Object> element, ClassTag<?> tag) {
    return table(rows, tag, row -> fill(columns, element, tag));
  }

  @Model(Model.Kind.STATIC)
  static Object tabulate(int length, Function1<Object, Object> element, ClassTag<?> tag) {
    return line(length, tag, element::apply);
  }

  @Model(Model.Kind.STATIC)
  static Object tabulate(
      int rows, int columns, Function2<Object, Object, Object> element, ClassTag<?> tag) {
    return table(rows, tag, row -> line(columns, tag, column -> element.apply(row, column)));
  }

  @Model(Model.Kind.STATIC)
  static Object range(int start, int end) {
    return range(start, end, 1);
  }

  @Model(Model.Kind.STATIC)
  static Object range(int start, int end, int step) {
    if (Math.abs((long) end + step) > Integer.MAX_VALUE) {
      throw Eval.rare("makes a range that ends near the limit of an integer");
    }
    return Flow.of(Progression.of(start, end, step, false)).toArray(int.class);
  }

  @Model(Model.Kind.STATIC)
  static Object concat(@Any Object arrays, ClassTag<?> tag) {
    return Elements.flowOf(arrays).flatMap(Elements::flowOf).toArray(tag.runtimeClass());
  }

  @Model(Model.Kind.STATIC)
  static void copy(Object from, int start, Object to, int at, int length) {
    JavaArrayModels.arraycopy(from, start, to, at, length);
  }

  @Model(
      value = Model.Kind.STATIC,
      name = {"newBuilder", "make"},
      owner = {"scala.Array$", "scala.collection.mutable.ArrayBuilder$"})
  static Object newBuilder(ClassTag<?> tag) {
    return new ScalaBuilder(ArrayKind.of(tag), new Growable());
  }

  @Model(value = Model.Kind.STATIC, owner = "scala.runtime.ScalaRunTime$")
  static Class<?> arrayClass(Class<?> element) {
    return new ArrayKind(element).nested().elementClass();
  }

  @Model(Model.Kind.STATIC)
  static Object canBuildFrom(ClassTag<?> tag) {
    return new BuildFrom(ArrayKind.of(tag), false);
  }

  /** A pattern reads the elements before the function can change them. */
  @Model(Model.Kind.STATIC)
  static @Nullable Object unapplySeq(@Nullable Object array) {
    if (Eval.isScala213()) {
      return array;
    }
    return array == null
        ? Option.empty()
        : new Some<>(new ScalaSequence(new SeqKind.Vector(), new ArraySource(array)));
  }

  private static Object line(int length, ClassTag<?> tag, IntFunction<Object> element) {
    return Flow.tabulate(length, element).toArray(tag.runtimeClass());
  }

  private static Object table(int rows, ClassTag<?> tag, IntFunction<Object> row) {
    return Flow.tabulate(rows, row).toArray(ArrayKind.of(tag).nested().elementClass());
  }
}
