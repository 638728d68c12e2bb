package dev.glassbox.internal.jvm.registry;

import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.model.StandIn;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which models there are and which have been inlined, so that a test can demand all. */
public final class Coverage {
  private static final String MODELS = "dev/glassbox/internal/jvm/models";
  private static final Set<Method> USED = ConcurrentHashMap.newKeySet();

  private Coverage() {}

  public static void noteUsed(Method method) {
    USED.add(method);
  }

  public static Set<String> used() {
    Set<String> names = new TreeSet<>();
    USED.forEach(method -> names.add(method.toString()));
    return names;
  }

  /** The static models, and the methods through which stand-ins take calls. */
  public static Set<String> all() {
    Set<String> names = new TreeSet<>();
    Registry.get().models().forEach(method -> names.add(method.toString()));
    for (Class<?> type : modelClasses()) {
      if (StandIn.class.isAssignableFrom(type)) {
        for (Method method : ClassFile.of(type).methods()) {
          if (StandIns.takesCalls(method) && method.hasCode()) {
            names.add(method.toString());
          }
        }
      }
    }
    return names;
  }

  private static List<Class<?>> modelClasses() {
    try {
      Path source =
          Path.of(Coverage.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(source)) {
        return classesUnder(source);
      }
      try (FileSystem jar = FileSystems.newFileSystem(source)) {
        return classesUnder(jar.getPath(""));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the models", e);
    }
  }

  private static List<Class<?>> classesUnder(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root.resolve(MODELS))) {
      return files
          .map(file -> root.relativize(file).toString())
          .filter(name -> name.endsWith(".class") && !name.contains("package-info"))
          .map(name -> name.substring(0, name.lastIndexOf('.')).replaceAll("[/\\\\]", "."))
          .<Class<?>>map(name -> Classes.load(name, Coverage.class.getClassLoader()))
          .toList();
    }
  }
}
