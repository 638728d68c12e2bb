package dev.glassbox.internal.jvm.registry;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Classes;
import dev.glassbox.internal.jvm.classfile.Method;
import dev.glassbox.internal.jvm.classfile.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds the method of a {@link StandIn} that takes a library's call. */
public final class StandIns {
  private static final ClassValue<Map<String, List<ModelMethod>>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, List<ModelMethod>> computeValue(Class<?> type) {
          Map<String, List<ModelMethod>> byName = new HashMap<>();
          for (Method method : ClassFile.of(type).methods()) {
            if (takesCalls(method)) {
              ModelMethod model = new ModelMethod(method);
              model
                  .names()
                  .forEach(
                      name -> byName.computeIfAbsent(name, absent -> new ArrayList<>()).add(model));
            }
          }
          return byName;
        }
      };

  private StandIns() {}

  public static boolean takesCalls(Method method) {
    return method.is(Opcodes.ACC_PUBLIC)
        && !method.is(Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)
        && !method.name().equals("<init>");
  }

  /** The method for a call with this signature, as this very class has it. */
  public static @Nullable Method find(Class<?> type, String name, Signature called) {
    ModelMethod best = ModelMethod.best(named(type, name), called);
    return best == null ? null : overrideIn(type, best);
  }

  /** All methods of this name and number of parameters. */
  public static List<Method> find(Class<?> type, String name, int parameters) {
    return named(type, name).stream()
        .filter(model -> model.parameters().size() == parameters)
        .map(model -> overrideIn(type, model))
        .toList();
  }

  private static List<ModelMethod> named(Class<?> type, String name) {
    List<ModelMethod> found = new ArrayList<>();
    for (Class<?> supertype : Classes.supertypes(type)) {
      if (Author.of(supertype) == Author.MODEL) {
        found.addAll(METHODS.get(supertype).getOrDefault(name, List.of()));
      }
    }
    return found;
  }

  private static Method overrideIn(Class<?> type, ModelMethod model) {
    Method method = model.method();
    return Objects.requireNonNull(Classes.findMethod(type, method.name(), method.descriptor()));
  }
}
