package dev.glassbox.internal.python.testing;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.python.PythonSite;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a function in real CPython, unpickled as in a worker, and as a kernel. A row on which Python
 * raises must be replayed, and any other must give the same type and value, or be replayed.
 *
 * <p>The source is a lambda, or a script. Its function is its closing expression, or else {@code
 * f}, or else its last {@code def}. The common modules are predefined, as are {@code Decimal},
 * {@code date}, {@code timedelta}, {@code Counter}, {@code defaultdict}, {@code Row}, {@code nan}
 * and {@code inf}; {@code datetime} is the module. A check that involves structs, vectors, PySpark
 * or NumPy runs only on interpreters that have PySpark.
 *
 * <p>A check runs on three versions of Python, or with {@code -Dglassbox.everyPython=true} on all.
 */
public final class Differential {
  public static final SqlType BOOLEAN = SqlType.Scalar.BOOLEAN;
  public static final SqlType INT = SqlType.Scalar.INT;
  public static final SqlType LONG = SqlType.Scalar.LONG;
  public static final SqlType FLOAT = SqlType.Scalar.FLOAT;
  public static final SqlType DOUBLE = SqlType.Scalar.DOUBLE;
  public static final SqlType STRING = SqlType.Scalar.STRING;
  public static final SqlType BINARY = SqlType.Scalar.BINARY;
  public static final SqlType DATE = SqlType.Scalar.DATE;
  public static final SqlType TIMESTAMP = SqlType.Scalar.TIMESTAMP;
  public static final SqlType TIMESTAMP_NTZ = SqlType.Scalar.TIMESTAMP_NTZ;
  public static final SqlType VECTOR = PythonSite.VECTOR;

  private Differential() {}

  public static SqlType decimal(int precision, int scale) {
    return new SqlType.Decimal(precision, scale);
  }

  public static SqlType arrayOf(SqlType element) {
    return new SqlType.Array(element, true);
  }

  public static SqlType mapOf(SqlType key, SqlType value) {
    return new SqlType.Map(key, value, true);
  }

  /** Takes names and types by turns. */
  public static SqlType structOf(Object... namesAndTypes) {
    List<SqlType.Slot> fields = new ArrayList<>();
    for (int i = 0; i < namesAndTypes.length; i += 2) {
      fields.add(new SqlType.Slot((String) namesAndTypes[i], (SqlType) namesAndTypes[i + 1], true));
    }
    return new SqlType.Struct(fields);
  }

  /** A check with options: {@code of(source, INT).rows("1", "2").noReplays().check()}. */
  public static Check of(String source, SqlType... types) {
    return new Check(source, List.of(types));
  }

  /** Checks on samples. At most half of the rows on which Python returns may be replayed. */
  public static void check(String source, SqlType... types) {
    of(source, types).check();
  }

  public static void checkNoReplays(String source, SqlType... types) {
    of(source, types).noReplays().check();
  }

  public static void checkAnyReplays(String source, SqlType... types) {
    of(source, types).anyReplays().check();
  }

  public static void everyVersion(String source, SqlType... types) {
    of(source, types).everyVersion().check();
  }

  /**
   * Checks on given rows, each the arguments as Python writes them: {@code "'a,b', 1"}. A date, a
   * timestamp or a decimal may be a string, a struct is a tuple, and a vector is a list or {@code
   * (size, indices, values)}.
   */
  public static void checkOn(String source, List<SqlType> types, String... rows) {
    new Check(source, types).rows(rows).check();
  }

  public static void checkOn(String source, SqlType type, String... rows) {
    checkOn(source, List.of(type), rows);
  }

  public static void checkDeclined(String source, String reasonPart, SqlType... types) {
    of(source, types).checkDeclined(reasonPart);
  }
}
