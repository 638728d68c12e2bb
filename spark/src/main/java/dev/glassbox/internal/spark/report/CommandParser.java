package dev.glassbox.internal.spark.report;

import dev.glassbox.internal.spark.compat.Parsers;
import dev.glassbox.internal.spark.stats.ShowUdfStats;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.OptionalInt;
import org.apache.spark.sql.catalyst.parser.ParserInterface;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;

/** Adds {@code EXPLAIN UDFS} and {@code SHOW UDF STATS} to a parser. */
public final class CommandParser implements InvocationHandler {
  private final ParserInterface delegate;

  private CommandParser(ParserInterface delegate) {
    this.delegate = delegate;
  }

  public static ParserInterface around(ParserInterface delegate) {
    return Parsers.wrap(delegate, new CommandParser(delegate));
  }

  @Override
  public Object invoke(Object wrapper, Method method, Object[] arguments) throws Throwable {
    try {
      if (arguments[0] instanceof String text) {
        if (Keywords.areAllOf(text, "SHOW", "UDF", "STATS")) {
          return new ShowUdfStats();
        }
        OptionalInt end = Keywords.end(text, "EXPLAIN", "UDFS");
        if (end.isPresent()) {
          // Blanks keep the positions in error messages right.
          String query =
              text.substring(0, end.getAsInt()).replaceAll("[^\\n]", " ")
                  + text.substring(end.getAsInt());
          // Analysing some statements runs them, so only a query is accepted.
          delegate.parseQuery(withoutSemicolons(query));
          arguments[0] = query;
          return new ExplainUdfs((LogicalPlan) method.invoke(delegate, arguments));
        }
      }
      return method.invoke(delegate, arguments);
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  private static String withoutSemicolons(String query) {
    int end = query.length();
    while (end > 0 && (query.charAt(end - 1) == ';' || query.charAt(end - 1) <= ' ')) {
      end--;
    }
    return query.substring(0, end);
  }
}
