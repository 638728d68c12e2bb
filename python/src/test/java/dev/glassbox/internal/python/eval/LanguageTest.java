package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.*;

import dev.glassbox.internal.ir.SqlType;
import org.junit.jupiter.api.Test;

/** Statements and calls, whose bytecode differs in each version of CPython. */
class LanguageTest {
  private static void everywhere(String source, SqlType... types) {
    of(source, types).everyVersion().noReplays().check();
  }

  @Test
  void loops() {
    everywhere(
        """
        def f(xs):
            total, best = 0, None
            for i, x in enumerate(xs or []):
                if x is None:
                    continue
                if x > 1000:
                    break
                total += x
                if best is None or x > best[1]:
                    best = (i, x)
            else:
                total = -total
            return total, best
        """,
        arrayOf(DOUBLE));
    everywhere(
        """
        def f(n):
            n, steps = abs(n) % 1000 + 1, 0
            while n != 1:
                n = n // 2 if n % 2 == 0 else 3 * n + 1
                steps += 1
            return [i for i in range(steps, 0, -7)], list(range(0, 9, steps + 1))
        """,
        INT);
  }

  @Test
  void aVariableThatALoopMayLeaveUnbound() {
    everywhere(
        """
        def f(rows):
            for row in rows:
                for x in row or []:
                    if x:
                        last = x
            try:
                return last
            except UnboundLocalError:
                return 'none'
        """,
        arrayOf(arrayOf(INT)));
  }

  @Test
  void aLoopWhoseFirstTurnDiffers() {
    everywhere(
        """
        def f(xs):
            for x in xs:
                last = x
                if not x:
                    continue
                last = x * 2 if x > 0 else -1
            return last
        """,
        arrayOf(INT));
  }

  @Test
  void tablesOfRollingAndFullRows() {
    everywhere(
        """
        def f(a, b):
            previous, best = [0] * (len(b) + 1), 0
            for x in a:
                current = [0] * (len(b) + 1)
                for j, y in enumerate(b, 1):
                    if x == y:
                        current[j] = previous[j - 1] + 1
                        best = max(best, current[j])
                previous = current
            return best
        """,
        arrayOf(STRING),
        arrayOf(STRING));
    everywhere(
        """
        def f(a, b):
            d = [[i + j if i * j == 0 else 0 for j in range(len(b) + 1)] for i in range(len(a) + 1)]
            for i in range(1, len(a) + 1):
                for j in range(1, len(b) + 1):
                    d[i][j] = min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] != b[j - 1]))
            return d[-1][-1]
        """,
        STRING,
        STRING);
  }

  @Test
  void workThatLeavesALoopKeepsItsMeaning() {
    everywhere(
        "lambda xs, s: sum(xs[0] == x and s.lower() == x for x in xs)", arrayOf(STRING), STRING);
    everywhere("lambda xs, s: [len(s.strip()) + len(xs[-1]) for x in xs]", arrayOf(STRING), STRING);
    everywhere(
        """
        def f(xs):
            ys, seen = [0, len(xs)], []
            for i in range(len(xs)):
                seen.append((xs[0], ys[0]))
                xs[0] = ys[0] = i
            return seen
        """,
        arrayOf(INT));
  }

  @Test
  void comprehensions() {
    everywhere(
        """
        def f(s, n):
            x = 'kept'
            words = [x.upper() for x in s.split() if x]
            pairs = {w: len(w) + n for w in words}
            return x, pairs, {c for w in words for c in w}, max([len(w) for w in words], default=n)
        """,
        STRING,
        INT);
  }

  @Test
  void generatorsAreLazy() {
    everywhere("lambda xs: any(10 // x > 2 for x in xs)", arrayOf(INT));
    everywhere("lambda xs: next((x for x in xs if x), 'none')", arrayOf(STRING));
    everywhere(
        """
        def runs(items):
            count = 0
            for item in items:
                if item:
                    count += 1
                elif count:
                    yield count
                    count = 0
            yield count
        def f(xs):
            it = runs(xs)
            first = next(it)
            return first, [n * 2 for n in it], list(it)
        """,
        arrayOf(BOOLEAN));
    everywhere("lambda s: [a + b for a, b in zip((c for c in s), map(str.upper, s[1:]))]", STRING);
  }

  @Test
  void unpacking() {
    everywhere(
        """
        def f(s):
            try:
                a, b = s.split(',')
            except ValueError:
                a, *b = s.split(',')
            (x, y), z = map(len, (a, b)), [*b, a]
            return a, b, x, y, z, {**{'k': a}, 'j': b}
        """,
        STRING);
  }

  @Test
  void handlers() {
    everywhere(
        """
        def half(s):
            if s == '':
                raise KeyError('empty')
            return 100 // len(s.strip())
        def f(s):
            log = []
            try:
                try:
                    log.append(half(s))
                except (KeyError, IndexError) as e:
                    log.append('key')
                else:
                    log.append('fine')
                finally:
                    log.append('finally')
            except ArithmeticError:
                log.append('zero')
            except:
                log.append('other')
            return log
        """,
        STRING);
    everywhere(
        """
        def f(xs):
            out = []
            for x in xs:
                try:
                    assert x != ''
                    out.append([int(c) for c in x[:3]])
                except Exception:
                    continue
            return out
        """,
        arrayOf(STRING));
  }

