package dev.glassbox.internal.harness;

import dev.glassbox.internal.spark.compat.Scala;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.analysis.SimpleAnalyzer$;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ScalaUDF;
import org.apache.spark.sql.catalyst.types.DataTypeUtils;
import org.apache.spark.sql.expressions.SparkUserDefinedFunction;
import org.apache.spark.sql.expressions.UserDefinedFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** A function under test, with what Spark would know of its types. */
public final class Subject {
  private static final Map<List<Object>, ExpressionEncoder<?>> RESOLVED = new HashMap<>();

  private final Object function;
  private final List<Option<ExpressionEncoder<?>>> encoders;
  private final @Nullable Signature signature;

  private Subject(
      Object function, List<Option<ExpressionEncoder<?>>> encoders, @Nullable Signature signature) {
    this.function = function;
    this.encoders = encoders;
    this.signature = signature;
  }

  /** The encoders are those of the arguments, and then that of the result. */
  public static Subject ofScala(Object function, List<Option<ExpressionEncoder<?>>> encoders) {
    return new Subject(function, encoders, null);
  }

  static Subject ofJava(UserDefinedFunction udf, Signature signature) {
    return new Subject(
        ((SparkUserDefinedFunction) udf).f(),
        Collections.nCopies(signature.arguments().size() + 1, Option.empty()),
        signature);
  }

  /** The copy that a task would get, if the function can be serialised. */
  Subject shipped() {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(function);
      }
      Object copy =
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      return new Subject(copy, encoders, signature);
    } catch (IOException | ClassNotFoundException notSerialisable) {
      return this;
    }
  }

  /** The call as the analyser leaves it, on columns in which everything may be NULL. */
  ScalaUDF call(Plan plan) {
    Signature declared = signature != null ? signature : plan.signature;
    int arity = encoders.size() - 1;
    List<Expression> columns = new ArrayList<>();
    List<Option<ExpressionEncoder<?>>> decoders = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      Option<ExpressionEncoder<?>> encoder = encoders.get(i);
      DataType type = declared != null ? declared.arguments().get(i) : typeOf(encoder).asNullable();
      // Spark never passes NULL to a primitive parameter.
      columns.add(new BoundReference(i, type, isNullable(encoder)));
      decoders.add(encoder.isEmpty() ? encoder : Option.apply(resolved(encoder.get(), type)));
    }
    Option<ExpressionEncoder<?>> result = encoders.get(arity);
    return new ScalaUDF(
        function,
        result.isEmpty() && declared != null ? declared.result() : typeOf(result),
        Scala.seq(columns),
        Scala.seq(decoders),
        result,
        Option.empty(),
        isNullable(result),
        /* udfDeterministic= */ true);
  }

  private static DataType typeOf(Option<ExpressionEncoder<?>> encoder) {
    if (encoder.isEmpty()) {
      throw new IllegalArgumentException("Spark has no encoder for a type here: add types(...)");
    }
    return encoder.get().objSerializer().dataType();
  }

  private static boolean isNullable(Option<ExpressionEncoder<?>> encoder) {
    return encoder.isEmpty() || !encoder.get().clsTag().runtimeClass().isPrimitive();
  }

  private static ExpressionEncoder<?> resolved(ExpressionEncoder<?> encoder, DataType type) {
    StructType columns =
        encoder.isSerializedAsStructForTopLevel()
            ? (StructType) type
            : new StructType().add("input", type);
    return RESOLVED.computeIfAbsent(
        List.of(encoder, type),
        key -> encoder.resolveAndBind(Scala.seq(attributes(columns)), SimpleAnalyzer$.MODULE$));
  }

  private static List<Attribute> attributes(StructType columns) {
    List<Attribute> attributes = new ArrayList<>();
    for (StructField column : columns.fields()) {
      attributes.add(DataTypeUtils.toAttribute(column));
    }
    return attributes;
  }
}
