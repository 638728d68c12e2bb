package dev.glassbox.internal.python.describer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.python.Conversion;
import dev.glassbox.internal.python.PythonFrontEnd;
import dev.glassbox.internal.python.PythonSite;
import dev.glassbox.internal.python.testing.Kernels;
import dev.glassbox.internal.python.testing.Oracle;
import dev.glassbox.internal.python.testing.Pythons;
import dev.glassbox.internal.python.testing.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class OriginsTest {
  private static final String MODULE =
      """
      import functools

      def logged(f):
          @functools.wraps(f)
          def wrapper(x): return f(x)
          return wrapper
      def plain(x): return x
      @logged
      def decorated(x): return x
      class Scaler:
          def __call__(self, x): return x
          def scale(self, x): return x
      if True:
          @functools.lru_cache
          def cached(x): return x
      short = lambda x: x
      """;

  private static final String NOTEBOOK =
      """
      import functools, sys
      sys.path.insert(0, %s)
      import cleaning
      def cell(x, y): return x
      def bare(f):
          def wrapper(*args, **kwargs): return f(*args, **kwargs)
          return wrapper
      def composed(f):
          return lambda x: f(x, 1) + 1
      class Base:
          def __call__(self, x): return x
          @classmethod
          def make(cls, x): return x
      class Child(Base): pass
      class Traced:
          def __init__(self, f): functools.update_wrapper(self, f)
          def __call__(self, x): return self.__wrapped__(x)
      """;

  @Test
  void findsTheUsersFunction() throws Exception {
    Map<String, String> expected = new LinkedHashMap<>();
    expected.put("cell", "__main__.cell <string>:4");
    expected.put("lambda x: x", "__main__.<lambda> <string>:1");
    expected.put("functools.partial(cell, y=1)", "__main__.cell <string>:4");
    expected.put("cleaning.logged(bare(cell))", "__main__.cell <string>:4");
    expected.put("composed(cell)", "__main__.composed.<locals>.<lambda> <string>:9");
    expected.put("Child()", "__main__.Base.__call__ <string>:11");
    expected.put("Child.make", "__main__.Base.make <string>:12");
    expected.put("Traced(cell)", "__main__.cell <string>:4");
    expected.put("cleaning.plain", "cleaning.plain cleaning.py:7");
    expected.put("cleaning.decorated", "cleaning.decorated cleaning.py:8");
    expected.put("cleaning.Scaler()", "cleaning.Scaler.__call__ cleaning.py:11");
    expected.put("cleaning.Scaler().scale", "cleaning.Scaler.scale cleaning.py:12");
    expected.put("cleaning.cached", "cleaning.cached cleaning.py:14");
    expected.put("cleaning.short", "cleaning.<lambda> cleaning.py:16");
    expected.put("str.upper", "builtins.str.upper builtins.str.upper");
    expected.put("'a'.join", "unknown");
    Path folder = Scratch.folderOf(Map.of("cleaning.py", MODULE));
    String script = NOTEBOOK.formatted("r'" + folder + "'");
    for (Oracle python : Pythons.all()) {
      List<String> found =
          Commands.of(python, script, List.copyOf(expected.keySet())).stream()
              .map(command -> origin(python, folder, command))
              .toList();
      assertEquals(List.copyOf(expected.values()), found, python.toString());
    }
  }

  @Test
  void importsNothing() {
    Path folder =
        Scratch.folderOf(
            Map.of("fatal.py", "import os\nos._exit(1)\ndef f(x): pass", "broken.py", "def f("));
    Oracle python = Pythons.all().get(0);
    assertEquals("fatal.f fatal.py:3", origin(python, folder, Commands.named("fatal", "f")));
    assertEquals("broken.f broken.py", origin(python, folder, Commands.named("broken", "f")));
    assertEquals("gone.f gone.f", origin(python, folder, Commands.named("gone", "f")));
    assertEquals("unknown", origin(python, folder, new byte[] {1, 2, 3}));
  }

  @Test
  void aTranslationNotesTheOrigin() throws Exception {
    Path folder = Scratch.folderOf(Map.of("brief.py", "def f(): return 1"));
    Oracle python = Pythons.all().get(0);
    byte[] command = Commands.named("brief", "f");
    Interpreter interpreter = python.interpreter(List.of(folder.toString()));
    PythonFrontEnd.translate(
        new PythonSite(
            interpreter,
            List.of(command),
            Kernels.NO_BROADCASTS,
            List.of(),
            List.of(),
            new SqlType.Slot("result", SqlType.Scalar.LONG, true),
            new PythonSite.Options(Conversion.PICKLED, true, false, true)));
    Files.delete(folder.resolve("brief.py"));
    assertEquals("brief.f brief.py:1", origin(python, folder, command));
  }

  @Test
  void aDamagedPickleGetsAnAnswerThatCanBeKept() {
    try (Inspection inspection = Describers.inspect(Pythons.all().get(0).interpreter(List.of()))) {
      assertEquals(Optional.empty(), inspection.origin(new byte[] {1}, Kernels.NO_BROADCASTS));
    }
  }

  private static String origin(Oracle python, Path folder, byte[] command) {
    Interpreter interpreter = python.interpreter(List.of(folder.toString()));
    return PythonFrontEnd.origin(interpreter, command, Kernels.NO_BROADCASTS)
        .map(origin -> origin.owner() + " " + origin)
        .orElse("unknown");
  }
}
