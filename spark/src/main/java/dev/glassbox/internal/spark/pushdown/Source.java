package dev.glassbox.internal.spark.pushdown;

import static java.util.Objects.requireNonNull;

import dev.glassbox.internal.ir.solver.Column;
import dev.glassbox.internal.ir.solver.RowFilter;
import dev.glassbox.internal.spark.compat.Reflection;
import dev.glassbox.internal.spark.compat.Scala;
import dev.glassbox.internal.spark.compat.SparkVersion;
import dev.glassbox.internal.spark.compat.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.catalyst.catalog.HiveTableRelation;
import org.apache.spark.sql.catalyst.expressions.Attribute;
import org.apache.spark.sql.catalyst.expressions.EqualTo;
import org.apache.spark.sql.catalyst.expressions.ExprId;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.Literal;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.columnar.InMemoryRelation;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.apache.spark.sql.execution.datasources.jdbc.JDBCOptions;
import org.apache.spark.sql.execution.datasources.jdbc.JDBCRelation;
import org.apache.spark.sql.execution.datasources.parquet.ParquetFileFormat;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.execution.datasources.v2.FileTable;
import org.apache.spark.sql.execution.datasources.v2.jdbc.JDBCTable;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** A scan that a filter can make cheaper, with the {@link Reader} of each of its columns. */
public final class Source {
  private static final String FILE_SOURCES = "org.apache.spark.sql.execution.datasources.";

  private static final Set<String> PARSED_FORMATS = Set.of("csv", "json", "xml");

  private static final String LOSES_STRUCTS =
      "spark.sql.legacy.parquet.returnNullStructIfAllFieldsMissing";
  private static final Reader UNKNOWN = Reader.ofIntegers("a source that Glassbox does not know");

  private record Scanned(Attribute column, Reader reader) {}

  private final Map<Long, Scanned> columns = new HashMap<>();
  private final Set<ExprId> partitionColumns = new HashSet<>();

  Source(LogicalPlan scan, Reader ofData, StructType partitions, Reader ofPartitions) {
    for (Attribute column : Trees.output(scan)) {
      boolean isPartition =
          Arrays.stream(partitions.fieldNames()).anyMatch(column.name()::equalsIgnoreCase);
      if (isPartition) {
        partitionColumns.add(column.exprId());
      }
      if (!column.metadata().contains("__metadata_col")) {
        columns.put(column.exprId().id(), new Scanned(column, isPartition ? ofPartitions : ofData));
      }
    }
  }

  static Optional<Source> of(LogicalPlan scan) {
    Object origin;
    Map<String, String> options = Map.of();
    if (scan instanceof LogicalRelation relation) {
      origin = relation.relation();
    } else if (scan instanceof DataSourceV2Relation relation) {
      origin = relation.table();
      if (origin instanceof FileTable table) {
        Reader reader = ofFiles(table, Optional.ofNullable(relation.options().get("mode")));
        return Optional.of(
            new Source(scan, reader, table.fileIndex().partitionSchema(), FileReader.FOLDERS));
      }
      options = relation.options();
    } else if (scan instanceof HiveTableRelation table) {
      Reader ofData = Reader.refusing("only the partitions of a Hive table are filtered");
      return Optional.of(
          new Source(scan, ofData, table.tableMeta().partitionSchema(), FileReader.METASTORE));
    } else if (scan instanceof InMemoryRelation) {
      origin = scan;
    } else {
      return Optional.empty();
    }
    if (origin instanceof HadoopFsRelation files) {
      return Optional.of(ofFiles(scan, files));
    }
    Reader reader = ofOther(origin, options);
    return Optional.of(new Source(scan, reader, new StructType(), reader));
  }

  /**
   * Whether this is a scan in which the columns that are read decide which records are malformed.
   */
  public static boolean parsesRecords(LogicalPlan scan) {
    if (scan instanceof LogicalRelation table
        && table.relation() instanceof HadoopFsRelation files) {
      return PARSED_FORMATS.contains(formatOf(files.fileFormat()));
    }
    return scan instanceof DataSourceV2Relation relation
        && PARSED_FORMATS.contains(formatOf(relation.table()));
  }

