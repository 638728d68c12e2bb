package dev.glassbox.internal.harness;

import dev.glassbox.internal.jvm.JvmFrontEnd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;

/** Keeps a list, for each version of Scala, of the models that no check has reached. */
final class Coverage {
  /** A system property that names the folder of the lists. */
  private static final String FOLDER = "glassbox.coverage";

  private Coverage() {}

  static void record() throws IOException {
    Set<String> unreached = new TreeSet<>(JvmFrontEnd.allModels());
    unreached.removeAll(JvmFrontEnd.usedModels());
    Path list = list(scala.util.Properties.versionNumberString().substring(0, "2.12".length()));
    Files.createDirectories(list.getParent());
    Files.write(list, unreached);
  }

  static Path list(String scalaVersion) {
    return Path.of(
        System.getProperty(FOLDER, "target"), "unreached-models-" + scalaVersion + ".txt");
  }
}
