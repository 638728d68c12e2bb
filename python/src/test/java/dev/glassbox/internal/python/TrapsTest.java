package dev.glassbox.internal.python;

import static dev.glassbox.internal.python.testing.Differential.*;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.python.testing.Check;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Inputs on which the obvious Java or SQL gives another answer than Python. Each runs on every
 * version. What depends on Spark's worker, such as nested calls, is tested on real Spark.
 */
class TrapsTest {
  private static Check trap(String source, List<SqlType> types, String... rows) {
    return of(source, types.toArray(SqlType[]::new)).rows(rows).everyVersion();
  }

  private static void fast(String source, SqlType type, String... rows) {
    trap(source, List.of(type), rows).noReplays().check();
  }

  private static void fastOnPairs(String source, SqlType type, String... rows) {
    trap(source, List.of(type, type), rows).noReplays().check();
  }

  private static void exact(String source, SqlType type, String... rows) {
    trap(source, List.of(type), rows).anyReplays().check();
  }

  @Test
  void aFieldNamedLikeAMethodOfTuples() {
    check("lambda r: (r['count'], r.count(1), callable(r.count))", structOf("count", INT));
  }

  @Test
  void divisionFloors() {
    fastOnPairs("lambda a, b: (a // b, a % b)", INT, "-7, 2", "7, -2");
    fastOnPairs("lambda a, b: (a // b, a % b)", DOUBLE, "6.0, -3.0", "1.0, 0.1");
  }

  @Test
  void anIntIsNotRoundedToAFloatFirst() {
    fast("lambda a: (a / 3, a == float(a))", LONG, "2 ** 53 + 1");
  }

  @Test
  void powersAndOverflow() {
    trap("lambda a, b: a ** b", List.of(DOUBLE, DOUBLE), "-8.0, 1 / 3", "10.0, 400.0")
        .anyReplays()
        .check();
    fastOnPairs("lambda a, b: a ** b", INT, "2, -1");
    fastOnPairs("lambda a, b: (a * 10, a / b)", DOUBLE, "1e308, 1.0", "1.0, 0.0");
  }

  @Test
  void roundingIsOfTheExactValue() {
    fast("lambda x: (round(x), round(x, 2), round(x, 0))", DOUBLE, "2.5", "2.675", "-0.4");
    fast("lambda n: round(n, -1)", INT, "25", "35");
    fast("lambda x: ('%.2f' % x, f'{x:.2f}')", DOUBLE, "2.675", "0.125");
  }

  @Test
  void floatsPrintTheirShortestDigits() {
    fast("lambda x: repr(x)", DOUBLE, "1e16", "2e23");
  }

  @Test
  void sumsAreCompensatedInLaterVersions() {
    fast("lambda xs: sum(xs)", arrayOf(DOUBLE), "[0.1] * 10");
  }

  @Test
  void theMaximumDependsOnWhereNaNIs() {
    fastOnPairs("lambda a, b: max(a, b)", DOUBLE, "nan, 1.0", "1.0, nan");
  }

  @Test
  void transcendentalsAreTheCLibrarys() {
    String[] rows =
        IntStream.rangeClosed(1, 1500).mapToObj(i -> i + " / 37").toArray(String[]::new);
    fast(
        "lambda x: (math.sqrt(x), math.log(x), x ** 1.7, x ** 2, math.sin(x), math.exp(x),"
            + " math.log10(x), math.atan2(x, 3))",
        DOUBLE,
        rows);
    trap("lambda x: math.hypot(x, 3)", List.of(DOUBLE), rows).check();
  }

  @Test
  void numbersAreParsedByPythonsRules() {
    String parse = "def f(s):\n  try: return %s(s)\n  except ValueError: return 'bad'";
    fast(parse.formatted("int"), STRING, "' 1_000\\n'", "'١٢'", "'1.0'", "'²'");
    fast(parse.formatted("float"), STRING, "'1_0.5'", "' nan '", "'1d'", "'0x1p3'");
    fast("lambda s: s.isdigit()", STRING, "'²'");
    exact("lambda n: str(10 ** n)", INT, "5000", "30");
  }

  @Test
  void whiteSpaceAndSplitting() {
    fast("lambda s: s.strip()", STRING, "'\\xa0a\\x1f\\x85'", "'\\0a'");
    fast("lambda s: (s.split(), s.split(','))", STRING, "' a  b '", "'a,b,,'", "''");
  }

  @Test
  void caseAndUnicodeTables() {
    fast("lambda s: (s.title(), s.upper(), s.lower())", STRING, "\"they're 1st\"", "'ß'", "'İ'");
    exact(
        "lambda s: (s.lower(), s.isalpha(), s.isdigit())",
        STRING,
        "'\\u2c2f'",
        "'\\U00011f50'",
        "'\\u1c89'");
  }

  @Test
  void stringsAreOfCodePoints() {
    fastOnPairs("lambda a, b: (len(b), a < b)", STRING, "'\\uff5e', '😀'", "'a', 'a😀'");
  }

  @Test
  void regularExpressions() {
    String search = "lambda p, s: bool(re.search(p, s))";
    fastOnPairs(
        search,
        STRING,
        "r'\\d', '١'",
        "'.', '\\r'",
        "'a$', 'a\\r'",
        "r'a\\Z', 'a\\n'",
        "'[a&&b]', '&'",
        "'(?i)é', 'É'",
        "'^a{,2}$', 'aa'",
        "'(?P<n>a)', 'a'",
        "r'\\w', '²'",
        "'^(a|b)*$', 'ab' * 20000");
    trap(search, List.of(STRING, STRING), "r'\\B', ''").anyReplays().check();
  }

