package dev.glassbox.internal.spark.pushdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.spark.sql.execution.datasources.jdbc.JDBCOptions;
import org.junit.jupiter.api.Test;
import scala.collection.immutable.Map;

class DatabaseColumnsTest {
  @Test
  void planningDoesNotWaitForEverForAServer() {
    for (String own : List.of("0", "3", "3600")) {
      Map<String, String> settings =
          new Map.Map2<>("driver", SilentDriver.class.getName(), "queryTimeout", own);
      assertThat(DatabaseColumns.of(new JDBCOptions("jdbc:silent", "t", settings), new MySql()))
          .isEmpty();
    }
    assertThat(SilentDriver.TIMEOUTS).containsExactly(10, 3, 10);
  }
}
