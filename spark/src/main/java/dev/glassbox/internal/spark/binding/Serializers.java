package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.CheckOverflow;
import org.apache.spark.sql.catalyst.expressions.CreateNamedStruct;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.If;
import org.apache.spark.sql.catalyst.expressions.IsNull;
import org.apache.spark.sql.catalyst.expressions.KnownNotNull;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.expressions.objects.AssertNotNull;
import org.apache.spark.sql.catalyst.expressions.objects.ExternalMapToCatalyst;
import org.apache.spark.sql.catalyst.expressions.objects.GetExternalRowField;
import org.apache.spark.sql.catalyst.expressions.objects.Invoke;
import org.apache.spark.sql.catalyst.expressions.objects.MapObjects;
import org.apache.spark.sql.catalyst.expressions.objects.StaticInvoke;
import org.apache.spark.sql.catalyst.expressions.objects.UnwrapOption;
import org.apache.spark.sql.catalyst.expressions.objects.ValidateExternalType;
import org.apache.spark.sql.types.DataTypes;
import scala.collection.Seq;

/** Reads a serializer: the expression that makes Spark's values of an object. */
public final class Serializers {
  private static final Set<String> UNBOXERS =
      Set.of(
          "booleanValue",
          "byteValue",
          "shortValue",
          "intValue",
          "longValue",
          "floatValue",
          "doubleValue");

  /** An encoding of the object that {@code source} gives. */
  private record Encoding(Expression source, Binding binding) {}

  private Serializers() {}

  /** How one value is made of the serializer's input. */
  public static Binding ofValue(Expression serializer) {
    return recognise(serializer)
        .filter(encoding -> encoding.source() instanceof BoundReference)
        .map(Encoding::binding)
        .orElseGet(() -> Leaves.unknown(serializer.dataType()));
  }

  /** How several columns are made of the fields of the serializers' input, if that is so. */
  public static Optional<Binding> ofFields(List<Expression> serializers) {
    if (serializers.isEmpty()) {
      return Optional.of(new Binding.Product(Object.class.getName(), List.of()));
    }
    return ofStruct(serializers)
        .filter(encoding -> encoding.source() instanceof BoundReference)
        .map(Encoding::binding);
  }

  private static Optional<Encoding> recognise(Expression encoder) {
    return ofOutermost(withoutNullChecks(encoder)).map(Serializers::withWrappers);
  }

  /** Moves from the object that is encoded to the one that holds it in an option, if any. */
  private static Encoding withWrappers(Encoding encoding) {
    Expression source = withoutNullChecks(encoding.source());
    if (source instanceof UnwrapOption option) {
      return withWrappers(new Encoding(option.child(), new Binding.Optional(encoding.binding())));
    } else if (source instanceof ValidateExternalType check) {
      return withWrappers(
          new Encoding(check.child(), ExternalTypes.checked(check, encoding.binding())));
    }
    return new Encoding(source, encoding.binding());
  }

  /** A null that these reject is one that the result's type rejects too, so it is replayed. */
  private static Expression withoutNullChecks(Expression expression) {
    if (expression instanceof AssertNotNull check) {
      return withoutNullChecks(check.child());
    }
    return expression instanceof KnownNotNull known ? withoutNullChecks(known.child()) : expression;
  }

  private static Optional<Encoding> ofOutermost(Expression encoder) {
    if (encoder instanceof If test) {
      return ofConditional(test);
    } else if (encoder instanceof CreateNamedStruct struct) {
      return ofStruct(Trees.sequence(struct, "valExprs"));
    } else if (encoder instanceof CheckOverflow check) {
      return ofDecimal(check.child());
    } else if (encoder instanceof StaticInvoke call) {
      return ofStaticCall(call);
    } else if (encoder instanceof MapObjects loop) {
      return ofSequence(loop);
    } else if (encoder instanceof ExternalMapToCatalyst map) {
      return Optional.of(
          new Encoding(
              map.inputData(),
              new Binding.Mapping(
                  Leaves.classOf(map.inputData()).getName(),
                  ofPart(map.keyConverter(), map.keyLoopVar()),
                  ofPart(map.valueConverter(), map.valueLoopVar()))));
    } else if (encoder instanceof Invoke call && isUnboxing(call)) {
      return leaf(call.targetObject());
    } else if (encoder instanceof Invoke call && isVectorEncoding(call)) {
      return Optional.of(new Encoding(Trees.children(call).get(1), Leaves.vector(call.dataType())));
    } else if (encoder.dataType().equals(DataTypes.BinaryType)) {
      return Optional.of(new Encoding(encoder, Leaves.of(byte[].class)));
    }
    return Leaves.primitive(encoder.dataType())
        .map(primitive -> new Encoding(encoder, Leaves.of(primitive.type())));
  }

