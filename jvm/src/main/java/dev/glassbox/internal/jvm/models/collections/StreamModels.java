package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Any;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;

/** The ways to start a stream that need no collection. */
@ModelsOf("java.util.stream.Stream")
final class StreamModels {
  private static final String INTS = "java.util.stream.IntStream";

  private StreamModels() {}

  @Model(value = Model.Kind.STATIC, name = "of")
  static Object ofMany(Object[] elements) {
    return JavaArrayModels.stream(elements);
  }

  @Model(value = Model.Kind.STATIC, name = "of")
  static Object ofOne(Object element) {
    return JavaStream.of(Cells.of(element));
  }

  @Model(Model.Kind.STATIC)
  static Object empty() {
    return JavaStream.of(new Empty());
  }

  @Model(Model.Kind.STATIC)
  static Object concat(@Any Object first, @Any Object second) {
    Source left = ((BaseStream) first).sizedBy;
    Source right = ((BaseStream) second).sizedBy;
    Source both =
        left == null || right == null ? null : new Progression(0, 1, left.size() + right.size());
    return new JavaStream(BaseStream.pulled(first).concat(BaseStream.pulled(second)), both);
  }

  @Model(value = Model.Kind.STATIC, owner = INTS, name = "of")
  static Object ofInts(int[] elements) {
    return JavaArrayModels.stream(elements);
  }

  @Model(value = Model.Kind.STATIC, owner = "java.util.stream.DoubleStream", name = "of")
  static Object ofDoubles(double[] elements) {
    return JavaArrayModels.stream(elements);
  }

  @Model(value = Model.Kind.STATIC, owner = INTS)
  static Object range(int start, int end) {
    return NumberStream.range(start, end, false);
  }

  @Model(value = Model.Kind.STATIC, owner = INTS)
  static Object rangeClosed(int start, int end) {
    return NumberStream.range(start, end, true);
  }
}
