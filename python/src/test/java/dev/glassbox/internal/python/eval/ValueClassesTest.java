package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.LONG;
import static dev.glassbox.internal.python.testing.Differential.STRING;

import dev.glassbox.internal.python.testing.Differential;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueClassesTest {
  private static final String CLASSES =
      """
      import enum, typing
      class Size(enum.Enum):
          SMALL = 1
          LARGE = 2
          BIG = 2
          def doubled(self): return self.value * 2
          @property
          def label(self): return self.name.lower()
          @classmethod
          def of(cls, n): return cls.LARGE if n > 1 else cls.SMALL
      class Tag(str, enum.Enum):
          A = 'a'
          B = 'b'
      class Level(enum.IntEnum):
          LOW = 1
      class Lenient(enum.Enum):
          A = 1
          @classmethod
          def _missing_(cls, value): return cls.A
      class Bits(enum.Flag):
          A = 1
      Point = namedtuple('Point', 'x y', defaults=[5])
      class Rate(typing.NamedTuple):
          name: str
          factor: float = 1.5
      class Odd(typing.NamedTuple):
          x: int
          def __len__(self): return 7
      ORIGIN = Point([1, 2], Size.BIG)
      RATES = {'a': Rate('x'), 'b': Rate('y', 2.0)}
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(Size.LARGE if n > 1 else Size.SMALL).name, Size.BIG.name, Size.BIG is Size.LARGE",
        "Size(n).label, Size(n).doubled(), Size.of(n) != Size.BIG",
        "Tag[s.upper()].value",
        "[m.name for m in Size if m.value <= n], len(Size)",
        "Size.SMALL == n, s == Tag.A, Tag.B != s, Level.LOW == n, Tag(s).name",
        "Size.of(n) in (Size.LARGE,), s in (Tag.A, Tag.B)",
        "isinstance(Point(n), tuple), isinstance(Point(n), list)",
        "Point(n).y + Point(y=1, x=n)[0], len(Point(n)), tuple(Point(n, s)), Point(n)[::-1]",
        "[a + b for a, b in (Point(n), Point(1, n))], sum(Point(n)), 5 in Point(n)",
        "(Point(1, s) if n else Point(n, 'z')).y, Point(Point(n), s).x.x",
        "Point().x if n == 1 else ORIGIN.x[n], ORIGIN.y.value",
        "RATES[s].factor * n, RATES.get(s, Rate('none')).name",
        "Tag.A in s * 2 + 'x', Tag.B not in {s}, Level.LOW in range(n), Size.SMALL in [n]",
        "json.dumps(Point(n, Point([s], Tag.A))), json.dumps([Level.LOW, RATES])",
        "json.dumps({'p': Point(n, {s: date(2020, 1, 1)}), 'a': 1}, default=str, sort_keys=True)"
      })
  void translates(String result) {
    Differential.of(CLASSES + "lambda n, s: (" + result + ")", LONG, STRING)
        .rows("1, 'a'", "2, 'b'", "0, 'a'", "3, 'BIG'", "1, 'SMALL'", "None, 'a'", "2, None")
        .noReplays()
        .check();
  }

  @Test
  void anUnknownValueRaises() {
    Differential.checkNoReplays(
        CLASSES + "def f(s):\n  try: return Tag(s).name\n  except ValueError: return ''", STRING);
  }

  @Test
  void aMemberIsSoughtAsItsValue() {
    Differential.of(CLASSES + "class Word(str, enum.Enum): A = 'ab'\nlambda s: Word.A in s", STRING)
        .rows("'cab'", "'a'")
        .noReplays()
        .check();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Tag(value=s).name", "Tag(s, s).name", "Size.SMALL in s"})
  void noErrorIsMadeUpOrHidden(String result) {
    String source = "def f(s):\n  try: return %s\n  except TypeError: return None";
    Differential.checkDeclined(CLASSES + source.formatted(result), "", STRING);
  }

  @Test
  void theReasonNamesWhatJsonCannotWrite() {
    Differential.checkDeclined(
        CLASSES + "lambda n: json.dumps([n, Size.SMALL])", "`json.dumps` with a member of", LONG);
  }

  @Test
  void aMemberStandsForItself() {
    Differential.checkNoReplays(
        CLASSES
            + "def f(n):\n  try: return Size(n or Size.BIG).name\n  except ValueError: return ''",
        LONG);
  }

  @Test
  void aFieldIsSharedWithWhatItWasMadeOf() {
    Differential.checkNoReplays(
        CLASSES + "def f(n):\n  xs = [1]\n  Point(xs).x.append(n)\n  return xs", LONG);
    Differential.checkDeclined(CLASSES + "lambda n: ORIGIN.x.append(n)", "may change", LONG);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Lenient(n).name",
        "Bits(n).name",
        "Size['BIG'].value",
        "len(Odd(n))",
        "n in Size",
        "n not in Size",
        "str(Size.SMALL)",
        "f'{Tag.A}'",
        "Level.LOW + n",
        "{Level.LOW: 1}.get(n)",
        "bool(Level.LOW)",
        "isinstance(Level.LOW, int)",
        "Level.LOW == Size.SMALL",
        "Tag.A",
        "Point(n)",
        "repr(Point(n))",
        "type(Point(n)) is tuple",
        "Point(n) == (n, 5)",
        "Point(n).count(5)",
        "'%s %s' % Point(n)"
      })
  void staysInPython(String result) {
    Differential.checkDeclined(CLASSES + "lambda n: " + result, "", LONG);
  }
}
