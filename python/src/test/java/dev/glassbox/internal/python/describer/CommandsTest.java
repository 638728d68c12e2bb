package dev.glassbox.internal.python.describer;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.glassbox.internal.python.testing.Oracle;
import dev.glassbox.internal.python.testing.Pythons;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Each row of a table is an expression to pickle, a path to follow, and what is found there. */
class CommandsTest {
  private static final String IMPORTS =
      """
      import calendar, collections, datetime, decimal, enum, functools, hashlib, json, logging
      import ipaddress, math, operator, os, random, re, string, sys, uuid, zoneinfo
      """;

  @Test
  void functions() throws Exception {
    check(
        """
        RATE = 0.5
        def scaled(x, by=2, *, plus=1): return x * by * RATE + len(missing)
        def adder(n): return lambda x: x + n
        def safely(f):
            @functools.wraps(f)
            def wrapper(x): return f(x)
            return wrapper
        def factorial(n): return n * factorial(n - 1) if n else 1
        """,
        """
        scaled | | def scaled
        scaled | RATE | 0.5
        scaled | len | len
        scaled | missing | ! uses the name missing, which is not defined
        scaled | defaults | [2]
        adder([1, None]) | cells | [[1, None]]
        safely(scaled) | cells | [def scaled]
        factorial | factorial.factorial | def factorial
        functools.partial(scaled, 1, plus=3) | | def scaled(1{plus=3})
        [scaled, len, complex(1, 2)] | | [def scaled, len, ! uses an instance of complex]
        '{}'.format | | str.format('{}')
        {'a': 1}.get | | dict.get({'a': 1})
        re.compile('a').sub | | re.Pattern.sub(re.Pattern)
        operator.itemgetter(1) | | def get_item(1)
        """);
  }

  @Test
  void library() throws Exception {
    check(
        "",
        """
        str.upper | | str.upper
        hashlib.sha256 | | hashlib.sha256
        os.path.expanduser | | os.path.expanduser
        uuid | NAMESPACE_DNS | uuid.UUID
        [uuid.UUID(int=1), zoneinfo.ZoneInfo('UTC')] | | [uuid.UUID, zoneinfo.ZoneInfo]
        os | path | os.path
        os | environ | ! uses os.environ
        sys | platform | ! uses sys.platform
        sys.stderr | write | sys.stderr.write
        random | random | ! uses random.random
        math | pi | 3.141592653589793
        re | I | re.RegexFlag
        re.error | | re.error
        json.JSONDecodeError | | json.JSONDecodeError
        datetime.datetime.strptime | | datetime.datetime.strptime
        datetime | datetime.now | datetime.datetime.now
        datetime | timezone.utc | datetime.timezone.utc
        datetime.date | min | datetime.date(1, 1, 1)
        KeyError | __mro__ | (KeyError, LookupError, Exception, BaseException, object)
        type(None) | | NoneType
        string | digits | '0123456789'
        calendar.leapdays | | def leapdays
        logging.getLogger('a') | info | logging.Logger.info
        """);
  }

  @Test
  void classes() throws Exception {
    check(
        """
        class Base:
            RATE = 2
            def size(self): return 1
            def kind(self): return 1
        class Left(Base): pass
        class Right(Base):
            def kind(self): return 2
        class Shape(Left, Right):
            def __init__(self): self.side = 3; self.__dict__['area'] = 0
            @property
            def area(self): return self.side
            @staticmethod
            def unit(): return 1
            @classmethod
            def make(cls): return 1
            kind = Right.kind
        class Scale:
            __slots__ = ('by',)
            def __init__(self): self.by = 4
            def __call__(self, x): return x
        class Lazy:
            def __getattr__(self, name): raise AttributeError(name)
        class Restored:
            def __setstate__(self, state): pass
        class Doubling(Scale):
            def __setattr__(self, name, value): super().__setattr__(name, value * 2)
        class Colour(enum.Enum):
            RED = 1
        class Table(dict): pass
        """,
        """
        [Shape(), Shape, object()] | | [INSTANCE Shape, CLASS Shape, INSTANCE object]
        Shape | RATE | 2
        Shape | size | def size
        Shape | make | def make(CLASS Shape)
        lambda: shape | shape.side | 3
        lambda: shape | shape.size | def size(INSTANCE Shape)
        lambda: shape | shape.area | get def area(INSTANCE Shape)
        lambda: shape | shape.unit | def unit
        lambda: shape | shape.make | def make(CLASS Shape)
        lambda: shape | shape.other | ! uses the attribute other, which is unknown
        lambda: scale | scale.by | 4
        Shape().size | | def size(INSTANCE Shape)
        Scale() | | def __call__(INSTANCE Scale)
        [Lazy()] | | [! uses the class Lazy, which defines __getattr__]
        [Restored()] | | [! uses the class Restored, which defines __setstate__]
        [Doubling()] | | [! uses an instance of Doubling, which has its own way of pickling]
        [Colour.RED] | | [MEMBER Colour]
        [Table(a=1)] | | [! uses an object that derives from dict]
        """,
        "shape, scale = Shape(), Scale()");
  }

