package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.*;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.glassbox.internal.ir.Terminator;
import dev.glassbox.internal.python.Conversion;
import java.util.List;
import org.junit.jupiter.api.Test;

/** State that outlives a row, in the kernel or in Python. */
class SharingTest {
  private static final String CHANGES = "may change";

  @Test
  void aChangedCaptureIsDeclined() {
    checkDeclined("N = [0]\ndef f(x):\n  N[0] += 1\n  return N[0]", CHANGES, INT);
    checkDeclined("def f(s, seen={}): return seen.setdefault(s, len(seen))", CHANGES, STRING);
    checkDeclined("D = {0: [], 1: []}\ndef f(x):\n  D[x % 2].append(x)\n  return 1", CHANGES, INT);
    checkDeclined(
        "A = []\ndef f(x):\n  b = A if x else []\n  b.append(x)\n  return 1", CHANGES, INT);
    checkDeclined(
        "A = []\ndef f(x):\n  b = []\n  b.append(A)\n  b[0].append(x)\n  return 1", CHANGES, INT);
    checkDeclined("A = []\ndef f(s):\n  json.loads(s).get('k', A).append(1)", CHANGES, STRING);
  }

  @Test
  void anAssignmentThatOutlivesTheRowIsDeclined() {
    checkDeclined("n = 0\ndef f(x):\n  global n\n  if x: n += 1\n  return n", "global", INT);
    checkDeclined(
        """
        def make():
            n = 0
            def count(x):
                nonlocal n
                n += 1
                return n
            return count
        f = make()
        """,
        "outlives the row",
        INT);
  }

  @Test
  void aChangeOnAPathThatOnlyPythonRunsIsFound() {
    checkDeclined(
        """
        ERRORS = []
        def note(x):
            ERRORS.append(x)
        def f(x):
            if x is None:
                print('missing')
                note(x)
            return len(ERRORS)
        """,
        CHANGES,
        INT);
    checkDeclined(
        """
        import random
        ORDER = [1, 2, 3]
        def f(x):
            if x is None:
                random.shuffle(ORDER)
            return ORDER[0]
        """,
        CHANGES,
        INT);
    checkDeclined(
        """
        seen = 0
        def f(x):
            global seen
            if x is None:
                print(x)
                seen = 1
            return seen
        """,
        "global",
        INT);
  }

  @Test
  void aChangeIsFoundHoweverPythonComesToIt() {
    String start =
        """
      import functools, time, heapq
      A = [1]
      add = A.append
      count = A.count
      HOOKS = {'a': lambda: A.append(1)}
      class Log:
          def __init__(self): A.append(1)
      def later(g):
          print()
          g()
      def spoil(*given): given[0].clear()
      def grow(into=A): into.append(1)
      def f(x):
          own = []
          def note(): A.append(1)
          if x is None:
      """;
    for (String change :
        List.of(
            "A.append(time.time())",
            "print(); note()",
            "print(); add(1)",
            "print(); HOOKS['a']()",
            "later(lambda: A.clear())",
            "print(); spoil(*[A])",
            "print(); own = A",
            "own = A; print()",
            "Log()",
            "print(); grow()",
            "print(); functools.partial(spoil, A)()",
            "list.append(A, time.time())",
            "getattr(A, 'append')(time.time())",
            "print(); [each.clear() for each in [A]]")) {
      String end = "\n    own.append(1)\n    return count(1)";
      checkDeclined(start + "        " + change + end, CHANGES, INT);
    }
    checkDeclined(
        """
      seen = 0
      def f(x):
          def note():
              global seen
              seen = 1
          if x is None:
              print(x)
              note()
          return seen
      """,
        "global",
        INT);
  }

  @Test
  void aCaptureThatIsOnlyReadSurvivesAnyReplay() {
    check(
        """
      import time
      STOP = {'a', 'b'}
      def f(s):
          kept = []
          if s is None:
              kept.append(time.time() * len(STOP))
              return len(kept)
          for word in s.split():
              if word not in STOP: kept.append(word)
          return kept
      """,
        STRING);
  }

  @Test
  void anObjectThatMayKeepStateIsDeclinedEvenOnARarePath() {
    String rarely = "\nf = lambda n: n if n is not None else %s";
    checkDeclined(
        "import random\nrng = random.Random(1)" + rarely.formatted("rng.random()"), "", INT);
    checkDeclined(
        "import random\ndraw = random.Random(1).random" + rarely.formatted("draw()"), "", INT);
    checkDeclined("ids = iter([1, 2, 3])" + rarely.formatted("next(ids)"), "", INT);
    checkDeclined("ids = [1, 2, 3]" + rarely.formatted("print(ids.pop())"), "", INT);
    checkDeclined(
        "class Ids:\n  n = 0\n  def __getattr__(self, name):\n    if name != 'next': raise AttributeError\n    self.n += 1\n    return self.n\nids = Ids()"
            + rarely.formatted("ids.next"),
        "",
        INT);
  }

