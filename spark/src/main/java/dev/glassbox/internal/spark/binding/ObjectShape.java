package dev.glassbox.internal.spark.binding;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.objects.CreateExternalRow;
import org.apache.spark.sql.catalyst.expressions.objects.InitializeJavaBean;
import org.apache.spark.sql.catalyst.expressions.objects.NewInstance;
import org.apache.spark.sql.types.StructType;

/**
 * The outermost step of a deserializer that builds a product, a bean or a row.
 *
 * @param fields the deserializer of each field, in the order in which Spark evaluates them
 */
record ObjectShape(Expression builder, List<Expression> fields) {
  static Optional<ObjectShape> of(Expression decoder) {
    List<Expression> children = Trees.children(decoder);
    if (decoder instanceof CreateExternalRow
        || (decoder instanceof NewInstance product && hasOneSuchConstructor(product))) {
      return Optional.of(new ObjectShape(decoder, children));
    }
    if (decoder instanceof InitializeJavaBean bean && bean.beanInstance() instanceof NewInstance) {
      return Optional.of(new ObjectShape(decoder, children.subList(1, children.size())));
    }
    return Optional.empty();
  }

  boolean isRow() {
    return builder instanceof CreateExternalRow;
  }

  /** The names by which a function may ask for the fields of a row; else their positions. */
  List<String> names() {
    return builder instanceof CreateExternalRow row
        ? List.of(row.schema().fieldNames())
        : IntStream.rangeClosed(1, fields.size()).mapToObj(i -> "_" + i).toList();
  }

  boolean hasNamesOf(StructType struct) {
    return !isRow() || names().equals(List.of(struct.fieldNames()));
  }

  /** The same builder over other fields. */
  Expression with(List<Expression> replacements) {
    List<Expression> children = Trees.children(builder);
    children.subList(children.size() - fields.size(), children.size()).clear();
    children.addAll(replacements);
    return Trees.withChildren(builder, children);
  }

  Binding binding(List<Integer> ordinals, List<Binding> bindings) {
    if (isRow()) {
      boolean inOrder = IntStream.range(0, ordinals.size()).allMatch(i -> ordinals.get(i) == i);
      return inOrder ? new Binding.Row(bindings) : Leaves.unknown(builder.dataType());
    }
    List<String> accessors = builder instanceof InitializeJavaBean bean ? setters(bean) : names();
    List<Binding.Property> properties = new ArrayList<>();
    for (int i = 0; i < bindings.size(); i++) {
      properties.add(new Binding.Property(ordinals.get(i), accessors.get(i), bindings.get(i)));
    }
    String className = Leaves.classOf(builder).getName();
    return builder instanceof InitializeJavaBean
        ? new Binding.Bean(className, properties)
        : new Binding.Product(className, properties);
  }

  private static List<String> setters(InitializeJavaBean bean) {
    List<String> names = new ArrayList<>();
    for (var keys = bean.setters().keysIterator(); keys.hasNext(); ) {
      names.add(keys.next());
    }
    return names;
  }

  /** A binding names no constructor, so there must be no choice. */
  private static boolean hasOneSuchConstructor(NewInstance product) {
    int count = Trees.children(product).size() + (product.outerPointer().isDefined() ? 1 : 0);
    return Arrays.stream(product.cls().getConstructors())
            .filter(constructor -> constructor.getParameterCount() == count)
            .count()
        == 1;
  }
}
