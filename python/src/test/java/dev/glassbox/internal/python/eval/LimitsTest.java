package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.INT;
import static dev.glassbox.internal.python.testing.Differential.STRING;
import static dev.glassbox.internal.python.testing.Differential.arrayOf;
import static dev.glassbox.internal.python.testing.Differential.checkDeclined;
import static dev.glassbox.internal.python.testing.Differential.checkNoReplays;
import static dev.glassbox.internal.python.testing.Differential.structOf;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.glassbox.internal.python.testing.Differential;
import dev.glassbox.internal.python.testing.Pythons;
import dev.glassbox.internal.runtime.python.containers.PyTuple;
import dev.glassbox.internal.runtime.python.time.PyDateTime;
import dev.glassbox.internal.runtime.python.time.PyZoneInfo;
import dev.glassbox.internal.runtime.text.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Where the evaluator must stop, and what it must not take for something simpler. */
@Timeout(30)
class LimitsTest {
  @Test
  void machineryThatGrowsWithTheRowIsSoonDeclined() {
    for (String growth :
        List.of("map(abs, it)", "lambda a=it, b=it: 1", "(lambda a, b: lambda: (a, b))(it, it)")) {
      checkDeclined(
          "def f(xs):\n  it = iter(xs)\n  for x in xs: it = " + growth + "\n  return it is None",
          "too large",
          arrayOf(INT));
    }
  }

  @Test
  void aFunctionWithTooManyStepsIsDeclined() {
    StringBuilder source = new StringBuilder("def g0(x): return x ^ 1\n");
    for (int i = 1; i <= 30; i++) {
      source.append("def g%d(x): return g%d(g%d(x))\n".formatted(i, i - 1, i - 1));
    }
    checkDeclined(source + "lambda x: g30(x)", "too large", INT);
  }

  @Test
  void aFunctionWithTooManyJoinsIsDeclined() {
    checkDeclined(
        "def f(x):\n" + "  if x & 1: x ^= 3\n".repeat(2600) + "  return x", "too large", INT);
  }

  @Test
  void callsNestOnlySoDeep() {
    StringBuilder source = new StringBuilder("def g0(x): return x\n");
    for (int i = 1; i <= 70; i++) {
      source.append("def g%d(x): return g%d(x)\n".formatted(i, i - 1));
    }
    checkNoReplays(source + "lambda x: g50(x)", INT);
    checkDeclined(source + "lambda x: g70(x)", "60 deep", INT);
  }

  @Test
  void longWorkOnConstantsIsNotDoneWhilePlanning() {
    Differential.of("lambda x: sum(range(10**12)) + len([0] * 10**6) if x else 0", INT)
        .rows("0")
        .check();
  }

  @Test
  void aSearchOnConstantsMayBeEndless() {
    Differential.of("lambda x: bool(re.match('(a*)*b', 'a' * 60)) if x else 0", INT)
        .rows("0")
        .check();
  }

  @Test
  void whatIsHeldManyTimesOverIsLookedAtOnce() {
    checkNoReplays(
        "def f(x):\n  t = (1,)\n" + "  t = (t, t, t, t)\n".repeat(20) + "  return len(t)", INT);
    checkDeclined(
        "def f(x):\n  t = (x,)\n" + "  t = (t, t, t, t)\n".repeat(20) + "  return len(t)",
        "too large",
        INT);
  }

  @Test
  void aZonesRulesAreNotReadWhilePlanning() {
    PyZoneInfo zone = PyZoneInfo.of(Text.of("UTC"), PyTuple.of(Text.of("/usr/share/zoneinfo")));
    PyDateTime naive = PyDateTime.ofLocalMicros(0);
    assertTrue(Foldable.areInputs(List.of(naive)));
    assertFalse(Foldable.areInputs(List.of(zone)));
    assertFalse(Foldable.areInputs(List.of(PyTuple.of(naive.withZone(zone, false)))));
  }