  @Test
  void data() throws Exception {
    check(
        "loop = []; loop.append(loop)",
        """
        {'z': (1, 2.5), 'a': [True, None, b'x']} | | {'z': (1, 2.5), 'a': [True, None, b'x']}
        [2**70, -2**63, 255, -1, 'caf\\xe9'] | | [1180591620717411303424, -9223372036854775808, 255, -1, 'café']
        [{1}, frozenset({2}), range(1, 9, 2)] | | [{1}, frozenset({2}), range(1, 9, 2)]
        [decimal.Decimal('1.50'), bytearray(b'a')] | | [Decimal('1.50'), bytearray(b'a')]
        datetime.datetime(2024, 2, 3, 4, 5, 6, 7, fold=1) | | datetime.datetime(2024, 2, 3, 4, 5, 6, 7, fold=1)
        [datetime.time(4, 5), datetime.timedelta(-1, 2)] | | [datetime.time(4, 5), datetime.timedelta(days=-1, seconds=2)]
        [collections.Counter('aab'), collections.OrderedDict()] | | [collections.Counter, collections.OrderedDict]
        [collections.defaultdict(int, a=1)] | | [collections.defaultdict]
        [collections.defaultdict(lambda: 'none', a=1)] | | [collections.defaultdict]
        [collections.defaultdict(lambda: math.pi)] | | [! uses a defaultdict whose default is computed]
        [ipaddress.ip_network('10.0.0.0/8'), ipaddress.ip_address(1)] | | [ipaddress.IPv4Network, ipaddress.IPv4Address]
        ['\\ud800'] | | [! uses a string with a lone surrogate]
        loop | | [! uses a cycle]
        """);
  }

  @Test
  void pysparkAndOtherPackagesAreNotImported(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("numpy.py"), "raise SystemExit");
    for (Oracle python : Pythons.all()) {
      try (Inspection inspection =
          Describers.inspect(python.interpreter(List.of(folder.toString())))) {
        assertEquals("pyspark.sql.Row", named(inspection, "pyspark.sql.types", "Row"));
        assertEquals(
            "pyspark.ml.linalg.Vectors.dense",
            named(inspection, "pyspark.ml.linalg", "Vectors.dense"));
        assertEquals("! uses numpy.nanmean", named(inspection, "numpy", "nanmean"));
      }
    }
  }

  @Test
  void sparksOwnObjects() throws Exception {
    String script =
        """
        import sys
        spark = sys.modules['pyspark']
        spark.__loader__.exec_module(spark)
        class Shared:
            def __reduce__(self): return sys.modules[spark.Broadcast.__module__]._from_id, (7,)
        counter = spark.Accumulator(1, 0, sys.modules['pyspark.accumulators'].INT_ACCUMULATOR_PARAM)
        """;
    for (Oracle python : Pythons.all().stream().filter(Oracle::hasPySpark).toList()) {
      byte[] command =
          Commands.of(python, script, List.of("[Shared(), counter, spark.Row(b=1, a='x')]")).get(0);
      try (Inspection inspection = Describers.inspect(python.interpreter(List.of()))) {
        assertEquals(
            "[Broadcast[id=7], ! uses an accumulator, Row(b=1, a='x')]",
            Shown.of(inspection.callable(command)));
      }
    }
  }

  @Test
  void oneObjectStaysOne() throws Exception {
    Oracle python = Pythons.all().get(0);
    String script = "EMPTY = []\ndef f(x=EMPTY): return x is EMPTY";
    try (Inspection inspection = Describers.inspect(python.interpreter(List.of()))) {
      var function =
          (Described.Function)
              inspection.callable(Commands.of(python, script, List.of("f")).get(0));
      assertSame(inspection.body(function).defaults().get(0), inspection.global(function, "EMPTY"));
    }
  }

  @Test
  void pickledCodeNeverRuns(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("written");
    String script =
        """
        import os, pathlib
        FILE = '%s'
        def touch(*_): open(FILE, 'w').close(); return 1
        class Reduces:
            def __init__(self, *how): self.how = how
            def __reduce__(self): return self.how
        class Hooks:
            def __hash__(self): return 1 if os.getpid() == self.pid else touch()
            def __del__(self): self.__hash__()
            pid = os.getpid()
        """
            .formatted(file);
    List<String> expressions =
        List.of(
            "Reduces(open, (FILE, 'w'))",
            "Reduces(touch, ())",
            "Reduces(pathlib.Path(FILE).touch, ())",
            "Reduces(list, (), 1, None, None, touch)",
            "{Hooks(): 1}");
    for (Oracle python : Pythons.all()) {
      try (Inspection inspection = Describers.inspect(python.interpreter(List.of()))) {
        for (byte[] command : Commands.of(python, script, expressions)) {
          assertTrue(inspection.callable(command) instanceof Described.Opaque);
        }
      }
    }
    assertFalse(Files.exists(file));
  }

  private static String named(Inspection inspection, String module, String name) {
    return Shown.of(inspection.callable(Commands.named(module, name)));
  }

  private static void check(String script, String table, String... more) throws Exception {
    List<String[]> rows = table.lines().map(line -> line.split(" *\\| *", -1)).toList();
    List<Executable> checks = new ArrayList<>();
    for (Oracle python : Pythons.all()) {
      List<byte[]> commands =
          Commands.of(
              python,
              IMPORTS + script + "\n" + String.join("\n", more),
              rows.stream().map(row -> row[0]).toList());
      try (Inspection inspection = Describers.inspect(python.interpreter(List.of()))) {
        for (int at = 0; at < rows.size(); at++) {
          String[] row = rows.get(at);
          String found = Shown.at(inspection, inspection.callable(commands.get(at)), row[1]);
          checks.add(() -> assertEquals(row[2], found, python + ": " + row[0]));
        }
      }
    }
    assertAll(checks);
  }
}
