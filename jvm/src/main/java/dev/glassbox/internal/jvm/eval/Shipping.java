package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.classfile.Author;
import dev.glassbox.internal.jvm.classfile.ClassFile;
import dev.glassbox.internal.jvm.classfile.Field;
import dev.glassbox.internal.jvm.classfile.Unreadable;
import java.io.Externalizable;
import java.io.Serializable;
import java.lang.invoke.SerializedLambda;

/** What Java serialization, which carries a function to its tasks, is certain to preserve. */
final class Shipping {
  private Shipping() {}

  /** Whether the task's copy has the same class. A library's own replacement is close enough. */
  static boolean keepsClass(Class<?> type) {
    return Author.of(type) != Author.USER || !declaresAny(type, "writeReplace", "readResolve");
  }

  /** Whether the task's copy of an object of this class has the same in this field. */
  static boolean keepsField(Class<?> type, Field field) {
    return !field.isTransient()
        && Serializable.class.isAssignableFrom(field.owner())
        && !Externalizable.class.isAssignableFrom(type)
        && !declaresAny(type, "writeReplace", "readResolve", "writeObject", "readObject");
  }

  private static boolean declaresAny(Class<?> type, String... hooks) {
    for (Class<?> at = type; at != null && !at.isArray(); at = at.getSuperclass()) {
      for (String hook : hooks) {
        if (!ClassFile.of(at).methods(hook).isEmpty()) {
          return true;
        }
      }
    }
    return false;
  }

  /** What a lambda says of itself when it is serialized. The JDK wrote that method. */
  static SerializedLambda describe(Object lambda) {
    try {
      java.lang.reflect.Method writeReplace = lambda.getClass().getDeclaredMethod("writeReplace");
      writeReplace.setAccessible(true);
      return (SerializedLambda) writeReplace.invoke(lambda);
    } catch (ReflectiveOperationException | java.lang.reflect.InaccessibleObjectException e) {
      throw new Unreadable("uses a lambda that is not serializable");
    }
  }
}
