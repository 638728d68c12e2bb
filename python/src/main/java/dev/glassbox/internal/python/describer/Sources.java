package dev.glassbox.internal.python.describer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glassbox.internal.python.models.Registry;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The describer's Python code, which goes from the jar to its process without touching a disk. */
final class Sources {
  private static final String PACKAGE = "glassbox_describer";
  private static final String MODELS = "glassbox_models";

  /** A jar cannot be asked what a folder holds. */
  private static final List<String> MODULES =
      List.of(
          "callees",
          "changes",
          "classes",
          "flows",
          "handlers",
          "inspection",
          "library",
          "lookup",
          "math_probe",
          "models",
          "modules",
          "opcodes",
          "origins",
          "plain",
          "records",
          "scopes",
          "server",
          "settled",
          "standins",
          "statements",
          "steps",
          "unpickling",
          "value_classes");

  private Sources() {}

  static String bootstrap() {
    return read("describer/bootstrap.py");
  }

  /** The name and the text of each module, by turns. */
  static List<String> modules() {
    List<String> all = new ArrayList<>(List.of(PACKAGE, "", MODELS, ""));
    all.addAll(List.of("glassbox", read("glassbox.py")));
    for (String module : MODULES) {
      all.addAll(List.of(PACKAGE + "." + module, read("describer/" + module + ".py")));
    }
    for (String file : Registry.pythonFiles()) {
      all.addAll(List.of(MODELS + "." + file.replace(".py", ""), read("models/" + file)));
    }
    return all;
  }

  private static String read(String file) {
    try (InputStream in =
        Sources.class.getResourceAsStream("/dev/glassbox/internal/python/" + file)) {
      if (in == null) {
        throw new IllegalStateException("the jar lacks " + file);
      }
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
