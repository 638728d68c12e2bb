package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.jvm.Binding;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.ObjectType;
import org.apache.spark.sql.types.UserDefinedType;

/** The classes of values that have no parts. */
public final class Leaves {
  static final Binding STRING = new Binding.Leaf("java.lang.String");

  /** The methods of Spark's {@code DateTimeUtils} that make an object, with the type they read. */
  static final Map<String, DataType> TIME_DECODERS =
      Map.of(
          "toJavaDate", DataTypes.DateType,
          "daysToLocalDate", DataTypes.DateType,
          "toJavaTimestamp", DataTypes.TimestampType,
          "microsToInstant", DataTypes.TimestampType,
          "microsToLocalDateTime", DataTypes.TimestampNTZType);

  static final Set<String> TIME_ENCODERS =
      Set.of(
          "fromJavaDate",
          "localDateToDays",
          "anyToDays",
          "fromJavaTimestamp",
          "instantToMicros",
          "anyToMicros",
          "localDateTimeToMicros");

  record Primitive(Class<?> type, Class<?> box) {}

  private static final Map<DataType, Primitive> PRIMITIVES =
      Map.of(
          DataTypes.BooleanType, new Primitive(boolean.class, Boolean.class),
          DataTypes.ByteType, new Primitive(byte.class, Byte.class),
          DataTypes.ShortType, new Primitive(short.class, Short.class),
          DataTypes.IntegerType, new Primitive(int.class, Integer.class),
          DataTypes.LongType, new Primitive(long.class, Long.class),
          DataTypes.FloatType, new Primitive(float.class, Float.class),
          DataTypes.DoubleType, new Primitive(double.class, Double.class));

  private Leaves() {}

  static Optional<Primitive> primitive(DataType type) {
    return Optional.ofNullable(PRIMITIVES.get(type));
  }

  public static boolean isPrimitive(Binding binding) {
    return binding instanceof Binding.Leaf leaf
        && PRIMITIVES.values().stream().anyMatch(p -> p.type().getName().equals(leaf.className()));
  }

  static Binding of(Class<?> type) {
    return new Binding.Leaf(type.getName());
  }

  static Binding vector(DataType udt) {
    return of(((UserDefinedType<?>) udt).userClass());
  }

  /** The class of the objects that an expression gives; for one of Spark's own values, void. */
  static Class<?> classOf(Expression expression) {
    return expression.dataType() instanceof ObjectType object ? object.cls() : void.class;
  }

  static boolean isOwnedBy(StaticInvoke call, String simpleName) {
    String owner = call.staticObject().getName();
    return owner.startsWith("org.apache.spark.")
        && (owner.endsWith("." + simpleName) || owner.endsWith("." + simpleName + "$"));
  }

  static Binding unknown(DataType type) {
    return new Binding.Unknown(
        type instanceof ObjectType object ? object.cls().getName() : type.catalogString());
  }
}
