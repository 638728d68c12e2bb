package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.ir.solver.Column;
import dev.glassbox.internal.ir.solver.Trust;
import dev.glassbox.internal.ir.solver.Values;
import dev.glassbox.internal.spark.compat.Reflection;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.catalog.HiveTableRelation;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.columnar.InMemoryRelation;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.apache.spark.sql.execution.datasources.jdbc.JDBCOptions;
import org.apache.spark.sql.execution.datasources.jdbc.JDBCRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.execution.datasources.v2.FileTable;
import org.apache.spark.sql.execution.datasources.v2.jdbc.JDBCTable;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** A scan that a filter can make cheaper, with the {@link Reader} of each of its columns. */
public final class Source implements Trust {
  private static final String FILE_SOURCES = "org.apache.spark.sql.execution.datasources.";

  private static final Set<String> PARSED_FORMATS = Set.of("csv", "json", "xml");

  private record Scanned(DataType type, Reader reader) {}

  private final Map<Long, Scanned> columns = new HashMap<>();
  private final Set<ExprId> partitionColumns = new HashSet<>();

  private Source(LogicalPlan scan, Reader ofData, StructType partitions, Reader ofPartitions) {
    for (Attribute column : Trees.output(scan)) {
      boolean isPartition =
          Arrays.stream(partitions.fieldNames()).anyMatch(column.name()::equalsIgnoreCase);
      if (isPartition) {
        partitionColumns.add(column.exprId());
      }
      if (!column.metadata().contains("__metadata_col")) {
        columns.put(
            column.exprId().id(),
            new Scanned(column.dataType(), isPartition ? ofPartitions : ofData));
      }
    }
  }

  static Optional<Source> of(LogicalPlan scan) {
    Object origin;
    if (scan instanceof LogicalRelation relation) {
      origin = relation.relation();
    } else if (scan instanceof DataSourceV2Relation relation) {
      origin = relation.table();
      if (origin instanceof FileTable table) {
        Reader reader = ofFiles(table, Optional.ofNullable(relation.options().get("mode")));
        return Optional.of(
            new Source(scan, reader, table.fileIndex().partitionSchema(), Reader.FOLDERS));
      }
    } else if (scan instanceof HiveTableRelation table) {
      return Optional.of(
          new Source(scan, Reader.NONE, table.tableMeta().partitionSchema(), Reader.PLAIN));
    } else if (scan instanceof InMemoryRelation) {
      origin = scan;
    } else {
      return Optional.empty();
    }
    return Optional.of(
        origin instanceof HadoopFsRelation files
            ? ofFiles(scan, files)
            : new Source(scan, ofOther(origin), new StructType(), Reader.NONE));
  }

  /**
   * Whether this is a scan in which the columns that are read decide which records are malformed.
   */
  public static boolean parsesRecords(LogicalPlan scan) {
    if (scan instanceof LogicalRelation table
        && table.relation() instanceof HadoopFsRelation files) {
      return PARSED_FORMATS.contains(nameOf(files.fileFormat()));
    }
    return scan instanceof DataSourceV2Relation relation
        && PARSED_FORMATS.contains(nameOf(relation.table()));
  }

  Set<ExprId> partitionColumns() {
    return partitionColumns;
  }

  @Override
  public Optional<Values> widen(Column column, Values values) {
    return Optional.ofNullable(columns.get(column.id()))
        .filter(scanned -> hasField(scanned.type, column.path()))
        .flatMap(scanned -> scanned.reader.widen(column.type(), values));
  }

  /** An ML vector is a struct to a graph, but not to SQL. */
  private static boolean hasField(DataType type, List<Integer> path) {
    return path.isEmpty()
        || (type instanceof StructType struct
            && hasField(struct.fields()[path.get(0)].dataType(), path.subList(1, path.size())));
  }

  private static Source ofFiles(LogicalPlan scan, HadoopFsRelation files) {
    Optional<String> mode =
        Scala.<Tuple2<String, String>>list(Reflection.call(files.options(), "toList")).stream()
            .filter(option -> option._1().equalsIgnoreCase("mode"))
            .map(Tuple2::_2)
            .findAny();
    boolean listedBySpark = files.location() instanceof PartitioningAwareFileIndex;
    return new Source(
        scan,
        ofFiles(files.fileFormat(), mode),
        files.partitionSchema(),
        listedBySpark ? Reader.FOLDERS : Reader.PLAIN);
  }

  /** A format is known by its package, which is the same for V1 and V2. */
  private static String nameOf(Object format) {
    String name = format.getClass().getPackageName();
    return name.replace(FILE_SOURCES + "v2.", "").replace(FILE_SOURCES, "");
  }

  private static Reader ofFiles(Object format, Optional<String> mode) {
    // A record that is dropped while it is parsed no longer fails the query.
    if (mode.filter("FAILFAST"::equalsIgnoreCase).isPresent()) {
      return Reader.NONE;
    }
    return switch (nameOf(format)) {
      case "parquet", "csv" -> Reader.EXACT;
      case "json" -> Reader.JSON;
      case "orc" -> Reader.PLAIN;
      default -> Reader.INTEGERS;
    };
  }

  /** With {@code customSchema}, what Spark reads as an integer need not be one in the database. */
  private static Reader ofOther(Object origin) {
    boolean isJdbc = origin instanceof JDBCRelation || origin instanceof JDBCTable;
    return isJdbc
            && ((JDBCOptions) Reflection.call(origin, "jdbcOptions")).customSchema().isDefined()
        ? Reader.NONE
        : Reader.INTEGERS;
  }
}