  @Test
  void anErrorThatIsRaisedAgainIsCaughtFurtherOut() {
    checkAnyReplays(
        """
        def f(s):
            try:
                try:
                    return s[3]
                except IndexError:
                    raise
            except LookupError:
                return 'short'
        """,
        STRING);
  }

  @Test
  void parameters() {
    everywhere(
        """
        def g(a, b=2, /, c=3, *rest, d, e=5, **more):
            return a, b, c, rest, d, e, more
        def f(x):
            return g(x, d=4), g(1, x, 3, 4, 5, d=x, z=9), g(*(x, 1), **{'d': x, 'a': 0})
        """,
        INT);
  }

  @Test
  void aListOfAnyLengthIsSpread() {
    of("lambda s: date(*map(int, s.split('-')))", STRING)
        .rows("'2020-01-02'", "'1-2'")
        .noReplays()
        .check();
    check("lambda s: '{}/{}'.format(*s.split()[:3])", STRING);
    check("def g(a, b=1): return a, b\nf = lambda r: g(*r)", structOf("a", INT, "b", STRING));
  }

  @Test
  void aSetMayBeSearchedWhereItsOrderCannotShow() {
    everywhere("KEYS = {'the', 'a', 'é'}\nf = lambda s: any(k in s for k in KEYS)", STRING);
    everywhere("lambda a, b: sum(1 for x in set(a) if x in b)", arrayOf(INT), arrayOf(INT));
    check("lambda s: (sorted(c.upper() for c in set(s)), max(len(w) for w in {s, 'ab'}))", STRING);
    of("lambda xs: any(1 // x for x in set(xs))", arrayOf(INT))
        .rows("[1, 0]", "[1, 8]")
        .anyReplays()
        .check();
    checkDeclined("lambda s: [c for c in set(s)]", "order of a set", STRING);
    checkDeclined(
        "def f(s):\n  out = []\n  all(out.append(c) for c in set(s))\n  return out",
        "order of a set",
        STRING);
    checkAnyReplays("lambda n: n and list({'a', 'b', 'c', 'd'})[0]", INT);
  }

  @Test
  void closuresAndDecorators() {
    everywhere(
        """
        import functools
        def or_else(default):
            def decorate(function):
                @functools.wraps(function)
                def wrapper(*args, **kwargs):
                    return default if None in args else function(*args, **kwargs)
                return wrapper
            return decorate
        @or_else(-1)
        def f(s):
            count = 0
            def see(c, weight=2):
                nonlocal count
                count += weight if c.isdigit() else 1
            for c in s:
                see(c)
            return count
        """,
        STRING);
  }

  @Test
  void objectsThatCanBeCalled() {
    everywhere(
        """
        import functools
        class Scale:
            offset = 1
            def __init__(self, factor):
                self.factor = factor
            @property
            def double(self):
                return self.factor * 2
            @staticmethod
            def clip(x, low):
                return max(x, low)
            def __call__(self, x, low):
                return self.clip(x * self.double + self.offset, low)
        f = functools.partial(Scale(1.5), low=0)
        """,
        INT);
  }

  @Test
  void anInstanceHidesTheDataOfItsClassButNotASpecialMethod() {
    everywhere(
        """
        class Tagged:
            __version__ = 'class'
            def __call__(self, s):
                return self.__version__, self.__doc__, s
        tagged = Tagged()
        vars(tagged).update(__version__='own', __doc__='text', __call__=len)
        lambda s: tagged(s)
        """,
        STRING);
  }

  @Test
  void functionsInContainers() {
    everywhere(
        """
        STEPS = [str.strip, lambda s: s + '!', str.upper]
        BY_SIGN = {-1: abs, 0: float, 1: lambda n: n + 1}
        def f(s, n):
            for step in STEPS:
                s = step(s)
            return s, BY_SIGN[(n > 0) - (n < 0)](n)
        """,
        STRING,
        INT);
  }

  @Test
  void importsAndFormats() {
    everywhere(
        """
        def f(s, x):
            import math
            from string import digits
            if (n := len(s)) > 2:
                return f'{s!r:>12}|{n}|{x}|{math.pi:.{n % 5}f}|{digits}'
            return '%s/%s' % (s, x)
        """,
        STRING, DOUBLE);
  }

  @Test
  void aValueOfUnknownTypeIsTriedAsEach() {
    of("lambda s: json.loads(s).pop()", STRING).rows("'[1, 2]'").noReplays().check();
    of(
            """
            def f(s):
                try:
                    v = json.loads(s)
                    return v.lower() if isinstance(v, str) else v.get('a', 0) + 1
                except AttributeError:
                    return 'no'
            """,
            STRING)
        .rows("'\"AB\"'", "'{\"a\": 1.5}'", "'{}'", "'null'")
        .noReplays()
        .check();
  }

  @Test
  void aLoopMayStartWhereAHandlerDoes() {
    everyVersion(
        """
        def f(x):
            n = 0
            try:
                try: 1 // x
                finally:
                    while n < 3:
                        n += 1
                        if n == 1: continue
                        if x == 12345: print()
            except ZeroDivisionError: return -n
            return n
        """,
        INT);
  }
}
