package dev.glassbox.internal.ir.solver;

import dev.glassbox.internal.ir.SqlType;
import java.util.ArrayList;
import java.util.List;

/**
 * A column, or a field inside a struct column. A field of a NULL struct is NULL.
 *
 * @param id the caller's name for the top-level column
 * @param path the position of the field in each struct on the way
 */
public record Column(long id, List<Integer> path, SqlType type) {
  public Column {
    path = List.copyOf(path);
  }

  public Column(long id, SqlType type) {
    this(id, List.of(), type);
  }

  public Column field(int ordinal) {
    List<Integer> longer = new ArrayList<>(path);
    longer.add(ordinal);
    return new Column(id, longer, ((SqlType.Struct) type).fields().get(ordinal).type());
  }

  boolean isInside(Column struct) {
    int depth = struct.path.size();
    return id == struct.id && path.size() > depth && path.subList(0, depth).equals(struct.path);
  }
}
