package dev.glassbox.internal.jvm.models.core;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.core.Products;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.Tuple2;

/** What scalac's code calls that goes by reflection, or by classes known only at run time. */
@ModelsOf("scala.runtime.ScalaRunTime$")
final class ScalaRuntimeModels {
  private ScalaRuntimeModels() {}

  @Model(
      value = Model.Kind.STATIC,
      owner = {"scala.runtime.ScalaRunTime$", "java.lang.reflect.Array"},
      name = {"array_length", "getLength"})
  static int arrayLength(Object array) {
    return Eval.length(array);
  }

  @Model(value = Model.Kind.STATIC, name = "array_apply")
  static Object arrayApply(Object array, int index) {
    return Eval.get(array, checked(array, index));
  }

  @Model(value = Model.Kind.STATIC, name = "array_update")
  static void arrayUpdate(Object array, int index, Object value) {
    Eval.set(array, checked(array, index), value);
  }

  private static int checked(Object array, int index) {
    if (index < 0 || index >= Eval.length(array)) {
      throw new ArrayIndexOutOfBoundsException();
    }
    return index;
  }

  @Model(value = Model.Kind.STATIC, name = "_toString")
  static String productToString(Product product) {
    return appendFields(new StringBuilder().append(product.productPrefix()).append('('), product, 0)
        .append(')')
        .toString();
  }

  private static StringBuilder appendFields(StringBuilder text, Product product, int index) {
    if (index == product.productArity()) {
      return text;
    }
    return appendFields(
        text.append(index == 0 ? "" : ",").append(product.productElement(index)),
        product,
        index + 1);
  }

  @Model(value = Model.Kind.STATIC, owner = "scala.reflect.ClassTag$")
  static ClassTagOf apply(Class<?> type) {
    return new ClassTagOf(type);
  }

  /** A real pair may be of any of the classes that Scala specialises for primitives. */
  @Model(owner = "scala.Tuple2", name = "_1")
  static @Nullable Object first(Tuple2<?, ?> self) {
    return Eval.isReal(self) ? Products.first(self) : self._1;
  }

  @Model(owner = "scala.Tuple2", name = "_2")
  static @Nullable Object second(Tuple2<?, ?> self) {
    return Eval.isReal(self) ? Products.second(self) : self._2;
  }
}
