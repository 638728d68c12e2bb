package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.GetStructField;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.objects.AssertNotNull;
import org.apache.spark.sql.catalyst.expressions.objects.CatalystToExternalMap;
import org.apache.spark.sql.catalyst.expressions.objects.Invoke;
import org.apache.spark.sql.catalyst.expressions.objects.MapObjects;
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke;
import org.apache.spark.sql.catalyst.expressions.objects.WrapOption;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StructType;

/** Reads a resolved deserializer: the expression that makes an object of Spark's values. */
final class Deserializers {
  private static final Set<String> DECIMAL_DECODERS =
      Set.of("toJavaBigDecimal", "toBigDecimal", "toJavaBigInteger", "toScalaBigInt");

  private final boolean interpreted;

  Deserializers(boolean interpreted) {
    this.interpreted = interpreted;
  }

  /** How {@code decoder} makes an object of {@code source}, which is one of its parts. */
  Binding ofValue(Expression decoder, Expression source) {
    return recognise(decoder, source).orElseGet(() -> Leaves.unknown(decoder.dataType()));
  }

  /**
   * How {@code decoder} makes a product, a bean or a row of the fields of a struct.
   *
   * @param ordinalOf which field an expression reads, if it is such a read
   */
  Binding ofStruct(
      Expression decoder, StructType struct, Function<Expression, Optional<Integer>> ordinalOf) {
    Optional<ObjectShape> shape = ObjectShape.of(decoder);
    if (shape.isEmpty() || !shape.get().hasNamesOf(struct)) {
      return Leaves.unknown(decoder.dataType());
    }
    List<Integer> ordinals = new ArrayList<>();
    List<Binding> bindings = new ArrayList<>();
    for (Expression field : shape.get().fields()) {
      Optional<Expression> source =
          Trees.nodes(field).stream().filter(e -> ordinalOf.apply(e).isPresent()).findFirst();
      if (source.isEmpty()) {
        return Leaves.unknown(decoder.dataType());
      }
      ordinals.add(source.flatMap(ordinalOf).orElseThrow());
      bindings.add(ofField(shape.get(), field, source.get()));
    }
    return shape.get().binding(ordinals, bindings);
  }

  Binding ofField(ObjectShape owner, Expression decoder, Expression source) {
    if (!owner.isRow()) {
      return ofValue(decoder, source);
    }
    if (decoder instanceof If test && isNullAt(test.predicate(), source) && givesNull(test)) {
      return boxed(test.falseValue(), source);
    }
    return boxed(decoder, source);
  }

  /** Where a value is kept as an object, a primitive is boxed and may be null. */
  private Binding boxed(Expression decoder, Expression source) {
    return Leaves.primitive(source.dataType())
        .filter(primitive -> decoder.equals(source))
        .map(primitive -> Leaves.of(primitive.box()))
        .orElseGet(() -> ofValue(decoder, source));
  }

  private Optional<Binding> recognise(Expression decoder, Expression source) {
    if (decoder.equals(source)) {
      return unconverted(source.dataType());
    } else if (decoder instanceof AssertNotNull check) {
      return recognise(check.child(), source).map(Deserializers::notNull);
    } else if (decoder instanceof WrapOption option) {
      return Optional.of(new Binding.Optional(boxed(option.child(), source)));
    } else if (decoder instanceof StaticInvoke call) {
      return ofStaticCall(call, source);
    } else if (decoder instanceof Invoke call) {
      return ofCall(call, source);
    } else if (decoder instanceof MapObjects loop && loop.inputData().equals(source)) {
      return Scala.optional(loop.customCollectionCls())
          .flatMap(declared -> CollectionClasses.sequence(declared, interpreted))
          .map(built -> new Binding.Sequence(built, element(loop)));
    } else if (decoder instanceof CatalystToExternalMap map) {
      return ofMap(map, source);
    } else if (decoder instanceof If test) {
      return test.predicate().equals(new IsNull(source)) && givesNull(test)
          ? ofNestedStruct(test.falseValue(), source)
          : Optional.empty();
    }
    return source.nullable() ? Optional.empty() : ofNestedStruct(decoder, source);
  }

  private Optional<Binding> ofNestedStruct(Expression decoder, Expression source) {
    if (!(source.dataType() instanceof StructType struct)) {
      return Optional.empty();
    }
    return Optional.of(
        ofStruct(
            decoder,
            struct,
            part ->
                part instanceof GetStructField field && field.child().equals(source)
                    ? Optional.of(field.ordinal())
                    : Optional.empty()));
  }

