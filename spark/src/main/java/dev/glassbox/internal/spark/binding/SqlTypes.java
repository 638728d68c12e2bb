package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.spark.compat.Nodes;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.UserDefinedType;

/** Spark's data types in the IR's terms. */
public final class SqlTypes {
  private static final Map<DataType, SqlType> SCALARS =
      Map.ofEntries(
          Map.entry(DataTypes.BooleanType, SqlType.Scalar.BOOLEAN),
          Map.entry(DataTypes.ByteType, SqlType.Scalar.BYTE),
          Map.entry(DataTypes.ShortType, SqlType.Scalar.SHORT),
          Map.entry(DataTypes.IntegerType, SqlType.Scalar.INT),
          Map.entry(DataTypes.LongType, SqlType.Scalar.LONG),
          Map.entry(DataTypes.FloatType, SqlType.Scalar.FLOAT),
          Map.entry(DataTypes.DoubleType, SqlType.Scalar.DOUBLE),
          // Unequal to char, varchar and collated strings.
          Map.entry(DataTypes.StringType, SqlType.Scalar.STRING),
          Map.entry(DataTypes.BinaryType, SqlType.Scalar.BINARY),
          Map.entry(DataTypes.DateType, SqlType.Scalar.DATE),
          Map.entry(DataTypes.TimestampType, SqlType.Scalar.TIMESTAMP),
          Map.entry(DataTypes.TimestampNTZType, SqlType.Scalar.TIMESTAMP_NTZ));

  private SqlTypes() {}

  public static SqlType.Slot slot(String name, Expression value) {
    return new SqlType.Slot(name, of(value.dataType()), value.nullable());
  }

  public static SqlType of(DataType type) {
    return of(type, udt -> isMlVector(udt) ? of(udt.sqlType()) : other(udt));
  }

  /** For a language with its own view of user-defined types, at any depth. */
  public static SqlType of(DataType type, Function<UserDefinedType<?>, SqlType> custom) {
    if (type instanceof DecimalType decimal) {
      return new SqlType.Decimal(decimal.precision(), decimal.scale());
    } else if (type instanceof ArrayType array) {
      return new SqlType.Array(of(array.elementType(), custom), array.containsNull());
    } else if (type instanceof MapType map) {
      return new SqlType.Map(
          of(map.keyType(), custom), of(map.valueType(), custom), map.valueContainsNull());
    } else if (type instanceof StructType struct) {
      return new SqlType.Struct(
          Arrays.stream(struct.fields())
              .map(
                  field ->
                      new SqlType.Slot(
                          field.name(), of(field.dataType(), custom), field.nullable()))
              .toList());
    } else if (type instanceof UserDefinedType<?> udt) {
      return custom.apply(udt);
    }
    SqlType scalar = SCALARS.get(type);
    return scalar != null ? scalar : other(type);
  }

  private static SqlType other(DataType type) {
    return new SqlType.Other(type.catalogString());
  }

  /** What stands in for a value that nothing reads: zero for a primitive, or else null. */
  public static Expression placeholder(DataType type) {
    return Leaves.primitive(type).isPresent() ? Nodes.defaultOf(type) : new Literal(null, type);
  }

  static boolean isMlVector(DataType type) {
    String name = type.getClass().getName();
    return name.equals("org.apache.spark.ml.linalg.VectorUDT")
        || name.equals("org.apache.spark.mllib.linalg.VectorUDT");
  }
}
