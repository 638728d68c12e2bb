package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.jvm.Binding;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.spark.sql.execution.columnar.BINARY;
import org.apache.spark.sql.execution.columnar.STRING;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/** What {@code CatalystTypeConverters} does, where a function has no encoder. */
final class Converters {
  /** On the way out Spark goes by the object that it is given. */
  private static final String ANY = "java.lang.Object";

  private Converters() {}

  static Binding toFunction(DataType type) {
    if (type instanceof ArrayType array) {
      return new Binding.Sequence(
          CollectionClasses.CONVERTED_ARRAY, toFunction(array.elementType()));
    } else if (type instanceof MapType map) {
      return new Binding.Mapping(
          CollectionClasses.IMMUTABLE_MAP, toFunction(map.keyType()), toFunction(map.valueType()));
    } else if (type instanceof StructType struct) {
      return row(struct, Converters::toFunction);
    } else if (type instanceof DecimalType) {
      return Leaves.of(java.math.BigDecimal.class);
    } else if (SqlTypes.isMlVector(type)) {
      return Leaves.vector(type);
    }
    if (!(SqlTypes.of(type) instanceof SqlType.Scalar scalar)) {
      return Leaves.unknown(type);
    }
    boolean javaTime = SQLConf.get().datetimeJava8ApiEnabled();
    return Leaves.of(
        switch (scalar) {
          case STRING -> String.class;
          case BINARY -> byte[].class;
          case DATE -> javaTime ? java.time.LocalDate.class : java.sql.Date.class;
          case TIMESTAMP -> javaTime ? java.time.Instant.class : java.sql.Timestamp.class;
          case TIMESTAMP_NTZ -> java.time.LocalDateTime.class;
          default -> Leaves.primitive(type).orElseThrow().box();
        });
  }

  static Binding fromFunction(DataType type) {
    if (type instanceof ArrayType array) {
      return new Binding.Sequence(ANY, fromFunction(array.elementType()));
    } else if (type instanceof MapType map) {
      return new Binding.Mapping(ANY, fromFunction(map.keyType()), fromFunction(map.valueType()));
    } else if (type instanceof StructType struct) {
      return row(struct, Converters::fromFunction);
    } else if (SqlTypes.isMlVector(type)) {
      return Leaves.vector(type);
    }
    return SqlTypes.of(type) instanceof SqlType.Other
        ? Leaves.unknown(type)
        : new Binding.Leaf(ANY);
  }

  private static Binding row(StructType struct, Function<DataType, Binding> convert) {
    return new Binding.Row(
        Arrays.stream(struct.fields()).map(StructField::dataType).map(convert).toList());
  }
}