  private Optional<Binding> ofStaticCall(StaticInvoke call, Expression source) {
    List<Expression> arguments = Trees.children(call);
    if (arguments.size() != 1) {
      return Optional.empty();
    }
    Expression argument = arguments.get(0);
    Class<?> made = Leaves.classOf(call);
    boolean known;
    if (call.functionName().equals("valueOf") && call.staticObject() == made) {
      known =
          made.isEnum()
              ? ofValue(argument, source).equals(Leaves.STRING)
              : argument.equals(source)
                  && Leaves.primitive(source.dataType()).filter(p -> p.box() == made).isPresent();
    } else {
      known =
          Leaves.isOwnedBy(call, "DateTimeUtils")
              && argument.equals(source)
              && source.dataType().equals(Leaves.TIME_DECODERS.get(call.functionName()));
    }
    return known ? Optional.of(Leaves.of(made)) : Optional.empty();
  }

  private Optional<Binding> ofCall(Invoke call, Expression source) {
    String method = call.functionName();
    Class<?> made = Leaves.classOf(call);
    Expression target = call.targetObject();
    DataType type = source.dataType();
    if (made.isArray()) {
      return ofArray(call, source).map(element -> new Binding.Sequence(made.getName(), element));
    }
    if (SqlTypes.isMlVector(type)) {
      boolean known =
          method.equals("deserialize")
              && Leaves.classOf(target) == type.getClass()
              && Trees.children(call).equals(List.of(target, source));
      return known ? Optional.of(Leaves.vector(type)) : Optional.empty();
    }
    boolean known =
        type instanceof DecimalType
            ? DECIMAL_DECODERS.contains(method)
            : method.equals("toString") && type.equals(DataTypes.StringType);
    return known && target.equals(source) ? Optional.of(Leaves.of(made)) : Optional.empty();
  }

  /** The element of a JVM array, which is taken from Spark's array after a loop over it, if any. */
  private Optional<Binding> ofArray(Invoke call, Expression source) {
    Class<?> component = Leaves.classOf(call).getComponentType();
    String expected = component.isPrimitive() ? "to" + component + "Array" : "array";
    // The interpreter gives an Object[], whatever the function declares.
    if (!call.functionName().equalsIgnoreCase(expected)
        || (interpreted && !component.isPrimitive())) {
      return Optional.empty();
    }
    if (call.targetObject() instanceof MapObjects loop) {
      return loop.customCollectionCls().isEmpty() && loop.inputData().equals(source)
          ? Optional.of(element(loop))
          : Optional.empty();
    }
    return call.targetObject().equals(source) && source.dataType() instanceof ArrayType array
        ? unboxed(array.elementType())
        : Optional.empty();
  }

  private Optional<Binding> ofMap(CatalystToExternalMap map, Expression source) {
    if (!map.inputData().equals(source) || !CollectionClasses.isImmutableMap(map.collClass())) {
      return Optional.empty();
    }
    return Optional.of(
        new Binding.Mapping(
            CollectionClasses.IMMUTABLE_MAP,
            boxed(map.keyLambdaFunction(), map.keyLoopVar()),
            boxed(map.valueLambdaFunction(), map.valueLoopVar())));
  }

  private Binding element(MapObjects loop) {
    return ofValue(loop.lambdaFunction(), loop.loopVar());
  }

  private static Optional<Binding> unconverted(DataType type) {
    if (type instanceof DecimalType) {
      return Optional.of(Leaves.of(Decimal.class));
    }
    return type.equals(DataTypes.BinaryType) ? Optional.of(Leaves.of(byte[].class)) : unboxed(type);
  }

  private static Optional<Binding> unboxed(DataType type) {
    return Leaves.primitive(type)
        .map(primitive -> new Binding.Leaf(primitive.type().getName(), Binding.OnNull.REPLAY));
  }

  private static Binding notNull(Binding binding) {
    return binding instanceof Binding.Leaf leaf
        ? new Binding.Leaf(leaf.className(), Binding.OnNull.REPLAY)
        : new Binding.NotNull(binding);
  }

  private static boolean givesNull(If test) {
    return test.trueValue() instanceof Literal literal && literal.value() == null;
  }

  private static boolean isNullAt(Expression test, Expression source) {
    return test instanceof Invoke call
        && call.functionName().equals("isNullAt")
        && source instanceof GetStructField field
        && Trees.children(call)
            .equals(List.of(field.child(), new Literal(field.ordinal(), DataTypes.IntegerType)));
  }
}
