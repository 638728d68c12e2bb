package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.compat.SparkVersion;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.objects.ValidateExternalType;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.TimestampType;

/** The classes that an encoder takes for a field of a row or an element of a collection. */
final class ExternalTypes {
  private static final List<Class<?>> SEQUENCES =
      List.of(
          scala.collection.Seq.class,
          Object[].class,
          boolean[].class,
          byte[].class,
          short[].class,
          int[].class,
          long[].class,
          float[].class,
          double[].class);

  /** These pass the test too, but then fail unless they are the declared class. */
  private static final List<Class<?>> OTHER_COLLECTIONS =
      List.of(
          SparkVersion.isAtLeast(4, 1)
              ? scala.collection.Set.class
              : scala.collection.immutable.Set.class,
          java.util.List.class);

  private ExternalTypes() {}

  /** The binding, with the test before it unless it already takes nothing but its own class. */
  static Binding checked(ValidateExternalType test, Binding binding) {
    List<Class<?>> classes = accepted(test.expected(), Leaves.classOf(test));
    return classes.isEmpty()
        ? binding
        : new Binding.Checked(classes.stream().map(Class::getName).toList(), binding);
  }

  private static List<Class<?>> accepted(DataType type, Class<?> declared) {
    boolean isLenient = declared == Object.class;
    if (type instanceof DecimalType) {
      return List.of(java.math.BigDecimal.class, scala.math.BigDecimal.class, Decimal.class);
    } else if (type instanceof ArrayType) {
      return isLenient
          ? SEQUENCES
          : Stream.concat(SEQUENCES.stream(), OTHER_COLLECTIONS.stream()).toList();
    } else if (type instanceof DateType && isLenient) {
      return List.of(java.sql.Date.class, java.time.LocalDate.class);
    } else if (type instanceof TimestampType && isLenient) {
      return List.of(java.sql.Timestamp.class, java.time.Instant.class);
    }
    return type instanceof MapType || declared == Row.class ? List.of(declared) : List.of();
  }
}
