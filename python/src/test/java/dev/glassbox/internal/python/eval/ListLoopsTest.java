package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.STRING;
import static dev.glassbox.internal.python.testing.Differential.arrayOf;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.glassbox.internal.ir.print.Printer;
import dev.glassbox.internal.python.Conversion;
import dev.glassbox.internal.python.PythonSite;
import dev.glassbox.internal.python.PythonTranslation;
import dev.glassbox.internal.python.testing.Check;
import dev.glassbox.internal.python.testing.Differential;
import org.junit.jupiter.api.Test;

/** Loops that compare prints in place of strings, or use their lists again. */
class ListLoopsTest {
  private static final String PRINTS = "Prints.differ";
  private static final String SKIPS = "Prints.differing";
  private static final String SPARES = "Spares.repeat";

  /** The words that differ only in the middle have the same print. */
  private static final String[] ROWS = {
    "list('abcdefghijabcdefghijklm'), list('xbcdefyijabcdzzhijklm')",
    "['', 'é', '😀', 'a'] * 5, ['a', '😀', '', 'e', 'é'] * 4",
    "[None, 'a', 'b', None] * 5, ['a', 'b', None, None, 'c'] * 4",
    "[f'leading{i % 7}trailing' for i in range(20)], [f'leading{i % 5}trailing' for i in range(30)]",
    "['a'] * 17, ['a'] * 16",
    "['a', 'b'], ['b', 'a', 'b']",
    "[], ['a'] * 20",
    "['a'] * 20, []",
    "['a'] * 20, None"
  };

  private static final String ROLLING =
      """
      def f(a, b):
          older = previous = [%1$s] * (len(b) + 1)
          seen, best = [], %1$s
          for i in range(len(a)):
              current = [%1$s] * (%2$s)
              for j in range(1, len(b) + 1):
                  if a[i] == b[j - 1]:
                      current[j] = previous[j - 1] + 1
                      best = best * 3 %% 1009 + current[j] + older[j] + current[j - 1]
              %3$s
              previous = current
          return previous[len(b) // 3], previous[-1], len(previous), older[len(b) // 2], best, seen
      """;

  @Test
  void rollingRowsAreUsedAgain() {
    check(ROLLING.formatted("0", "len(b) + 1", "pass"), SKIPS, true);
    check(ROLLING.formatted("0", "len(b) + 1", "pass"), SPARES, true);
    check(ROLLING.formatted("-0.0", "len(b) + 1", "pass"), SPARES, true);
    check(ROLLING.formatted("7", "len(b) + 1 + i % 3 // 2", "pass"), SPARES, true);
    check(ROLLING.formatted("0", "len(b) + 1", "older = previous"), SPARES, true);
    check(
        ROLLING.formatted("0", "len(b) + 1", "older = current if i == 2 else older"), SPARES, true);
    check(ROLLING.formatted("1", "len(b) + 1 + i % 2", "current.append(i)"), SPARES, true);
    check(
        ROLLING.formatted("1", "len(b) + 1", "current.append(0.5 if i % 3 else i)"), SPARES, true);
  }

  @Test
  void rowsThatAreKeptAreNotUsedAgain() {
    check(ROLLING.formatted("0", "len(b) + 1", "seen.append(current)"), SPARES, false);
    check(ROLLING.formatted("0", "len(b) + 1", "seen.append((i, previous))"), SPARES, false);
  }

  @Test
  void searchesOfEveryForm() {
    check("lambda a, b: sum(1 for x in a for y in b if x == y)", SKIPS, true);
    check("lambda a, b: [sum(1 for y in b if y != x) for x in a]", PRINTS, true);
    check("lambda a, b: [j for x in a for j in range(-len(b), len(b)) if b[j] == x]", PRINTS, true);
    check(
        "lambda a, b: [j for x in a for j in range(len(b) + len(a) % 2) if b[j] == x]",
        PRINTS, true);
    check(
        "lambda a, b: [j for x in a for j in range(2, len(b) - 3) if b[j + 1] == x]", SKIPS, true);
    check("lambda a, b: [j for x in a for j in range(len(b)) if b[j // 2] == x]", SKIPS, false);
    check("lambda a, b: [j for x in a for j in range(0, len(b), 2) if b[j] == x]", SKIPS, false);
    check(
        "lambda a, b: [j for x in a for j in range(len(b)) if j % 4 == 1 or b[j] == x]",
        SKIPS, false);
    check(
        "lambda a, b: [j for x in a for j in range(len(b)) if 9 // (j - 18) and b[j] == x]",
        SKIPS,
        false);
    check("lambda a, b: [y for x in a for y in b if y != x]", PRINTS, false);
    check("lambda a, b: sum(1 for x in a for y in b if y == y)", PRINTS, false);
    check(
        """
        def f(a, b):
            previous = list(range(len(b) + 1))
            for i, x in enumerate(a):
                current = [i + 1] * (len(b) + 1)
                for j, y in enumerate(b):
                    cost = 0 if x == y else 1
                    current[j + 1] = min(current[j] + 1, previous[j + 1] + 1, previous[j] + cost)
                previous = current
            return previous[-1]
        """,
        PRINTS,
        true);
  }

  @Test
  void aListMayChangeWhileItIsSearched() {
    String source =
        """
        def f(a, b):
            n = 0
            for x in a:
                for j in range(len(b)):
                    if b[j] == x:
                        n += j
                if b:
                    %s
            return n, b
        """;
    check(source.formatted("b[n % len(b)] = x"), PRINTS, true);
    check(source.formatted("b.append(x)"), PRINTS, true);
    check(source.formatted("b.reverse()"), PRINTS, false);
    check(source.formatted("b.pop(0)"), PRINTS, false);
  }

  @Test
  void printsAreNotTakenInEachTurnOfALoop() {
    String source =
        """
        def f(a, b):
            seen, n = {}, 0
            for i in range(len(b) - 2):
                for x in a:
                    for j in range(i, i + 2):
                        if b[j] == x:
                            n += j
                %s
            return n, len(seen)
        """;
    check(source.formatted("pass"), PRINTS, true);
    check(source.formatted("seen[i] = n"), PRINTS, false);
  }

  private static void check(String source, String routine, boolean isUsed) {
    Check check = Differential.of(source, arrayOf(STRING), arrayOf(STRING)).rows(ROWS).noReplays();
    check.check();
    for (PythonTranslation each : check.translations(PythonSite.UNCONVERTED, Conversion.PICKLED)) {
      String graph = Printer.print(each.translation().graph());
      assertEquals(isUsed, graph.contains(routine), source + "\n" + graph);
    }
  }
}
