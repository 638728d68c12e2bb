package dev.glassbox.internal.runtime.core;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Reaches what a function captured. */
public final class Closures {
  private Closures() {}

  /** A capture of a lambda, from the field in which the JDK keeps it. */
  public static @Nullable Object captured(Object lambda, int index) {
    try {
      Field field = lambda.getClass().getDeclaredField("arg$" + (index + 1));
      field.setAccessible(true);
      return field.get(lambda);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read a capture of " + lambda.getClass().getName(), e);
    }
  }

  public static @Nullable Object element(Object array, int index) {
    return ((Object[]) array)[index];
  }
}
