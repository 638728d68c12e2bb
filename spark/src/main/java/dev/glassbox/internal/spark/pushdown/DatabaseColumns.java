package dev.glassbox.internal.spark.pushdown;

import dev.glassbox.internal.spark.pushdown.DatabaseColumn.Comparison;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.apache.spark.sql.execution.datasources.jdbc.JDBCOptions;
import org.apache.spark.sql.jdbc.JdbcDialect;
import org.apache.spark.sql.jdbc.JdbcDialects;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks a server about the columns of a table, by two queries that read no row. */
final class DatabaseColumns {
  private static final Logger LOG = LoggerFactory.getLogger(DatabaseColumns.class);

  /** Planning waits for the answer, and a query that only loses a filter is still right. */
  private static final int PATIENCE_SECONDS = 10;

  /** The answers live as long as the schema that Spark resolved with the same options. */
  private static final Map<JDBCOptions, Map<String, DatabaseColumn>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private DatabaseColumns() {}

  /** By name. A server that does not answer has none. */
  static Map<String, DatabaseColumn> of(JDBCOptions options, Database database) {
    Map<String, DatabaseColumn> columns = KNOWN.get(options);
    if (columns == null) {
      columns = ask(options, database);
      KNOWN.put(options, columns);
    }
    return columns;
  }

  private static Map<String, DatabaseColumn> ask(JDBCOptions options, Database database) {
    Map<String, DatabaseColumn> columns = new LinkedHashMap<>();
    JdbcDialect dialect = JdbcDialects.get(options.url());
    try (Connection connection = dialect.createConnectionFactory(options).apply(-1)) {
      try (PreparedStatement statement = select(connection, options, "*");
          ResultSet empty = statement.executeQuery()) {
        ResultSetMetaData found = empty.getMetaData();
        for (int i = 1; i <= found.getColumnCount(); i++) {
          String type = found.getColumnTypeName(i).toLowerCase(Locale.ROOT);
          columns.put(
              found.getColumnLabel(i),
              new DatabaseColumn(type, found.getScale(i), Comparison.NONE));
        }
      }
      addComparisons(columns, connection, options, database);
    } catch (SQLException e) {
      // The message may quote the URL, and so a password.
      LOG.info("{} did not describe its columns: state {}", database.name(), e.getSQLState());
    }
    return columns;
  }

  private static void addComparisons(
      Map<String, DatabaseColumn> columns,
      Connection connection,
      JDBCOptions options,
      Database database)
      throws SQLException {
    List<Map.Entry<String, DatabaseColumn>> texts =
        columns.entrySet().stream().filter(c -> database.isText(c.getValue().type())).toList();
    if (texts.isEmpty()) {
      return;
    }
    JdbcDialect dialect = JdbcDialects.get(options.url());
    String questions =
        texts.stream()
            .map(text -> database.askAboutText(dialect.quoteIdentifier(text.getKey())))
            .collect(Collectors.joining(", "));
    try (PreparedStatement statement = select(connection, options, questions);
        ResultSet row = statement.executeQuery()) {
      row.next();
      int next = 1;
      for (Map.Entry<String, DatabaseColumn> text : texts) {
        Comparison comparison =
            database.comparison(cell(row, next), cell(row, next + 1), cell(row, next + 2));
        text.setValue(new DatabaseColumn(text.getValue().type(), 0, comparison));
        next += 3;
      }
    }
  }

  private static PreparedStatement select(Connection connection, JDBCOptions options, String list)
      throws SQLException {
    PreparedStatement statement =
        connection.prepareStatement(
            options.prepareQuery()
                + "SELECT "
                + list
                + " FROM "
                + options.tableOrQuery()
                + " WHERE 1=0");
    int own = options.queryTimeout();
    statement.setQueryTimeout(own > 0 ? Math.min(own, PATIENCE_SECONDS) : PATIENCE_SECONDS);
    return statement;
  }

  private static String cell(ResultSet row, int index) throws SQLException {
    return Objects.requireNonNullElse(row.getString(index), "");
  }
}
