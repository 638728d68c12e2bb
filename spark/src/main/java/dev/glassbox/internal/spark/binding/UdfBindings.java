package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.Settings;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Option;

/** Chooses between an encoder and a converter for each value, as {@code ScalaUDF} does. */
public final class UdfBindings {
  private UdfBindings() {}

  public static List<Binding> parameters(ScalaUDF udf) {
    List<Expression> arguments = Trees.children(udf);
    List<Option<ExpressionEncoder<?>>> encoders = Trees.sequence(udf, "inputEncoders");
    List<Boolean> primitives = Trees.sequence(udf, "inputPrimitives");
    List<Binding> bindings = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      DataType type = arguments.get(i).dataType();
      boolean converted = encoders.isEmpty() || encoders.get(i).isEmpty() || primitives.get(i);
      bindings.add(converted ? Converters.toFunction(type) : decoded(encoders.get(i).get(), type));
    }
    return bindings;
  }

  public static Binding result(ScalaUDF udf) {
    if (udf.outputEncoder().isEmpty()) {
      return Converters.fromFunction(udf.dataType());
    }
    Expression serializer = udf.outputEncoder().get().objSerializer();
    return DataType.equalsStructurally(serializer.dataType(), udf.dataType(), true)
        ? new Binding.Copied(Serializers.ofValue(serializer))
        : Leaves.unknown(udf.dataType());
  }

  private static Binding decoded(ExpressionEncoder<?> encoder, DataType type) {
    Deserializers reader = new Deserializers(Settings.interpreted());
    Expression deserializer = encoder.objDeserializer();
    List<BoundReference> inputs =
        Trees.nodes(deserializer).stream()
            .filter(BoundReference.class::isInstance)
            .map(BoundReference.class::cast)
            .toList();
    // An encoder that was resolved for another type reads the value in ways of its own.
    if (!encoder.isSerializedAsStructForTopLevel()) {
      return !inputs.isEmpty() && fits(inputs.get(0), type)
          ? reader.ofValue(deserializer, inputs.get(0))
          : Leaves.unknown(deserializer.dataType());
    }
    StructField[] declared = encoder.schema().fields();
    boolean isValueClass = declared.length == 1 && declared[0].dataType().equals(type);
    if (isValueClass
        || !(type instanceof StructType struct)
        || !inputs.stream().allMatch(input -> fitsField(input, struct))) {
      return Leaves.unknown(deserializer.dataType());
    }
    // The deserializer takes the struct as its row, and fails if that is NULL.
    return new Binding.NotNull(
        reader.ofStruct(
            deserializer,
            struct,
            part ->
                part instanceof BoundReference input
                    ? Optional.of(input.ordinal())
                    : Optional.empty()));
  }

  private static boolean fitsField(BoundReference input, StructType struct) {
    return input.ordinal() < struct.length()
        && fits(input, struct.fields()[input.ordinal()].dataType());
  }

  private static boolean fits(BoundReference input, DataType type) {
    return DataType.equalsStructurally(input.dataType(), type, true);
  }
}
