package dev.glassbox.internal.jvm.classfile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Finds classes and their members as the JVM would, without initialising anything. */
public final class Classes {
  private static final ClassValue<List<Class<?>>> SUPERTYPES =
      new ClassValue<>() {
        @Override
        protected List<Class<?>> computeValue(Class<?> type) {
          return findSupertypes(type);
        }
      };

  private Classes() {}

  public static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  public static Class<?> load(String name, @Nullable ClassLoader loader) {
    return tryLoad(name, loader)
        .orElseThrow(() -> new Unreadable("uses " + name + ", which the driver cannot load"));
  }

  public static Optional<Class<?>> tryLoad(String name, @Nullable ClassLoader loader) {
    try {
      return Optional.of(Class.forName(name, false, loader));
    } catch (ClassNotFoundException | LinkageError missing) {
      return Optional.empty();
    }
  }

  /** The type and all that it extends, each before its own supertypes. */
  public static List<Class<?>> supertypes(Class<?> type) {
    return SUPERTYPES.get(type);
  }

  private static List<Class<?>> findSupertypes(Class<?> type) {
    Set<Class<?>> generalFirst = new LinkedHashSet<>(List.of(Object.class));
    for (Class<?> parent : parents(type)) {
      List<Class<?>> inherited = supertypes(parent);
      for (int i = inherited.size() - 1; i >= 0; i--) {
        generalFirst.add(inherited.get(i));
      }
    }
    generalFirst.add(type);
    List<Class<?>> order = new ArrayList<>(generalFirst);
    Collections.reverse(order);
    return List.copyOf(order);
  }

  private static List<Class<?>> parents(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null) {
      parents.add(type.getSuperclass());
    }
    return parents;
  }

  /** The method that an instance of this class has, which may be abstract. */
  public static @Nullable Method findMethod(Class<?> type, String name, String descriptor) {
    for (Class<?> at = type.isInterface() || type.isArray() ? null : type;
        at != null;
        at = at.getSuperclass()) {
      Method declared = ClassFile.of(at).method(name, descriptor);
      if (declared != null) {
        return declared;
      }
    }
    Method best = null;
    for (Class<?> at : supertypes(type)) {
      Method declared = at.isArray() ? null : ClassFile.of(at).method(name, descriptor);
      boolean inherited =
          declared != null
              && (at == type || !declared.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE));
      if (declared != null && inherited && (best == null || implementsAbstract(declared, best))) {
        best = declared;
      }
    }
    return best;
  }

  private static boolean implementsAbstract(Method candidate, Method best) {
    return !best.hasCode()
        && candidate.hasCode()
        && !candidate.owner().isAssignableFrom(best.owner());
  }

  /** The instance methods with this name and number of parameters, the most specific first. */
  public static List<Method> findMethods(Class<?> type, String name, int parameters) {
    List<Method> found = new ArrayList<>();
    for (Class<?> at : supertypes(type)) {
      for (Method method : at.isArray() ? List.<Method>of() : ClassFile.of(at).methods(name)) {
        if (!method.isStatic() && method.signature().parameters().size() == parameters) {
          found.add(method);
        }
      }
    }
    return found;
  }

  public static Field field(Class<?> type, String name) {
    Field field = findField(type, name);
    if (field == null) {
      throw new Unreadable("uses the field " + type.getName() + "." + name + ", which is missing");
    }
    return field;
  }

  /** The JVM looks in the interfaces before the superclass. */
  private static @Nullable Field findField(Class<?> type, String name) {
    for (Field field : ClassFile.of(type).fields()) {
      if (field.name().equals(name)) {
        return field;
      }
    }
    for (Class<?> parent : parents(type)) {
      Field inherited = findField(parent, name);
      if (inherited != null) {
        return inherited;
      }
    }
    return null;
  }

  /** Whether this is the class of a Scala {@code object} that has one instance in each JVM. */
  public static boolean isScalaObject(Class<?> type) {
    return type.getName().endsWith("$")
        && !type.isArray()
        && ClassFile.of(type).fields().stream().anyMatch(field -> field.name().equals("MODULE$"));
  }
}