  @Test
  void datesAreParsedAndPrintedByPythonsRules() {
    fastOnPairs(
        "def f(s, form):\n  try: return datetime.datetime.strptime(s, form)\n  except ValueError: return 'bad'",
        STRING,
        "'2024-1-5', '%Y-%m-%d'",
        "'2024111', '%Y%m%d'",
        "'68', '%y'",
        "'69', '%y'",
        "'2023-02-30', '%Y-%m-%d'");
    exact("lambda s: date.fromisoformat(s)", STRING, "'20240102'");
    exact("lambda d: d.strftime('%Y')", DATE, "date(5, 1, 1)");
  }

  @Test
  void json() {
    fast(
        "lambda s: json.loads(s)",
        STRING,
        "'NaN'",
        "'1e400'",
        "'{\"a\": 1, \"a\": 2}'",
        "'12345678901234567890'");
    fast("lambda s: json.dumps(s)", STRING, "'é'");
  }

  @Test
  void theOrderOfASetNeverShows() {
    exact("lambda s: list(set(s))[0]", STRING, "'abcd'");
    checkDeclined("lambda xs: [x for x in set(xs)]", "order of a set", arrayOf(INT));
    checkDeclined("lambda s: hash(s)", "hash", STRING);
  }

  @Test
  void aCachedFunctionTakesKeywords() {
    String source =
        """
        import words
        def f(s):
            try: return words.pad(s, fill='-'), words.pad(text=s)
            except Exception: return None
        """;
    trap(source, List.of(STRING), "'a'", "None")
        .module(
            "words",
            "import functools\n@functools.cache\ndef pad(text, fill=' '): return text + fill")
        .noReplays()
        .check();
  }

  @Test
  void aDictOfFunctionsHashesWhatIsSought() {
    for (String table : List.of("{'a': abs}", "{'a': abs}.keys()")) {
      checkOn("lambda s: json.loads(s) in " + table, STRING, "'[]'", "'1'", "'\"a\"'");
    }
  }

  @Test
  void aMethodTakenFromItsClassChecksItsReceiver() {
    String union = "lambda n: len(set.union([{1}, frozenset(), None][n], [2], [3]))";
    exact(union, INT, "0", "1", "2");
  }

  @Test
  void textIsIndentedByEachVersionsOwnCode() {
    fast(
        "import textwrap\nlambda s: (textwrap.dedent(s), textwrap.indent(s, '> '))",
        STRING,
        "'  a\\n   b\\n'",
        "'\\ta\\n \\x0c\\n\\t b'",
        "''",
        "None");
  }

  @Test
  void aHandlerRefusesNestedTuples() {
    checkDeclined(
        "def f(n):\n  try: return 1 // n\n  except ((ArithmeticError,), KeyError): return -1",
        "catches a tuple",
        INT);
  }

  @Test
  void aMethodOfALaterVersionIsNoAttribute() {
    fast("lambda n: (hasattr(n, 'is_integer'), hasattr(n > 0, 'is_integer'))", INT, "1");
    fast("lambda d: (hasattr(d, 'strptime'), getattr(d, 'hour', 0))", DATE, "'2024-01-02'");
  }

  @Test
  void anOrderedDictHasViewsOfItsOwn() {
    checkDeclined("lambda n: type(OrderedDict(a=n).keys()).__name__", "type", INT);
  }

  @Test
  void ofTwoBadArgumentsPythonsFirstIsRefused() {
    String source =
        """
        def f(x, y):
            try: return %s
            except ValueError: return 'value'
            except TypeError: return 'type'
        """;
    String logarithm = source.formatted("math.log(x, y)");
    fastOnPairs(logarithm, DOUBLE, "0.0, None", "1.0, None", "None, 0.0", "8.0, 2.0");
    fastOnPairs(logarithm, INT, "0, None", "8, 2", "8, 0");
    trap(source.formatted("int(x, y)"), List.of(STRING, INT))
        .rows("None, 1", "None, 0", "None, 37", "None, None", "'11', 2", "'11', None")
        .noReplays()
        .check();
    fastOnPairs(source.formatted("itertools.repeat(x, y, y) and 1"), INT, "1, 1");
  }

  @Test
  void anInheritedClassMethodMakesTheSubclass() {
    checkDeclined("lambda b: True.from_bytes(b, 'big')", "from_bytes", BINARY);
  }

  @Test
  void theHour24MayMendAnInvalidDay() {
    exact(
        "def f(s):\n  try: return datetime.datetime.fromisoformat(s)\n  except ValueError: return 0",
        STRING,
        "'2024-01-00T24:00'",
        "'0000-12-31T24:00'",
        "'2024-01-00'");
  }

  @Test
  void argumentsAreCheckedWhenAToolIsMade() {
    fast("lambda n: n and functools.partial(n) and 1", INT, "0", "1");
    fast("lambda n: list(itertools.product('ab', repeat=n))", INT, "1", "2", "None");
  }

  @Test
  void nextTakesOneDefault() {
    exact("lambda s: s and next(iter(s), 1, 2)", STRING, "'a'", "''");
  }

  @Test
  void decimalsHave28DigitsAndTruncate() {
    fast("lambda n: (Decimal(n) / 3, Decimal(n) // 2)", INT, "1", "-7");
  }
}
