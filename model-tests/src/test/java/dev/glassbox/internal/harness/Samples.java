package dev.glassbox.internal.harness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.catalyst.CatalystTypeConverters;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Edge values and random values of any type, as Spark stores them. None is itself NULL. */
final class Samples {
  /** Scala's sets and maps change their class, and their order, after four elements. */
  private static final List<Integer> SIZES = List.of(0, 1, 1, 2, 2, 3, 3, 4, 5, 6, 9, 17, 40);

  private final Random random;
  private final Scalars scalars;

  Samples(Random random, boolean smallIntegers) {
    this.random = random;
    this.scalars = new Scalars(random, smallIntegers);
  }

  List<Object> edges(DataType type) {
    if (!isComposite(type)) {
      return scalars.edges(type);
    }
    List<Object> edges = new ArrayList<>();
    SIZES.forEach(size -> edges.add(composite(type, size, /* plain= */ false)));
    if (type instanceof ArrayType array) {
      List<Object> all = edges(array.elementType());
      Object some = random(array.elementType());
      edges.add(new GenericArrayData(new Object[] {some, some, some}));
      edges.add(new GenericArrayData(new Object[] {null}));
      edges.add(new GenericArrayData(new Object[] {some, null, all.get(0)}));
      edges.add(new GenericArrayData(all.toArray()));
    }
    return edges;
  }

  Object random(DataType type) {
    return isComposite(type)
        ? composite(type, SIZES.get(random.nextInt(SIZES.size() - 1)), random.nextInt(3) > 0)
        : scalars.random(type);
  }

  private static boolean isComposite(DataType type) {
    return type instanceof ArrayType
        || type instanceof MapType
        || type instanceof StructType
        || type.equals(SQLDataTypes.VectorType());
  }

  /** A plain one holds no NULL and no edge value, so that most functions succeed on it. */
  private Object composite(DataType type, int size, boolean plain) {
    if (type instanceof ArrayType array) {
      Object[] elements = new Object[size];
      Arrays.setAll(elements, i -> part(array.elementType(), plain));
      return new GenericArrayData(elements);
    } else if (type instanceof MapType map) {
      return map(map, size, plain);
    } else if (type instanceof StructType struct) {
      Object[] fields = new Object[struct.length()];
      Arrays.setAll(fields, i -> part(struct.fields()[i].dataType(), plain));
      return new GenericInternalRow(fields);
    }
    return CatalystTypeConverters.createToCatalystConverter(type).apply(vector(size));
  }

  private @Nullable Object part(DataType type, boolean plain) {
    if (!plain && random.nextInt(12) == 0) {
      return null;
    } else if (isComposite(type)) {
      return composite(type, random.nextInt(5), plain);
    }
    return plain || random.nextBoolean() ? scalars.random(type) : scalars.anyEdge(type);
  }

  private Object map(MapType type, int size, boolean plain) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 0; i < size; i++) {
      Object key = part(type.keyType(), plain);
      if (key != null) {
        keys.put(Rendering.of(key, type.keyType()), key);
      }
    }
    Object[] values = new Object[keys.size()];
    Arrays.setAll(values, i -> part(type.valueType(), plain));
    return new ArrayBasedMapData(
        new GenericArrayData(keys.values().toArray()), new GenericArrayData(values));
  }

  private Vector vector(int size) {
    double[] values = new double[size];
    Arrays.setAll(values, i -> random.nextBoolean() ? 0 : random.nextGaussian());
    Vector dense = Vectors.dense(values);
    return random.nextBoolean() ? dense : dense.toSparse();
  }
}
