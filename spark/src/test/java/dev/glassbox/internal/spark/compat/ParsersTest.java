package dev.glassbox.internal.spark.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glassbox.internal.spark.report.CommandParser;
import java.io.IOException;
import java.lang.reflect.Field;
import org.apache.spark.sql.catalyst.parser.CatalystSqlParser;
import org.apache.spark.sql.catalyst.parser.ParserInterface;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.unsafe.Platform;
import org.junit.jupiter.api.Test;

/** Another extension's parser works inside ours as it does alone. */
public class ParsersTest {
  public interface Counting extends ParserInterface {
    long count(long before, String text);
  }

  static final class Neighbour extends CatalystSqlParser implements Counting {
    @Override
    public long count(long before, String text) {
      return before + text.length();
    }

    @Override
    public LogicalPlan parsePlan(String text) {
      Platform.throwException(new IOException(text));
      throw new AssertionError();
    }
  }

  private final Neighbour neighbour = new Neighbour();
  private final ParserInterface wrapped = CommandParser.around(neighbour);

  @Test
  void itsInterfaceIsKept() {
    assertThat(((Counting) wrapped).count(1, "abc")).isEqualTo(4);
  }

  @Test
  void itIsFoundInTheFirstField() throws IllegalAccessException {
    Field first = wrapped.getClass().getDeclaredFields()[0];
    first.setAccessible(true);
    assertThat(first.get(wrapped)).isSameAs(neighbour);
  }

  @Test
  void itsUndeclaredExceptionIsNotWrapped() {
    assertThatThrownBy(() -> wrapped.parsePlan("CALL"))
        .isInstanceOf(IOException.class)
        .hasMessage("CALL");
  }
}