  @Test
  void aCapturedDefaultDictMayOnlyBeIndexed() {
    checkDeclined(
        "D = defaultdict(int)\ndef f(x):\n  if x is None: print() or D[x]\n  return len(D)",
        CHANGES,
        INT);
    String table = "import collections\nD = collections.defaultdict(int, {1: 5})\n";
    of(table + "def f(x): return D[x]", INT).rows("1", "1", "1", "2").check();
    checkDeclined(table + "def f(x): return D[x] + len(D)", CHANGES, INT);
    checkDeclined(table + "def f(s): return len(D), s.format_map(D)", CHANGES, STRING);
    checkDeclined(table + "def f(s): return len(D), s.format(D)", CHANGES, STRING);
    checkDeclined(table + "def f(s): return len(D), s % D", CHANGES, STRING);
    checkDeclined(table + "def f(x): return len(D), [D, 'ab'][x][0]", CHANGES, INT);
    checkDeclined(table + "def f(x): return len(D), {1: 'a'}.get(x, D)[0]", CHANGES, INT);
  }

  @Test
  void aCapturedDefaultDictShowsThroughWhatHoldsIt() {
    String start = "T = {'k': defaultdict(int, {1: 5})}\ndef f(s, x):\n  T['k'][x]\n  return ";
    for (String look :
        List.of("json.dumps(T)", "[len(d) for d in T.values()]", "T", "str((s, T[s]))")) {
      checkDeclined(start + look, CHANGES, STRING, INT);
    }
    of(start + "T[s][x] if s in T else len(T)", STRING, INT).rows("'k', 1", "'', 1").check();
  }

  @Test
  void aCapturedByteArrayMayOnlyBeRead() {
    String start = "B = bytearray(1)\nT = (B, 1)\ndef f(x):\n  b = B\n  if x is None: ";
    for (String change : List.of("B[0] = 1", "b += b'a'", "T[len([x] * 0)][0] = 1", "B.pop()")) {
      checkDeclined(start + change + "\n  return list(B)", CHANGES, INT);
    }
    checkNoReplays(start + "return 0\n  return list(B)", INT);
  }

  @Test
  void whatFollowsTheOnlyWayOnMayDoAnything() {
    String start = "def f(x):\n  if x is None:\n    %s\n    print(1)\n  return x";
    assertTrue(mayHaveEffects(start.formatted("defaultdict(lambda: x)")));
    assertTrue(mayHaveEffects(start.formatted("list(map(lambda _: next(iter(())), 'a'))")));
    assertFalse(mayHaveEffects("lambda x: json.loads(str(x)).get('a').pop()"));
  }

  private static boolean mayHaveEffects(String source) {
    return of(source, INT).translations(INT, Conversion.PICKLED).stream()
        .flatMap(each -> each.translation().graph().blocks().stream())
        .anyMatch(at -> at.terminator() instanceof Terminator.Replay end && end.cause().isOpaque());
  }

  @Test
  void aCallbackThatOnlyPythonCallsMayChangeACapture() {
    String source =
        """
        A = [1]
        def f(x):
            if x is None: return sorted('a', key=lambda c: A.append(c), reverse=5)
            return len(A)
        """;
    checkDeclined(source, CHANGES, INT);
  }

  @Test
  void anEmptyListMayComeBeforeKeywords() {
    checkNoReplays(
        "def g(into, a):\n  into.append(a)\n  return into\nlambda x: g([], **{'a': x})", INT);
  }

  @Test
  void aLiteralThatChangesIsMadeForEachRow() {
    checkNoReplays("def f(x):\n  a = [1, 2]\n  a.append(x)\n  return a", INT);
    checkNoReplays("def f(x):\n  a = {'k': [0]}\n  a['k'][0] += 1\n  return a", INT);
    checkNoReplays("def f(x):\n  a = [[0], [1]]\n  a[bool(x)].append(x)\n  return a", INT);
    checkNoReplays("def f(x):\n  a = [x]\n  b = [a, a]\n  b[0].append(1)\n  return b", INT);
    checkNoReplays(
        "def f(x):\n  a = 'p q'.split()\n  b = a if x else []\n  b += [x]\n  return a", INT);
    checkNoReplays("def f(x):\n  a = [0] * 3\n  for i in range(3): a[i] += 1\n  return a", INT);
  }

  @Test
  void aTupleMayHoldMoreThanItsHintSays() {
    String source =
        """
     def f(x):
         pairs, inner = [(x, 2)], [0]
         [pairs, 1][x - 1][0] = (inner, 1)
         pair = pairs[0]
         before = str(pair)
         inner.append(1)
         return before, str(pair)
     """;
    of(source, INT).rows("1").anyReplays().check();
  }

  @Test
  void aCopyOfACaptureMayChange() {
    checkNoReplays("A = ['a']\ndef f(s):\n  b = list(A)\n  b.append(s)\n  return b + A", STRING);
    checkNoReplays("D = {'a': 1}\ndef f(s):\n  d = D.copy()\n  d[s] = 2\n  return d", STRING);
  }

  @Test
  void aSidePathIsReplayedAndAMainPathIsDeclined() {
    check("def f(x):\n  if x is None:\n    print('missing')\n    return 0\n  return x + 1", INT);
    checkDeclined("def f(x):\n  if x is None: return 0\n  print(x)\n  return x", "print", INT);
    checkDeclined("import random\ndef f(x): return x * random.random()", "random", INT);
    checkDeclined("lambda xs: list(set(xs))[0] + hash(xs[0])", "hash", arrayOf(STRING));
    checkDeclined("lambda xs: ','.join(set(xs))", "order of a set", arrayOf(STRING));
  }
}
