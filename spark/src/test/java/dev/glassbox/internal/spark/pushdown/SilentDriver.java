package dev.glassbox.internal.spark.pushdown;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverPropertyInfo;
import java.sql.PreparedStatement;
import java.sql.SQLTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.logging.Logger;

/** A driver whose every query times out. Spark makes it by name. */
public final class SilentDriver implements Driver {
  /** In seconds, one for each statement so far. */
  static final List<Object> TIMEOUTS = new ArrayList<>();

  @Override
  public Connection connect(String url, Properties settings) {
    return neverAnswering(Connection.class);
  }

  @Override
  public boolean acceptsURL(String url) {
    return url.equals("jdbc:silent");
  }

  @Override
  public DriverPropertyInfo[] getPropertyInfo(String url, Properties settings) {
    return new DriverPropertyInfo[0];
  }

  @Override
  public int getMajorVersion() {
    return 1;
  }

  @Override
  public int getMinorVersion() {
    return 0;
  }

  @Override
  public boolean jdbcCompliant() {
    return false;
  }

  @Override
  public Logger getParentLogger() {
    return Logger.getGlobal();
  }

  private static <T> T neverAnswering(Class<T> type) {
    InvocationHandler handler =
        (self, method, arguments) ->
            switch (method.getName()) {
              case "prepareStatement" -> neverAnswering(PreparedStatement.class);
              case "setQueryTimeout" -> TIMEOUTS.add(arguments[0]);
              case "executeQuery" -> throw new SQLTimeoutException();
              default -> true;
            };
    ClassLoader loader = SilentDriver.class.getClassLoader();
    return type.cast(Proxy.newProxyInstance(loader, new Class<?>[] {type}, handler));
  }
}
