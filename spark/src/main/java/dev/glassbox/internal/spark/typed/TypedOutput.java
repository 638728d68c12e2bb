package dev.glassbox.internal.spark.typed;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.binding.Serializers;
import dev.glassbox.internal.spark.binding.SqlTypes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * What fused typed operators give for one row.
 *
 * @param serializers make the columns of the last function's result
 */
public record TypedOutput(Form form, List<Expression> serializers) {
  static final TypedOutput VERDICT = new TypedOutput(Form.VERDICT, List.of());

  /** The shape of the kernel's results. */
  public enum Form {
    /** One boolean. */
    VERDICT,
    /** The columns, and then whether there is a row at all. */
    ROW,
    /** An array with an {@link #elementType} for each row, or NULL for none. */
    ELEMENTS
  }

  /** The columns, as a struct. */
  public StructType rowType() {
    StructField[] fields = new StructField[serializers.size()];
    Arrays.setAll(
        fields,
        i ->
            DataTypes.createStructField(
                "_" + (i + 1), serializers.get(i).dataType(), serializers.get(i).nullable()));
    return new StructType(fields);
  }

  /** Whether the result is itself the only column, and not an object whose fields are columns. */
  public boolean isOneValue() {
    return serializers.size() == 1
        && !(Serializers.ofValue(serializers.get(0)) instanceof Binding.Unknown);
  }

  public DataType elementType() {
    return isOneValue() ? serializers.get(0).dataType() : rowType();
  }

  public boolean elementIsNullable() {
    return isOneValue() && serializers.get(0).nullable();
  }

  List<SqlType.Slot> slots() {
    SqlType.Slot verdict = new SqlType.Slot("kept", SqlType.Scalar.BOOLEAN, false);
    return switch (form) {
      case VERDICT -> List.of(verdict);
      case ROW ->
          Stream.concat(
                  ((SqlType.Struct) SqlTypes.of(rowType())).fields().stream(), Stream.of(verdict))
              .toList();
      case ELEMENTS ->
          List.of(
              new SqlType.Slot(
                  "rows",
                  new SqlType.Array(SqlTypes.of(elementType()), elementIsNullable()),
                  true));
    };
  }

  Binding binding() {
    return switch (form) {
      case VERDICT -> new Binding.Leaf(Boolean.class.getName());
      case ROW -> new Binding.Optional(objectBinding());
      case ELEMENTS ->
          new Binding.Optional(new Binding.Sequence("scala.collection.Iterator", objectBinding()));
    };
  }

  private Binding objectBinding() {
    if (isOneValue()) {
      return Serializers.ofValue(serializers.get(0));
    }
    return Serializers.ofFields(serializers)
        .orElseGet(() -> new Binding.Unknown(rowType().catalogString()));
  }
}
