package dev.glassbox.internal.kernel;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** The parts of {@code sun.misc.Unsafe} that Spark does not expose, and that a JDK may lack. */
final class JdkInternals {
  /** Where a field is stored: in {@code staticBase}, or else in each instance. */
  record Address(@Nullable Object staticBase, long offset) {}

  private JdkInternals() {}

  /** Null for the fields of records and lambdas, whose layout the JDK keeps to itself. */
  static @Nullable Address addressOf(Field field) {
    try {
      boolean isStatic = Modifier.isStatic(field.getModifiers());
      return new Address(
          isStatic ? call("staticFieldBase", field) : null,
          (Long) call(isStatic ? "staticFieldOffset" : "objectFieldOffset", field));
    } catch (ReflectiveOperationException refused) {
      return null;
    }
  }

  /** From JDK 22 on there is no way to tell, and the answer is false. */
  static boolean isKnownInitialised(Class<?> type) {
    try {
      return !(Boolean) call("shouldBeInitialized", type);
    } catch (ReflectiveOperationException absent) {
      return false;
    }
  }

  private static Object call(String method, Object argument) throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("sun.misc.Unsafe");
    Field instance = unsafe.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    return unsafe.getMethod(method, argument.getClass()).invoke(instance.get(null), argument);
  }
}
