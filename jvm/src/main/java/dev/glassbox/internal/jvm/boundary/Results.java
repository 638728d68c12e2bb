package dev.glassbox.internal.jvm.boundary;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.Source;
import dev.glassbox.internal.runtime.core.SparkValues;
import java.util.Map;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Tuple2;

/** The parts of encoding that loop or test classes. Like a model, it is inlined and never run. */
final class Results {
  /** Gives Spark's value for an element, boxed if it is a primitive. */
  interface Conversion {
    @Nullable Object apply(@Nullable Object element);
  }

  private record ProductFields(Product product) implements Source {
    @Override
    public int size() {
      return product.productArity();
    }

    @Override
    public Object get(int index) {
      return product.productElement(index);
    }
  }

  private Results() {}

  static boolean isEmpty(Option<?> option) {
    return option.isEmpty();
  }

  static @Nullable Object orNull(Option<?> option) {
    return option.isEmpty() ? null : option.get();
  }

  static @Nullable Object withoutOption(@Nullable Object value) {
    if (value instanceof Option<?> option) {
      if (option.isEmpty()) {
        return null;
      }
      Object content = option.get();
      if (content == null) {
        throw Eval.rare("returns Some(null)"); // Most of Spark's encoders fail on it.
      }
      return content;
    }
    return value;
  }

  static byte[] copy(Object bytes) {
    return ((byte[]) bytes).clone();
  }

  static Source fields(Object value, int count) {
    Source fields;
    if (value instanceof Row) {
      fields = Boundary.fields(value);
    } else if (value instanceof Product product
        && !Eval.isInstance(value, "scala.collection.Seq")) {
      fields = new ProductFields(product);
    } else {
      throw Eval.unsupported("returns something other than the struct that it declares");
    }
    if (fields.size() != count) {
      throw Eval.rare("returns a row with another number of fields than it declares");
    }
    return fields;
  }

  /** With {@code width} bytes for each element if they are primitives, else 0. */
  static Object array(Object collection, boolean isUntyped, Conversion conversion, int width) {
    if (isUntyped && !isSequence(collection)) {
      throw Eval.unsupported("returns something other than the array that it declares");
    }
    Source elements = Boundary.elements(collection);
    int size = elements.size();
    if (width == 0) {
      Object[] values = SparkValues.slots(size);
      for (int i = 0; i < size; i++) {
        values[i] = conversion.apply(elements.get(i));
      }
      return SparkValues.array(values);
    }
    UnsafeArrayData array = SparkValues.primitiveArray(size, width);
    for (int i = 0; i < size; i++) {
      set(array, i, conversion.apply(elements.get(i)));
    }
    return array;
  }

  private static boolean isSequence(Object value) {
    return value instanceof Object[]
        || value instanceof int[]
        || value instanceof long[]
        || value instanceof double[]
        || value instanceof float[]
        || value instanceof boolean[]
        || value instanceof java.util.Collection
        || Eval.isInstance(value, "scala.collection.Seq");
  }

  private static void set(UnsafeArrayData array, int index, @Nullable Object value) {
    if (value == null) {
      SparkValues.setNull(array, index);
    } else if (value instanceof Integer number) {
      SparkValues.setInt(array, index, number);
    } else if (value instanceof Double number) {
      SparkValues.setDouble(array, index, number);
    } else if (value instanceof Long number) {
      SparkValues.setLong(array, index, number);
    } else if (value instanceof Float number) {
      SparkValues.setFloat(array, index, number);
    } else if (value instanceof Short number) {
      SparkValues.setShort(array, index, number);
    } else {
      SparkValues.setByte(
          array, index, value instanceof Boolean truth ? (byte) (truth ? 1 : 0) : (Byte) value);
    }
  }

  static Object map(Object map, Conversion keyConversion, Conversion valueConversion) {
    if (!(map instanceof Map) && !Eval.isInstance(map, "scala.collection.Map")) {
      throw Eval.unsupported("returns something other than the map that it declares");
    }
    Source entries = Boundary.entries(map);
    int size = entries.size();
    Object[] keys = SparkValues.slots(size);
    Object[] values = SparkValues.slots(size);
    for (int i = 0; i < size; i++) {
      Tuple2<?, ?> entry = (Tuple2<?, ?>) entries.get(i);
      keys[i] = keyConversion.apply(entry._1());
      values[i] = valueConversion.apply(entry._2());
    }
    return SparkValues.map(keys, values);
  }
}
