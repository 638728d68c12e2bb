package dev.glassbox.internal.python.describer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.glassbox.internal.ir.SqlType;
import dev.glassbox.internal.python.Conversion;
import dev.glassbox.internal.python.PythonFrontEnd;
import dev.glassbox.internal.python.PythonSite;
import dev.glassbox.internal.python.PythonTranslation;
import dev.glassbox.internal.python.testing.Differential;
import dev.glassbox.internal.python.testing.Kernels;
import dev.glassbox.internal.python.testing.Oracle;
import dev.glassbox.internal.python.testing.Pythons;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A translation follows what a new worker would have, where the driver has something else. */
class WorkersViewTest {
  private static final Oracle PYTHON = Pythons.all().get(0);

  @TempDir Path folder;

  @Test
  void whatTheDriverDidToAModuleDoesNotCount() {
    Differential.of("import shop\nshop.N = 2\nlambda: shop.N")
        .module("shop", "N = 1")
        .rows("()")
        .noReplays()
        .check();
  }

  @Test
  void aTranslationLastsAsLongAsItsModules() throws Exception {
    List<byte[]> commands = List.of(Commands.named("shop", "f"));
    List<String> path = List.of(folder.toString());
    assertTrue(translate(commands, path).translation().declined().isPresent());
    Files.writeString(folder.resolve("shop.py"), "def f(): return 1");
    PythonTranslation first = translate(commands, path);
    assertEquals(1L, resultOf(first));
    assertSame(first, translate(commands, path));
    Files.writeString(folder.resolve("shop.py"), "def f(): return 22");
    assertEquals(22L, resultOf(translate(commands, path)));
  }

  @Test
  void aClassInTwoPicklesIsOneInAWorker() throws Exception {
    String script = "import enum\nSize = enum.Enum('Size', 'SMALL LARGE')";
    List<byte[]> commands =
        Commands.of(
            PYTHON,
            script,
            List.of(
                "lambda: Size.SMALL",
                "lambda size: size is Size.SMALL",
                "lambda _: Size.LARGE is Size.SMALL"));
    Optional<String> declined =
        translate(commands.subList(0, 2), List.of()).translation().declined();
    assertTrue(declined.orElse("").contains("with 'is'"), declined.toString());
    assertEquals(false, resultOf(translate(List.of(commands.get(0), commands.get(2)), List.of())));
  }

  private static PythonTranslation translate(List<byte[]> commands, List<String> path) {
    return PythonFrontEnd.translate(
        new PythonSite(
            PYTHON.interpreter(path),
            commands,
            Kernels.NO_BROADCASTS,
            List.of(),
            List.of(),
            new SqlType.Slot("result", PythonSite.UNCONVERTED, true),
            new PythonSite.Options(Conversion.PICKLED, true, false, true)));
  }

  private static Object resultOf(PythonTranslation translation) throws Exception {
    assertEquals(Optional.empty(), translation.translation().declined());
    Object[] result = new Object[1];
    assertTrue(Kernels.of(translation).run(new Object[0], result));
    return result[0];
  }
}
