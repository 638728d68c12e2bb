package dev.glassbox.internal.spark.rules;

import dev.glassbox.internal.jvm.Binding;
import dev.glassbox.internal.spark.binding.Leaves;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Adds fields to a narrow read, for a scan that loses a struct if its file has none of the fields
 * asked for. A primitive field of a case class is an anchor: every file has it, or stock Spark
 * fails on its NULL. A struct without one is read whole.
 */
final class Anchors {
  private final Set<List<Integer>> read;

  private Anchors(Set<List<Integer>> read) {
    this.read = new HashSet<>(read);
  }

  /** The paths that are read, and those that keep the argument at this path from being lost. */
  static Set<List<Integer>> addedTo(
      Set<List<Integer>> read, List<Integer> path, DataType type, Binding binding) {
    Anchors anchors = new Anchors(read);
    anchors.hold(path, type, binding);
    return anchors.read;
  }

  private void hold(List<Integer> path, DataType type, Binding binding) {
    if (!(type instanceof StructType struct)) {
      return;
    }
    List<Binding.Property> fields = fieldsOf(binding);
    List<List<Integer>> anchors =
        fields.stream()
            .filter(field -> Leaves.isPrimitive(field.binding()))
            .map(field -> FieldPaths.inner(path, field.ordinal()))
            .toList();
    if (anchors.isEmpty()) {
      readWhole(path, struct);
      return;
    }
    Optional<List<Integer>> free = anchors.stream().filter(read::contains).findFirst();
    read.add(free.orElse(anchors.get(0)));
    for (Binding.Property field : fields) {
      List<Integer> inner = FieldPaths.inner(path, field.ordinal());
      if (FieldPaths.isRead(inner, read)) {
        hold(inner, struct.fields()[field.ordinal()].dataType(), field.binding());
      }
    }
  }

  private void readWhole(List<Integer> path, DataType type) {
    read.add(path);
    StructField[] fields = type instanceof StructType struct ? struct.fields() : new StructField[0];
    for (int i = 0; i < fields.length; i++) {
      readWhole(FieldPaths.inner(path, i), fields[i].dataType());
    }
  }

  private static List<Binding.Property> fieldsOf(Binding binding) {
    if (binding instanceof Binding.NotNull required) {
      return fieldsOf(required.value());
    } else if (binding instanceof Binding.Optional option) {
      return fieldsOf(option.value());
    }
    return binding instanceof Binding.Product product ? product.fields() : List.of();
  }
}
