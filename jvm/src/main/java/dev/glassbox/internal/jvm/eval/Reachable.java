package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds which of the user's classes a function holds instances of, by reflection alone. */
final class Reachable {
  /** The objects nearest to the function are the ones that are looked at. */
  private static final int MAX_OBJECTS = 1000;

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Object> found = new ArrayList<>();

  private Reachable() {}

  static List<Class<?>> classesFrom(Object function) {
    Reachable search = new Reachable();
    search.add(function);
    for (int i = 0; i < search.found.size() && !search.isFull(); i++) {
      search.lookInto(search.found.get(i));
    }
    return search.found.stream()
        .<Class<?>>map(Object::getClass)
        .filter(type -> Author.of(type) == Author.USER)
        .distinct()
        .toList();
  }

  private boolean isFull() {
    return found.size() >= MAX_OBJECTS;
  }

  private void add(@Nullable Object object) {
    boolean isLeaf =
        object instanceof String || object instanceof Number || object instanceof Class;
    if (object != null && !isLeaf && !isFull() && seen.add(object)) {
      found.add(object);
    }
  }

  private void lookInto(Object object) {
    if (object instanceof Object[] elements) {
      for (int i = 0; i < Math.min(elements.length, MAX_OBJECTS); i++) {
        add(elements[i]);
      }
    }
    try {
      for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
            add(field.get(object));
          }
        }
      }
    } catch (IllegalAccessException | LinkageError unreadable) {
      // A class that is missed only makes its rows replay.
    }
  }
}
