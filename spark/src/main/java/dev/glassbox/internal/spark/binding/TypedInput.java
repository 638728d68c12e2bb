package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.types.DataTypes;

/** The object that a typed operator builds of a row, taken apart into arguments. */
public final class TypedInput {
  private static final Expression NO_SOURCE = new Literal(null, DataTypes.NullType);

  private final Expression deserializer;
  private final Optional<ObjectShape> shape;
  private final List<Expression> decoders;
  private final List<Expression> arguments;
  private final boolean interpreted;

  /** With {@code interpreted}, Spark evaluates the deserializer without generating code. */
  public TypedInput(Expression deserializer, boolean interpreted) {
    this.deserializer = deserializer;
    this.shape = ObjectShape.of(deserializer);
    this.decoders = shape.map(ObjectShape::fields).orElse(List.of(deserializer));
    this.arguments = decoders.stream().map(TypedInput::sourceOf).toList();
    this.interpreted = interpreted;
  }

  /** For each field, or for the only value: a column, a cast of one, or a literal. */
  public List<Expression> arguments() {
    return arguments;
  }

  public boolean isSpread() {
    return shape.isPresent();
  }

  public List<SqlType.Slot> slots() {
    List<String> names = shape.map(ObjectShape::names).orElse(List.of("value"));
    return IntStream.range(0, arguments.size())
        .mapToObj(i -> SqlTypes.slot(names.get(i), arguments.get(i)))
        .toList();
  }

  public Binding binding() {
    Deserializers reader = new Deserializers(interpreted);
    if (shape.isEmpty()) {
      return reader.ofValue(deserializer, arguments.get(0));
    }
    List<Integer> ordinals = IntStream.range(0, arguments.size()).boxed().toList();
    List<Binding> fields =
        ordinals.stream()
            .map(i -> reader.ofField(shape.get(), decoders.get(i), arguments.get(i)))
            .toList();
    return shape.get().binding(ordinals, fields);
  }

  /** Whether the object depends on nothing but the arguments. */
  public boolean isComplete() {
    return overArguments().references().isEmpty();
  }

  /** The deserializer, for a row that holds the values of the arguments. */
  public Expression overArguments() {
    return mapDecoders(
        i -> {
          Expression argument = arguments.get(i);
          Expression value = new BoundReference(i, argument.dataType(), argument.nullable());
          return Trees.replace(
              decoders.get(i),
              part -> Optional.of(value).filter(v -> isColumn(part) && part.equals(argument)));
        });
  }

  /** The deserializer that gives null or zero to each field whose argument is not read. */
  public Expression withDefaultsExcept(Set<Integer> read) {
    return mapDecoders(
        i -> read.contains(i) ? decoders.get(i) : SqlTypes.placeholder(decoders.get(i).dataType()));
  }

  private Expression mapDecoders(Function<Integer, Expression> replacement) {
    List<Expression> fields = IntStream.range(0, decoders.size()).boxed().map(replacement).toList();
    return shape.isPresent() ? shape.get().with(fields) : fields.get(0);
  }

  private static Expression sourceOf(Expression decoder) {
    List<Expression> parts = Trees.nodes(decoder);
    return Stream.concat(
            parts.stream().filter(TypedInput::isColumn),
            parts.stream().filter(e -> e instanceof Literal && Leaves.classOf(e) == void.class))
        .findFirst()
        .orElse(NO_SOURCE);
  }

  private static boolean isColumn(Expression part) {
    return part instanceof Attribute || (part instanceof Cast cast && isColumn(cast.child()));
  }
}