  private static Optional<Encoding> ofConditional(If test) {
    boolean givesNull = test.trueValue() instanceof Literal literal && literal.value() == null;
    if (givesNull && test.predicate() instanceof IsNull check) {
      return ofOutermost(withoutNullChecks(test.falseValue()))
          .filter(encoding -> encoding.source().equals(withoutNullChecks(check.child())));
    }
    // A row's field is tested with isNullAt. A lenient encoder tests with isInstance for a
    // primitive array, which the binding of the other branch leaves to a replay.
    boolean known =
        test.predicate() instanceof Invoke call
            && call.functionName().equals(givesNull ? "isNullAt" : "isInstance");
    return known ? ofOutermost(withoutNullChecks(test.falseValue())) : Optional.empty();
  }

  private static Optional<Encoding> ofStruct(List<Expression> fields) {
    Set<Expression> owners = new HashSet<>();
    List<Binding.Property> properties = new ArrayList<>();
    for (Expression field : fields) {
      int ordinal = properties.size();
      Optional<Encoding> encoding = recognise(field);
      Expression read = encoding.map(Encoding::source).orElse(null);
      String accessor;
      if (read instanceof GetExternalRowField get && get.index() == ordinal) {
        accessor = "get";
      } else if (read instanceof Invoke call && Trees.children(call).size() == 1) {
        accessor = scala.reflect.NameTransformer.encode(call.functionName());
      } else {
        return Optional.empty();
      }
      owners.add(withoutNullChecks(Trees.children(read).get(0)));
      properties.add(new Binding.Property(ordinal, accessor, encoding.orElseThrow().binding()));
    }
    if (owners.size() != 1) {
      return Optional.empty();
    }
    Expression owner = owners.iterator().next();
    return Optional.of(new Encoding(owner, structOf(Leaves.classOf(owner), properties)));
  }

  private static Binding structOf(Class<?> type, List<Binding.Property> properties) {
    if (type == Row.class) {
      return new Binding.Row(properties.stream().map(Binding.Property::binding).toList());
    }
    return scala.Product.class.isAssignableFrom(type)
        ? new Binding.Product(type.getName(), properties)
        : new Binding.Bean(type.getName(), properties);
  }

  private static Optional<Encoding> ofDecimal(Expression encoder) {
    return encoder instanceof StaticInvoke call
            && Leaves.isOwnedBy(call, "Decimal")
            && Set.of("apply", "fromDecimal").contains(call.functionName())
        ? leaf(Trees.children(call).get(0))
        : Optional.empty();
  }

  private static Optional<Encoding> ofStaticCall(StaticInvoke call) {
    List<Expression> arguments = Trees.children(call);
    if (arguments.size() != 1) {
      return Optional.empty();
    }
    Expression argument = arguments.get(0);
    String method = call.functionName();
    if (Leaves.isOwnedBy(call, "UTF8String") && method.equals("fromString")) {
      return argument instanceof Invoke name
              && name.functionName().equals("name")
              && Leaves.classOf(name.targetObject()).isEnum()
          ? leaf(name.targetObject())
          : Optional.of(new Encoding(argument, Leaves.STRING));
    } else if (Leaves.isOwnedBy(call, "UnsafeArrayData") && method.equals("fromPrimitiveArray")) {
      Class<?> array = Leaves.classOf(argument);
      return Optional.ofNullable(array.getComponentType())
          .map(element -> new Binding.Sequence(array.getName(), Leaves.of(element)))
          .map(binding -> new Encoding(argument, binding));
    }
    return Leaves.isOwnedBy(call, "DateTimeUtils") && Leaves.TIME_ENCODERS.contains(method)
        ? leaf(argument)
        : Optional.empty();
  }

  private static Optional<Encoding> ofSequence(MapObjects loop) {
    if (loop.customCollectionCls().isDefined()) {
      return Optional.empty();
    }
    Expression source =
        loop.inputData() instanceof Invoke call
                && call.functionName().equals("toSeq")
                && scala.collection.Set.class.isAssignableFrom(Leaves.classOf(call.targetObject()))
            ? call.targetObject()
            : loop.inputData();
    // Of the classes that a lenient encoder accepts, only this one is certain to work.
    Class<?> declared = Leaves.classOf(source) == Object.class ? Seq.class : Leaves.classOf(source);
    Binding element = ofPart(loop.lambdaFunction(), loop.loopVar());
    return Optional.of(new Encoding(source, new Binding.Sequence(declared.getName(), element)));
  }

  private static Binding ofPart(Expression encoder, Expression variable) {
    return recognise(encoder)
        .filter(encoding -> encoding.source().equals(variable))
        .map(Encoding::binding)
        .orElseGet(() -> Leaves.unknown(encoder.dataType()));
  }

  private static boolean isUnboxing(Invoke call) {
    return UNBOXERS.contains(call.functionName())
        && Leaves.primitive(call.dataType())
            .filter(primitive -> primitive.box() == Leaves.classOf(call.targetObject()))
            .isPresent();
  }

  private static boolean isVectorEncoding(Invoke call) {
    return SqlTypes.isMlVector(call.dataType()) && call.functionName().equals("serialize");
  }

  private static Optional<Encoding> leaf(Expression source) {
    return Optional.of(new Encoding(source, Leaves.of(Leaves.classOf(source))));
  }
}