  @Test
  void manyLiteralsMayChange() {
    String body = "  a = [1]\n  a.append(x)\n  n += len(a)\n".repeat(45);
    checkNoReplays("def f(x):\n  n = 0\n" + body + "  return {'k': abs}['k'](n)", INT);
  }

  @Test
  void passesAreLimited() {
    checkNoReplays(chainOfLists(10), INT);
    checkDeclined(chainOfLists(70), "too many containers", INT);
  }

  /** In each pass, one more list is found to hold floats too. */
  private static String chainOfLists(int count) {
    StringBuilder source = new StringBuilder("def f(x):\n  a0 = [1.5]\n");
    for (int i = 1; i <= count; i++) {
      source.append("  a%d = [1]\n".formatted(i));
    }
    for (int i = count; i >= 1; i--) {
      source.append("  a%d.append(a%d[0])\n".formatted(i, i - 1));
    }
    return source + "  return x, a" + count;
  }

  @Test
  void aLoopOverASetMayLeaveNoTrace() {
    for (String body :
        List.of(
            "any((last := w) for w in S)\n  return last",
            "it = iter('abc')\n  return sum(w in it for w in S)",
            "it = iter(S)\n  return sum(1 for w in it), sum(1 for w in it)",
            "g = (w for w in S)\n  return any(g), len(list(g))")) {
      checkDeclined("def f(s):\n  S = set(s)\n  " + body, "order of a set", STRING);
    }
  }

  @Test
  void theCalendarsNamesAreNoLists() {
    checkNoReplays("lambda n: (calendar.month_name[n % 13], calendar.day_abbr[n % 7:])", INT);
    checkNoReplays(
        "lambda s: (s in calendar.day_name, isinstance(calendar.day_name, list))", STRING);
    checkNoReplays("lambda n: list(calendar.month_abbr).index('May') + n", INT);
    checkNoReplays("lambda s: [i for i, m in enumerate(calendar.month_abbr) if m < s]", STRING);
    checkDeclined("lambda s: calendar.month_name.index(s)", ".index", STRING);
  }

  @Test
  void theStateOfALoggerIsUnknown() {
    checkDeclined(
        "import logging\nL = logging.getLogger('a')\nlambda x: 0 if L.disabled else x",
        "disabled",
        INT);
  }

  @Test
  void aCauseMustBeAnException() {
    String source =
        """
     def f(x):
         try:
             try: return 1 // x
             except ZeroDivisionError as error: raise KeyError from error
             except TypeError: raise KeyError from None
             finally:
                 if x == 2: raise KeyError from x
         except KeyError: return 'key'
         except TypeError: return 'type'
     """;
    Differential.of(source, INT).rows("0", "None", "1", "2").check();
  }

  @Test
  void aFlagOfReIsNoPlainInt() {
    checkDeclined("lambda x: str(re.I)", "str", INT);
    checkNoReplays("lambda x: (type(re.I) is int, isinstance(re.I, int), re.I + re.M)", INT);
    String source =
        """
     BOTH = re.I | re.S
     def f(s, n):
         flags = 0
         if n > 1: flags |= re.I
         if n > 2: flags |= re.M
         return (re.findall('^a', s, flags), re.findall('a.', s, flags=BOTH),
             re.sub('a', '', s, re.I), re.findall('a', s, re.I if n else 0),
             [re.findall(p, s, given) for p, given in [('a', re.I), ('b', 0)]])
     """;
    Differential.of(source, STRING, INT)
        .rows("'A\\naa', 0", "'A\\naa', 2", "'A\\naaab', 3")
        .noReplays()
        .check();
  }

  @Test
  void aRowCanBeCalled() {
    checkNoReplays("lambda r: [callable(v) for v in [r, 1, None] * 9]", structOf("a", INT));
  }

  @Test
  void keywordsThatDifferBetweenPathsAreNoError() {
    String source =
        """
        def g(a=None, b=None): return a is None
        def f(x):
            try: return g(**({'a': len} if x else {'b': len}))
            except TypeError: return 5
        """;
    Pythons.all().forEach(Differential.of(source, INT)::checkIfTranslated);
  }
}
