package dev.glassbox.internal.python.eval;

import static dev.glassbox.internal.python.testing.Differential.LONG;
import static dev.glassbox.internal.python.testing.Differential.STRING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.glassbox.internal.python.Conversion;
import dev.glassbox.internal.python.PythonTranslation;
import dev.glassbox.internal.python.testing.Check;
import dev.glassbox.internal.python.testing.Differential;
import org.junit.jupiter.api.Test;

class ReasonsTest {
  @Test
  void namesTheCallItsLineWhyAndWhatToChange() {
    reason(
        """
        import urllib.request
        def f(s):
            url = 'http://' + s

            return urllib.request.urlopen(url, timeout=3).read()
        """,
        "it calls `urllib.request.urlopen` at <check>:5, which does I/O;"
            + " load the data beforehand, and capture it or join with it");
    reason(
        "lambda s: s.lower() + str(dir(s))",
        "it calls `dir` at <check>:1, which Glassbox cannot translate");
  }

  @Test
  void tellsKindsApart() {
    kind(
        "import random\nlambda s: random.choice(s)",
        "calls `random.choice` at <check>:2, which is random");
    kind("import random\nlambda s: s * random.randint(1, len(s) + 1)", "calls `random.randint` at");
    kind("import random\nlambda s: sorted(s, key=random.random)", "uses `random.random` at");
    kind("import uuid\nlambda s: str(uuid.uuid4())", "`uuid.uuid4` at <check>:2, which is random");
    kind("lambda s: date.today()", "`datetime.date.today` at <check>:1, which reads the clock; ");
    kind("def f(s):\n  print(s)\n  return s", "`print` at <check>:2, which prints or logs; ");
    kind(
        "import logging\nlog = logging.getLogger()\nlambda s: log.info(s)", "which prints or logs");
    kind(
        "import os\nlambda s: os.environ.get(s)",
        "calls `os.environ.get` at <check>:2, which depends on the machine");
    kind(
        "def f(s):\n  with open(s) as file:\n    return file.read()",
        "`open` at <check>:2, which does I/O");
    kind(
        "lambda s: [c for c in set(s)]",
        "order of a set at <check>:1, which depends on hashes; sort");
    kind("def f(s):\n  return f(s + 'a')", "calls `f` recursively at <check>:2, which may go past");
    kind("class P: pass\nlambda s: P()", "makes an object of the class `P` at <check>:2, which");
  }

  @Test
  void namesAnOperatorAsItIsWritten() {
    String own = "class P: pass\np = P()\nlambda s: ";
    kind(own + "s + p", "it uses `+` with a str, an instance of `P` at <check>:3, which");
    kind(own + "p[s]", "it uses `[]` with an instance of `P`, a str at");
    kind(own + "p > s", "it makes a comparison with ");
    kind(own + "s if p else 1", "it tests a condition with an instance of `P` at");
    kind(own + "s @ s", "it uses `@` at");
  }

  @Test
  void namesWhatOutlivesTheRow() {
    kind(
        "def f(s):\n  global last\n  last = s\n  return s",
        "the global `last` at <check>:3, which outlives the row; ");
    kind(
        "seen = []\ndef f(s):\n  seen.append(s)\n  return s",
        "may change an object at <check>:3, which outlives the row; ");
    kind(
        "def make():\n  n = 0\n  def f(s):\n    nonlocal n\n    n = 1\n  return f\nmake()",
        "the variable `n` at <check>:5");
    kind(
        "def f(s):\n  global last\n  if s == 'a':\n    print(s)\n    last = s\n  return s",
        "the global `last` at <check>:5");
  }

  @Test
  void namesTheUsersLastFrame() {
    Differential.of("import clean\nlambda s: clean.tidy(s)", STRING)
        .module("clean", "def tidy(s):\n  return shout(s)\n\ndef shout(s):\n  return print(s)")
        .checkDeclined("calls `print` at clean.py:5, which");
    kind(
        "import textwrap\ndef f(s):\n  return textwrap.fill(s)",
        " inside `fill` at <check>:3, which");
    kind(
        "def f(s):\n  t = s + 'a'\n  return list(map(print, [t]))",
        "calls `print` at <check>:3, which");
    Differential.of("def f(n):\n  return sum(\n    dir(i)\n    for i in [n])", LONG)
        .checkDeclined("`dir` at <check>:3");
  }

  @Test
  void holdsNoCapturedValue() {
    reason(
        "FORMAT = 'secret %Q'\nlambda s: datetime.datetime.strptime(s, FORMAT)",
        "it calls `datetime.datetime.strptime` with an unusual format at <check>:2,"
            + " which Glassbox cannot translate");
  }

  private static void kind(String source, String part) {
    Differential.of(source, STRING).checkDeclined(part);
  }

  private static void reason(String source, String expected) {
    Check check = Differential.of(source, STRING).everyVersion();
    for (PythonTranslation each : check.translations(STRING, Conversion.PICKLED)) {
      assertEquals(expected, each.translation().declined().orElse("it translates"));
    }
  }
}
