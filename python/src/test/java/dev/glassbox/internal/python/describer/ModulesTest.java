package dev.glassbox.internal.python.describer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.glassbox.internal.python.testing.Oracle;
import dev.glassbox.internal.python.testing.Pythons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ModulesTest {
  private static final Oracle PYTHON = Pythons.all().get(0);

  @TempDir Path folder;

  @Test
  void settledValuesAreGiven() throws IOException {
    write("rates", "VAT = 0.2\nBANDS = [1, 2]");
    write(
        "shop",
        """
        from __future__ import annotations
        import functools, logging, os, re, sys, rates
        from dataclasses import dataclass
        from math import *
        from os.path import expanduser
        from rates import VAT
        print("noise"); sys.stderr.write("noise"); os.write(1, b"noise"); sys.stdin.read()
        log = logging.getLogger(__name__)
        HOME = os.environ.get("HOME")
        SIZES = ["S", "M"]
        RANKS = {size: rank for rank, size in enumerate(SIZES)}
        GROSS = 1 + VAT + rates.BANDS[0]
        FLAGS = re.I | re.M
        SQUARES = {}
        for n in range(3):
            SQUARES[n] = n * n
        NESTED = {"a": [1]}
        def _build():
            table = {}
            table["a"] = len(SIZES)
            return table
        BUILT = _build()
        def safely(f):
            @functools.wraps(f)
            def wrapper(*args): return f(*args)
            return wrapper
        @safely
        def rank(size: os.PathLike, sizes=SIZES):
            found = RANKS[size]
            found += 1
            copy = list(SIZES)
            copy.append(size)
            parts = []
            parts.append(NESTED["a"])
            return found
        def home(): return HOME
        @functools.lru_cache(maxsize=None)
        def cached(x): return x
        @dataclass
        class Grader:
            cutoff: int = 3
            LETTERS = ["A"]
            def grade(self, score): return self.LETTERS[score > self.cutoff]
            @staticmethod
            def load(): return open("file")
        class Scale:
            def __init__(self, by): self.by = by
        DOUBLE = Scale(2)
        ACTIONS = {"home": home}
        if __name__ == "__main__":
            SIZES = sys.argv
        """);
    check(
        "shop",
        """
        SIZES = ['S', 'M']
        RANKS = {'S': 0, 'M': 1}
        GROSS = 2.2
        FLAGS = re.RegexFlag
        SQUARES = {0: 0, 1: 1, 2: 4}
        NESTED = {'a': [1]}
        BUILT = {'a': 2}
        pi = 3.141592653589793
        sqrt = math.sqrt
        expanduser = os.path.expanduser
        os = os
        log = logging.Logger
        rates.BANDS = [1, 2]
        rank.cells = [def rank]
        home.len = len
        cached = def call_cached(def cached, False)
        Grader.LETTERS = ['A']
        Grader.grade = def grade
        DOUBLE.by = 2
        """);
  }

  @Test
  void whatMayDifferInAWorkerIsNot() throws IOException {
    write("config", "import os\nMODE = os.getenv('MODE', 'a')\nLIMIT = 1\nTABLE = {}");
    write(
        "shop",
        """
        import os, random, time, config
        from datetime import date
        from config import MODE
        from sys import platform
        config.LIMIT = 2
        config.TABLE["a"] = 1
        RATE = float(os.environ.get("RATE", 1))
        TWICE = RATE * 2
        TODAY = date.today()
        YEAR = date.today().year
        SALT = random.random()
        HERE = __file__
        UPPER = config.MODE.upper()
        def _stamp(): return time.time()
        STARTED = _stamp()
        ORDER = sorted([1, 2], key=lambda _: random.random())
        with open(__file__) as file:
            LINES = file.readlines()
        OPTIONS = {}
        OPTIONS.update(os.environ)
        ALIASED = {}
        _other = ALIASED
        _other["a"] = time.time()
        if os.name == "posix":
            def separator(): return "/"
        if os.name == "nt":
            def len(x): return 0
        try:
            import a_module_that_is_absent
            FAST = True
        except ImportError:
            FAST = False
        def scaled(x, by=RATE): return x * by
        def evaluated(f): return f()
        @evaluated
        def PID(): return os.getpid()
        COUNT = 0
        SEEN, DEEP, PASSED, RETURNED, LOOPED, KEPT = set(), {"a": []}, [], [], [[]], []
        HOLDER = (SEEN,)
        def _fill(first, items): items.append(1)
        def _returned(): return RETURNED
        def change(x):
            global COUNT
            COUNT += 1
            SEEN.add(x)
            inner = DEEP.get(x)
            inner.append(x)
            _fill(0, PASSED)
            _returned().clear()
            for each in LOOPED:
                each += [x]
        class Tally:
            TOTAL = 0
            ALL = []
            def __init__(self, kept): self.count = 0; self.kept = kept
            def add(self):
                self.count += 1
                Tally.TOTAL += 1
                self.ALL.append(1)
                self.kept.append(1)
        TALLY = Tally(KEPT)
        """);
    String paths =
        """
        MODE platform config.LIMIT config.TABLE RATE TWICE TODAY YEAR SALT HERE UPPER STARTED ORDER
        LINES OPTIONS ALIASED separator change.len FAST scaled PID COUNT SEEN DEEP PASSED RETURNED
        LOOPED KEPT HOLDER Tally.TOTAL Tally.ALL TALLY""";
    List<Executable> checks = new ArrayList<>();
    for (Oracle python : Pythons.all()) {
      try (Inspection inspection = inspect(python)) {
        assertEquals("def change", Shown.at(inspection, inspection.module("shop"), "change"));
        for (String path : paths.split("\\s+", -1)) {
          String found = Shown.at(inspection, inspection.module("shop"), path);
          checks.add(() -> assertTrue(found.startsWith("! uses "), path + " is " + found));
        }
      }
    }
    assertAll(checks);
  }

  @Test
  void aChangeIsFollowedThroughAnyWayOfCalling() throws IOException {
    write("tools", "def extend_by_one(items): items.append(1)");
    checkUnsettled(
        """
        import contextlib, functools
        from tools import extend_by_one as renamed
        REST, OPTIONS, STARRED, AFTER, UNPACKED, MAPPED, BOUND = [], [], [], [], [], [], []
        CALLED, ALIASED, RENAMED, LAMBDA, LISTED, HOOKED, OBJECT = [], [], [], [], [], [], []
        UNBOUND, INHERITED, BUILT_IN, PROPERTY, GIVEN, ADDED = [], [], [], [], [], []
        OPENED, MATCHED, TAIL = [], {"a": []}, []
        def by_rest(*rest): rest[0].append(1)
        def by_options(**options): options["items"].append(1)
        def second(first, items): items.append(1)
        def fill(items): items.append(1)
        def each(action): action(CALLED)
        alias = fill
        by_lambda = lambda items: items.append(1)
        give = lambda: GIVEN
        ACTIONS, HOOKS = {"fill": fill}, []
        @HOOKS.append
        def hook(a, b, items): items.append(1)
        @contextlib.contextmanager
        def opened(): yield OPENED
        class Base:
            def __init__(self, *, into): into.append(1)
            def __call__(self, *, target): target.append(1)
            def put(self, items): items.append(1)
            @property
            def held(self): return PROPERTY
        class Derived(Base):
            def run(self): Base.put(self, UNBOUND)
        class Slots: __slots__ = ("items",)
        class Plain: pass
        SLOTS, DICT, VARS = Slots(), Plain(), Plain()
        SLOTS.items = []
        def change(base):
            by_rest(REST)
            by_options(items=OPTIONS)
            second(*(0, STARRED))
            second(*[], 0, AFTER)
            fill(**{"items": UNPACKED})
            list(map(fill, [MAPPED]))
            functools.partial(fill, BOUND)()
            each(fill)
            alias(ALIASED)
            renamed(RENAMED)
            by_lambda(LAMBDA)
            ACTIONS["fill"](LISTED)
            for action in HOOKS: action(0, 0, HOOKED)
            base(target=OBJECT)
            Derived(into=INHERITED)
            list.append(BUILT_IN, 1)
            base.held.append(1)
            give().append(1)
            lists = []
            lists += [ADDED]
            lists[0].append(1)
            with opened() as inner: inner.append(1)
            match MATCHED:
                case {"a": part}: part.append(1)
            _, *tail = 0, TAIL
            tail[0].append(1)
            SLOTS.items.append(1)
            DICT.__dict__.update(a=1)
            vars(VARS)["a"] = 1
        """,
        """
        REST OPTIONS STARRED AFTER UNPACKED MAPPED BOUND CALLED ALIASED RENAMED LAMBDA LISTED HOOKED
        OBJECT UNBOUND INHERITED BUILT_IN PROPERTY GIVEN ADDED OPENED MATCHED TAIL SLOTS DICT VARS""");
  }

  @Test
  void aClassMayBeGivenAnAttributeThatItInheritsHere() throws IOException {
    write(
        "shop",
        """
        import os
        class Base: N = 1
        class Derived(Base): pass
        def configure():
            if "N" in os.environ: Derived.N = 2
        class ByType:
            N = 1
            def __init__(self): type(self).N = 2
        class ByClass:
            N = 1
            def __init__(self): self.__class__.N = 2
        class Below(ByType): N = 3
        """);
    check(
        "shop",
        """
        Base.N = 1
        Derived.N = ! uses Derived.N, which the module's code may change
        ByType.N = ! uses ByType.N, which the module's code may change
        ByClass.N = ! uses ByClass.N, which the module's code may change
        Below.N = ! uses shop.Below, whose value may depend on where and when it is imported
        """);
  }

  @Test
  void passingAValueOnDoesNotChangeIt() throws IOException {
    write(
        "shop",
        """
        import urllib.parse
        OPTION, REST, CALLED, SORTED, EARLY = [1], [2], [3], [4], 5
        try:
            from math import *
        except ImportError:
            pass
        QUOTED = urllib.parse.quote("%(EARLY)s ")
        def fill(items): items.append(1)
        def size(items): return len(items)
        def take(*rest, **options): return options.pop("items"), len(rest[0])
        def use(action):
            fill([])
            take(REST, items=OPTION)
            return action(CALLED), sorted(SORTED, key=size), "%(action)s" % locals()
        """);
    check(
        "shop",
        """
        OPTION = [1]
        REST = [2]
        CALLED = [3]
        SORTED = [4]
        EARLY = 5
        QUOTED = '%25%28EARLY%29s%20'
        """);
  }

  @Test
  void theEnvironmentIsSeenBehindOtherNames() throws IOException {
    write("lazy", "import os\ndef __getattr__(name): return os.environ.get(name)");
    write("local", "import os\nREPLACED = os.getpid()");
    checkUnsettled(
        """
        import logging, os, urllib.request, lazy
        from codecs import open as open_text
        REPLACED = 1
        try:
            from local import *
        except ImportError:
            pass
        PROXIES = urllib.request.getproxies()
        def _proxies():
            import urllib.request
            return urllib.request.getproxies()
        LATER = _proxies()
        TEXT = open_text("/dev/null").read()
        HOME = lazy.HOME
        VERBOSE = logging.getLogger().isEnabledFor(logging.DEBUG)
        """,
        "REPLACED PROXIES LATER TEXT HOME VERBOSE");
    checkUnsettled("import os\nN = 1\nif 'SITE' in os.environ:\n    from absent import *", "N");
    checkUnsettled("import os\nN = 1\nlocals().update(N=os.getpid())", "N");
  }

  @Test
  void aLaterImportMayNotChangeWhatWasGiven() throws IOException {
    write("shop", "N = 1");
    write("other", "import shop");
    write("plugin", "import shop\nshop.N = 2");
    try (Inspection inspection = inspect(PYTHON)) {
      assertEquals("1", Shown.at(inspection, inspection.module("shop"), "N"));
      assertEquals("MODULE other", Shown.of(inspection.module("other")));
      assertEquals(
          "it uses shop.N, which the module's code may change",
          assertThrows(DescriberException.class, () -> inspection.module("plugin")).getMessage());
    }
  }

  @Test
  void aModuleMayBuildUdfs() throws IOException {
    write(
        "shop",
        """
        from pyspark.sql import Row
        from pyspark.sql.functions import *
        FIRST = Row(a=1)
        def plain(x): return x
        wrapped = udf(plain)
        """);
    for (Oracle python : Pythons.all().stream().filter(Oracle::hasPySpark).toList()) {
      try (Inspection inspection = inspect(python)) {
        Object plain = inspection.callable(Commands.named("shop", "plain"));
        assertEquals("Row(a=1)", Shown.at(inspection, plain, "FIRST"));
        assertEquals("pyspark.sql.Row", Shown.at(inspection, plain, "Row"));
        assertTrue(Shown.at(inspection, plain, "max").startsWith("pyspark.sql.functions."));
      }
    }
  }

  @Test
  void packagesComeFromZipFiles() throws IOException {
    Path zip = folder.resolve("code.zip");
    writeZip(
        zip, Map.of("shop/__init__.py", "", "shop/a.py", "from .b import N", "shop/b.py", "N = 7"));
    try (Inspection inspection = Describers.inspect(PYTHON.interpreter(List.of(zip.toString())))) {
      assertEquals("7", Shown.at(inspection, inspection.module("shop"), "a.N"));
    }
  }

  @Test
  void aChangedZipFileIsListedAgain() throws IOException {
    Path zip = folder.resolve("code.zip");
    writeZip(zip, Map.of("other.py", ""));
    for (int i = 0; i < 3; i++) {
      assertTrue(moduleFrom(zip) instanceof Described.Opaque);
    }
    writeZip(zip, Map.of("other.py", "", "shop.py", "N = 7"));
    assertFalse(moduleFrom(zip) instanceof Described.Opaque);
  }

  private static Object moduleFrom(Path zip) {
    try (Inspection inspection = Describers.inspect(PYTHON.interpreter(List.of(zip.toString())))) {
      return inspection.module("shop");
    }
  }

  private static void writeZip(Path zip, Map<String, String> files) throws IOException {
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue().getBytes(UTF_8));
      }
    }
  }

  @Test
  void aChangedOrNewFileIsRead() throws IOException {
    assertEquals("! needs the module shop, whose import raised ModuleNotFoundError", valueOfN());
    write("shop", "N = 1");
    assertEquals("1", valueOfN());
    write("shop", "N = 22");
    assertEquals("22", valueOfN());
    assertFalse(Files.exists(folder.resolve("__pycache__")));
  }

  @Test
  void importsCanBeTurnedOff() throws IOException {
    Path written = folder.resolve("written");
    write("shop", "open('" + written + "', 'w')");
    Interpreter usual = PYTHON.interpreter(List.of(folder.toString()));
    try (Inspection inspection =
        Describers.inspect(
            new Interpreter(usual.executable(), usual.version(), Map.of(), usual.path(), false))) {
      assertEquals(
          "! needs the module shop, and importing modules is turned off",
          Shown.of(inspection.callable(Commands.named("shop", "f"))));
    }
    assertFalse(Files.exists(written));
  }

  @Test
  void anImportThatChangesWhatModelsAssumeIsRefused() throws IOException {
    for (String change :
        List.of("decimal.getcontext().prec = 6", "json.JSONEncoder.default = str")) {
      write("shop", "import decimal, json\nN = 1\n" + change);
      assertEquals(
          "it needs shop, whose import changes Python's settings",
          assertThrows(DescriberException.class, this::valueOfN).getMessage());
    }
    write("shop", "N = 1");
    assertEquals("1", valueOfN());
  }

  private String valueOfN() {
    try (Inspection inspection = inspect(PYTHON)) {
      return Shown.at(inspection, inspection.module("shop"), "N");
    }
  }

  private void check(String module, String table) {
    List<Executable> checks = new ArrayList<>();
    for (Oracle python : Pythons.all()) {
      try (Inspection inspection = inspect(python)) {
        for (String line : table.lines().toList()) {
          String[] row = line.split(" = ", 2);
          String found = Shown.at(inspection, inspection.module(module), row[0]);
          checks.add(() -> assertEquals(row[1], found, python + ": " + row[0]));
        }
      }
    }
    assertAll(checks);
  }

  private void checkUnsettled(String source, String names) throws IOException {
    write("shop", source);
    List<Executable> checks = new ArrayList<>();
    for (Oracle python : Pythons.all()) {
      try (Inspection inspection = inspect(python)) {
        for (String name : names.split("\\s+", -1)) {
          String found = Shown.at(inspection, inspection.module("shop"), name);
          checks.add(() -> assertTrue(found.startsWith("! uses shop."), name + " is " + found));
        }
      }
    }
    assertAll(checks);
  }

  private Inspection inspect(Oracle python) {
    return Describers.inspect(python.interpreter(List.of(folder.toString())));
  }

  private void write(String module, String source) throws IOException {
    Files.writeString(folder.resolve(module + ".py"), source);
  }
}