  /**
   * Whether this scan may give NULL for a struct because a file lacks the fields that are asked
   * for, though it has others. Spark's reader of Parquet does so before 4.1.
   */
  public static boolean mayLoseStructs(LogicalPlan scan) {
    Object format;
    if (scan instanceof LogicalRelation table
        && table.relation() instanceof HadoopFsRelation files) {
      format = files.fileFormat();
    } else if (scan instanceof DataSourceV2Relation relation) {
      format = relation.table();
    } else {
      return false;
    }
    if (format instanceof ParquetFileFormat || formatOf(format).equals("parquet")) {
      return !SparkVersion.isAtLeast(4, 1)
          || Boolean.parseBoolean(SQLConf.get().getConfString(LOSES_STRUCTS, "false").trim());
    }
    return !formatOf(format).equals("orc");
  }

  Set<ExprId> partitionColumns() {
    return partitionColumns;
  }

  Answer answer(RowFilter.Test test) {
    Scanned scanned = columns.get(test.column().id());
    List<String> path = pathOf(test.column());
    return scanned == null || path.size() <= test.column().path().size()
        ? new Answer.Refused("the source does not store it as a column")
        : scanned.reader.answer(path, test);
  }

  /** Empty for a column of another scan. */
  String nameOf(Column column) {
    return String.join(".", pathOf(column));
  }

  boolean has(Column column) {
    return columns.containsKey(column.id());
  }

  /** Writes the tests of booleans as their readers want them. */
  Expression spelled(Expression predicate) {
    return Trees.transformUp(
        predicate,
        node ->
            node instanceof EqualTo test
                    && test.left() instanceof Attribute column
                    && test.right() instanceof Literal literal
                    && literal.value() instanceof Boolean truth
                ? requireNonNull(columns.get(column.exprId().id())).reader.isEqual(column, truth)
                : node);
  }

  /** The names, as far as they go: an ML vector is a struct to a graph, but not to SQL. */
  private List<String> pathOf(Column column) {
    Scanned scanned = columns.get(column.id());
    if (scanned == null) {
      return List.of();
    }
    List<String> names = new ArrayList<>(List.of(scanned.column.name()));
    DataType type = scanned.column.dataType();
    for (int ordinal : column.path()) {
      if (type instanceof StructType struct) {
        names.add(struct.fields()[ordinal].name());
        type = struct.fields()[ordinal].dataType();
      }
    }
    return names;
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
        listedBySpark ? FileReader.FOLDERS : FileReader.METASTORE);
  }

  /** A format is known by its package, which is the same for V1 and V2. */
  private static String formatOf(Object format) {
    String name = format.getClass().getPackageName();
    return name.replace(FILE_SOURCES + "v2.", "").replace(FILE_SOURCES, "");
  }

  private static Reader ofFiles(Object format, Optional<String> mode) {
    if (mode.filter("FAILFAST"::equalsIgnoreCase).isPresent()) {
      return Reader.refusing("a malformed record that is skipped would no longer fail in FAILFAST");
    } else if (formatOf(format).equals("parquet") && SQLConf.get().parquetFieldIdReadEnabled()) {
      return Reader.refusing("Spark reads it by its field ID, but would test it by its name");
    }
    return switch (formatOf(format)) {
      case "parquet", "csv" -> ShiftedDates.around(FileReader.EXACT);
      case "json" -> ShiftedDates.around(FileReader.JSON);
      case "orc" -> ShiftedDates.around(FileReader.ORC);
      default -> UNKNOWN;
    };
  }

  private static Reader ofOther(Object origin, Map<String, String> options) {
    return origin instanceof JDBCRelation || origin instanceof JDBCTable
        ? DatabaseReader.of((JDBCOptions) Reflection.call(origin, "jdbcOptions"), options)
        : IcebergReader.of(origin).orElse(UNKNOWN);
  }
}
