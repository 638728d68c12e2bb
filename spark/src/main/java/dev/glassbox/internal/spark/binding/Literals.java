package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.ir.Constant;
import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.ir.Type;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Spark's literals as the IR's constants, and back. */
public final class Literals {
  private static final Set<SqlType> NUMBERS =
      Set.of(
          SqlType.Scalar.BYTE,
          SqlType.Scalar.SHORT,
          SqlType.Scalar.INT,
          SqlType.Scalar.LONG,
          SqlType.Scalar.FLOAT,
          SqlType.Scalar.DOUBLE,
          SqlType.Scalar.DATE,
          SqlType.Scalar.TIMESTAMP,
          SqlType.Scalar.TIMESTAMP_NTZ);

  private Literals() {}

  /** A value as Spark stores it, if it is NULL, a number, a boolean or a well-formed string. */
  public static Optional<Constant> toConstant(@Nullable Object value, DataType dataType) {
    SqlType type = SqlTypes.of(dataType);
    if (value == null) {
      return Optional.of(Constant.NULL);
    } else if (value instanceof Boolean truth) {
      return Optional.of(Constant.of(truth));
    } else if (value instanceof UTF8String stored && type == SqlType.Scalar.STRING) {
      String text = stored.toString();
      return Optional.of(Constant.text(text))
          .filter(c -> UTF8String.fromString(text).equals(stored));
    } else if (value instanceof Number number && NUMBERS.contains(type)) {
      return Optional.of(
          type.machineType() == Type.I32
              ? Constant.of(number.intValue())
              : new Constant(type.machineType(), number));
    }
    return Optional.empty();
  }

  public static Literal of(Constant constant, DataType type) {
    Object value = constant.value();
    if (value instanceof Constant.TextLiteral text) {
      value = UTF8String.fromString(text.chars());
    } else if (value instanceof Integer number) {
      if (type.equals(DataTypes.BooleanType)) {
        value = number != 0;
      } else if (type.equals(DataTypes.ByteType)) {
        value = number.byteValue();
      } else if (type.equals(DataTypes.ShortType)) {
        value = number.shortValue();
      }
    }
    return new Literal(value, type);
  }

  public static Literal text(String text) {
    return of(Constant.text(text), DataTypes.StringType);
  }
}
