package dev.glassbox.internal.spark.python;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.python.PythonSite;
import dev.glassbox.internal.spark.binding.SqlTypes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;

/** Spark's data types as a Python function meets them. */
public final class PythonTypes {
  private PythonTypes() {}

  static SqlType of(DataType type) {
    return SqlTypes.of(
        type,
        udt -> isVector(udt) ? PythonSite.VECTOR : new SqlType.Other(udt.getClass().getName()));
  }

  /** A bare NULL has no type that a kernel could read, but is None under any. */
  static Expression typed(Expression argument) {
    return argument instanceof Literal && argument.dataType().equals(DataTypes.NullType)
        ? new Literal(null, DataTypes.IntegerType)
        : argument;
  }

  /** Whether Python gets an object that a function can change, or one that holds such. */
  public static boolean isMutable(DataType type) {
    return parts(type)
        .anyMatch(
            part ->
                part instanceof ArrayType
                    || part instanceof MapType
                    || part instanceof UserDefinedType<?>
                    || (part.equals(DataTypes.BinaryType) && !Worker.takesBinaryAsBytes()));
  }

  static Optional<String> obstacle(List<Expression> arguments, DataType result) {
    return Stream.concat(arguments.stream().map(Expression::dataType), Stream.of(result))
        .flatMap(PythonTypes::parts)
        .flatMap(part -> obstacle(part).stream())
        .findFirst();
  }

  private static Optional<String> obstacle(DataType part) {
    if (part instanceof StructType struct) {
      boolean repeats = Arrays.stream(struct.fieldNames()).distinct().count() < struct.size();
      return repeats ? Optional.of("a struct's fields have the same name") : Optional.empty();
    }
    return !isVector(part) && of(part) instanceof SqlType.Other other
        ? Optional.of("it takes or gives the type " + other.name())
        : Optional.empty();
  }

  private static boolean isVector(DataType type) {
    return type.getClass().getName().equals("org.apache.spark.ml.linalg.VectorUDT");
  }

  private static Stream<DataType> parts(DataType type) {
    Stream<DataType> inner = Stream.empty();
    if (type instanceof ArrayType array) {
      inner = Stream.of(array.elementType());
    } else if (type instanceof MapType map) {
      inner = Stream.of(map.keyType(), map.valueType());
    } else if (type instanceof StructType struct) {
      inner = Arrays.stream(struct.fields()).map(StructField::dataType);
    }
    return Stream.concat(Stream.of(type), inner.flatMap(PythonTypes::parts));
  }
}
