package dev.glassbox.internal.spark.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glassbox.internal.python.testing.Search;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.apache.spark.sql.catalyst.parser.CatalystSqlParser;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.sql.catalyst.parser.ParserInterface;
import org.apache.spark.sql.catalyst.parser.SqlBaseLexer;
import org.junit.jupiter.api.Test;

/** Our commands are found just where Spark's lexer sees their words. The rest is Spark's. */
class CommandParserTest {
  private static final String REFUSED = "refused";
  private static final List<String> STATEMENTS =
      List.of(
          "EXPLAIN UDFS SELECT 1",
          "explain Udfs (SELECT 1) ;",
          "EXPLAIN UDFS DROP TABLE t",
          "EXPLAIN UDFS",
          "EXPLAIN UDFS_ SELECT 1",
          "SHOW UDF STATS",
          "show udf stats ; ;",
          "SHOW UDF STATS t",
          "SHOW UDF",
          "SHOW TABLES",
          "SELECT 1");
  private static final List<String> GAPS =
      List.of(
          " ", " ", "\n", "\r", "\t", "--", "--\n", "\\", "/*", "*/", "/**/", "/*+", "*", "/", "a");

  private final ParserInterface stock = new CatalystSqlParser();
  private final ParserInterface ours = CommandParser.around(stock);
  private final Random random = new Random(Search.SEED);

  @Test
  void aCommandInsideACommentIsNone() {
    assertThat(outcome(ours, "/* /* */ EXPLAIN UDFS */ SELECT 1")).isEqualTo("Project");
    assertThat(outcome(ours, "--\\\nEXPLAIN UDFS SELECT 1\nSHOW TABLES")).isEqualTo("ShowTables");
    assertThat(outcome(ours, "--\rSELECT 1 --\\\nSHOW UDF STATS")).isEqualTo("Project");
    assertThat(outcome(ours, "/* /* a */ b */ SHOW UDF STATS")).isEqualTo("ShowUdfStats");
  }

  @Test
  void longCommentsNeedNoStack() {
    String comments = "/*".repeat(200_000) + " " + "*/".repeat(200_000) + "--\n".repeat(200_000);
    assertThat(outcome(ours, comments + "SHOW UDF STATS")).isEqualTo("ShowUdfStats");
  }

  @Test
  void randomStatements() {
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 1000 * Search.EFFORT; round++) {
      String sql = gaps(4) + statement() + gaps(3) + (round % 3 == 0 ? statement() : "");
      String outcome = outcome(ours, sql);
      assertThat(outcome).as("seed %d: %s", Search.SEED, sql).isEqualTo(expected(sql));
      seen.add(outcome);
    }
    assertThat(seen).contains("ExplainUdfs", "ShowUdfStats", "Project", REFUSED);
  }

  private String expected(String sql) {
    SqlBaseLexer lexer = new SqlBaseLexer(CharStreams.fromString(sql.toUpperCase(Locale.ROOT)));
    List<? extends Token> tokens =
        lexer.getAllTokens().stream().filter(t -> t.getChannel() == Token.DEFAULT_CHANNEL).toList();
    String words = tokens.stream().map(t -> t.getText() + " ").collect(Collectors.joining());
    if (words.matches("SHOW UDF STATS (; )*") && !lexer.has_unclosed_bracketed_comment) {
      return "ShowUdfStats";
    } else if (words.startsWith("EXPLAIN UDFS ")) {
      return isQuery(sql.substring(tokens.get(1).getStopIndex() + 1)) ? "ExplainUdfs" : REFUSED;
    }
    return outcome(stock, sql);
  }

  private boolean isQuery(String sql) {
    try {
      stock.parseQuery(sql.replaceFirst("[;\\s]+\\z", ""));
      return !outcome(stock, sql).equals(REFUSED);
    } catch (ParseException refusal) {
      return false;
    }
  }

  private static String outcome(ParserInterface parser, String sql) {
    try {
      return parser.parsePlan(sql).getClass().getSimpleName();
    } catch (ParseException refusal) {
      return REFUSED;
    }
  }

  private String statement() {
    return Stream.of(STATEMENTS.get(random.nextInt(STATEMENTS.size())).split(" "))
        .reduce((before, word) -> before + (random.nextInt(4) == 0 ? gaps(3) : " ") + word)
        .orElseThrow();
  }

  private String gaps(int most) {
    return Stream.generate(() -> GAPS.get(random.nextInt(GAPS.size())))
        .limit(random.nextInt(most + 1))
        .collect(Collectors.joining());
  }
}
