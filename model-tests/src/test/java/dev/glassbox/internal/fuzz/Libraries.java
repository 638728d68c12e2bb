package dev.glassbox.internal.fuzz;

import dev.glassbox.internal.ir.Translation;
import dev.glassbox.internal.jvm.JvmFrontEnd;
import dev.glassbox.internal.kernel.KernelCompiler;
import dev.glassbox.internal.kernel.KernelDeclinedException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Gives the front end every method of a library. Each must be translated or declined, and soon. */
public final class Libraries {
  private static final int SLOWEST = 3;
  private static final int SHOWN_FRAMES = 7;

  private record Timing(String probe, long nanos) {}

  private final Watchdog watchdog = new Watchdog();
  private final Map<String, Integer> counts = new TreeMap<>();
  private final List<Timing> slowest = new ArrayList<>();

  /** The first of each kind, by where it was thrown. */
  private final Map<String, String> crashes = new HashMap<>();

  /**
   * Takes {@code scala}, a module of the JDK, or {@code jdk} for all of those; a seed, which orders
   * the classes; and how many classes to take, or nothing for all.
   */
  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    String name = arguments[0];
    List<Path> files = classFiles(name);
    Collections.shuffle(files, new Random(Long.parseLong(arguments[1])));
    int count =
        arguments[2].isEmpty()
            ? files.size()
            : Math.min(files.size(), Integer.parseInt(arguments[2]));

    JvmFrontEnd.warmUp();
    Libraries sweep = new Libraries();
    for (Path file : files.subList(0, count)) {
      ClassNode owner = new ClassNode();
      new ClassReader(Files.readAllBytes(file)).accept(owner, ClassReader.SKIP_FRAMES);
      for (MethodNode method : owner.methods) {
        sweep.feed(owner, method);
      }
    }
    System.out.printf(
        "%s, with Scala %s: %d of %d classes%s%n",
        name, Grammar.scalaVersion(), count, files.size(), sweep);
    System.exit(sweep.crashes.isEmpty() ? 0 : 1);
  }

  private static List<Path> classFiles(String name) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path folder : folders(name)) {
      try (Stream<Path> all = Files.walk(folder)) {
        all.filter(each -> each.toString().endsWith(".class")).sorted().forEach(files::add);
      }
    }
    return files;
  }

  private static List<Path> folders(String name) throws IOException {
    if (name.equals("scala")) {
      Path jar = Path.of(Compiler.home(scala.Option.class));
      return List.of(FileSystems.newFileSystem(jar).getPath("scala"));
    }
    List<Path> modules =
        ModuleLayer.boot().modules().stream()
            .map(Module::getName)
            .filter(module -> name.equals("jdk") || name.equals(module))
            .sorted()
            .map(module -> Path.of(URI.create("jrt:/" + module)))
            .toList();
    if (modules.isEmpty()) {
      throw new IllegalArgumentException("The JDK has no module " + name);
    }
    return modules;
  }

  private void feed(ClassNode owner, MethodNode method) throws ReflectiveOperationException {
    counts.merge("methods", 1, Integer::sum);
    for (Probe.Way way : Probe.waysTo(owner, method)) {
      Probe probe = new Probe(owner, method, way);
      Object function = probe.function();
      long start = Watchdog.cpuNanos();
      String outcome = watchdog.watch(probe.toString(), () -> translate(probe, function));
      counts.merge(way + " and " + outcome, 1, Integer::sum);
      slowest.add(new Timing(probe.toString(), Watchdog.cpuNanos() - start));
      slowest.sort(Comparator.comparing(Timing::nanos).reversed());
      slowest.subList(Math.min(SLOWEST, slowest.size()), slowest.size()).clear();
    }
  }

  private String translate(Probe probe, Object function) {
    try {
      Translation translation = JvmFrontEnd.translate(function, probe.site());
      if (translation.declined().isPresent()) {
        return "declined";
      }
      KernelCompiler.compile(translation.graph());
      return "translated";
    } catch (KernelDeclinedException tooLarge) {
      return "declined";
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError crash) {
      List<StackTraceElement> frames =
          Arrays.stream(crash.getStackTrace()).limit(SHOWN_FRAMES).toList();
      if (crashes.putIfAbsent(crash.getClass() + " " + frames, probe.toString()) == null) {
        System.out.println(probe + ": " + crash);
        frames.forEach(frame -> System.out.println("  at " + frame));
      }
      return "crashed";
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    counts.forEach((what, count) -> text.append("\n%9d %s".formatted(count, what)));
    slowest.forEach(
        each -> text.append("\n%6d ms %s".formatted(each.nanos() / 1_000_000, each.probe())));
    return text.toString();
  }
}
