package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.*;

import dev.glassbox.internal.python.testing.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's code can tell when, and in what order, a built-in reads its items. */
class LazinessTest {
  private static Check onWords(String body) {
    return of("import heapq\ndef f(xs):\n" + body.indent(2), arrayOf(STRING))
        .rows("list('abcdea')", "list('zyxw')", "['q']", "[]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seen = []\nreturn sorted(set(xs), key=lambda w: seen.append(w) or w), seen",
        "n = itertools.count()\nreturn heapq.nlargest(2, set(xs), key=lambda w: next(n))",
        "def key(w):\n  nonlocal xs\n  xs = w\n  return w\nreturn min(set(xs), key=key), xs",
        "def pull(it=iter(xs)):\n  for v in it: return v\nreturn max(w + pull() for w in set(xs))"
      })
  void aChangeWouldShowTheOrderOfASet(String body) {
    onWords(body).checkDeclined("order of a set");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "n, l = itertools.count(), list(set(xs))\nl.sort(key=lambda w: next(n))\nreturn l",
        "d = defaultdict(int)\nreturn sorted(set(xs), key=lambda w: (d[w], w)), list(d)",
        "d = [defaultdict(int), 1][xs is None]\nreturn sum(d[w] for w in set(xs)), list(d)"
      })
  void onlyTheRowMayShowThatTheOrderWould(String body) {
    onWords(body).anyReplays().check();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "d = defaultdict(int, Counter(xs))\nreturn sorted(set(xs), key=lambda w: (d[w], w))",
        "d = defaultdict(int, Counter(xs))\nreturn sum(d[w] for w in set(xs))",
        "return sorted(set(xs), key=lambda w: [next(iter(c)) for c in w])",
        "return sum(len([c for c in w]) for w in set(xs))",
        "return heapq.nlargest(2, list(set(xs)), key=str.upper)",
        "ids = {}\nreturn sorted(xs, key=lambda w: -ids.setdefault(w, len(ids)))",
        "d = defaultdict(int)\nreturn sorted(xs, key=lambda w: d[w]), list(d)"
      })
  void otherChangesAreHarmless(String body) {
    onWords(body).noReplays().check();
  }

  @Test
  void aHeapComputesEachKeyAsItReadsTheItem() {
    for (int count : new int[] {1, 2, 4}) {
      onWords("return heapq.nlargest(%d, xs, key=lambda w: xs.pop()), xs".formatted(count))
          .noReplays()
          .check();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "zip(it, 'a')",
        "zip(it, 'ab', 'a')",
        "zip('abc', it, 'abc', 'a')",
        "enumerate(map(max, it, 'a'))"
      })
  void aZipThatRanShortTakesAnotherItemEachTime(String zip) {
    String start = "it = iter(xs)\nz = " + zip + "\n";
    onWords(start + "return list(z), list(z), list(it)").anyReplays().check();
    onWords(start + "return list(z), list(it)").noReplays().check();
  }

  @Test
  void aZipOfContainersStaysExhausted() {
    onWords("z = zip(xs, 'a')\nreturn list(z), list(z)").noReplays().check();
  }

  @Test
  void aSumStopsAtWhatIsNoNumber() {
    String source =
        """
        def f(xs):
            try: return math.fsum(x and 1 / (x - 1) for x in xs)
            except TypeError: return 'none'
            except ZeroDivisionError: return 'one'
        """;
    checkOn(source, arrayOf(INT), "[None, 1]", "[1, None]", "[2, 3]", "[]");
  }

  @Test
  void aDroppedGeneratorRunsItsHandler() {
    String source =
        """
        def f(xs):
            def items():
                try: yield from xs
                finally: xs.append(0)
            for x in items(): break
            return xs
        """;
    of(source, arrayOf(INT)).everyVersion().checkDeclined("yields inside a try");
  }
}
