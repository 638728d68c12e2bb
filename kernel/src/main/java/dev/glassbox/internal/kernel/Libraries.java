package dev.glassbox.internal.kernel;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import dev.glassbox.internal.runtime.text.Text;
import java.lang.reflect.Modifier;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a kernel's class file may name. Everything else may be private, or seen only by the
 * function's loader, so each task reaches it through a {@link ClassLink} or a {@link FieldLink}.
 */
final class Libraries {
  private Libraries() {}

  static boolean canName(String descriptor) {
    String element = descriptor.substring(descriptor.lastIndexOf('[') + 1);
    return !element.startsWith("L") || find(Descriptors.internalName(element)) != null;
  }

  static boolean canRead(Routine field) {
    Class<?> owner = field.effect() == Effect.INITIALISES ? null : find(field.owner());
    try {
      return owner != null
          && Modifier.isPublic(owner.getDeclaredField(field.name()).getModifiers());
    } catch (NoSuchFieldException e) {
      return false;
    }
  }

  private static @Nullable Class<?> find(String name) {
    ClassLoader loader;
    if (name.startsWith("dev/glassbox/internal/runtime/")) {
      loader = Text.class.getClassLoader();
    } else if (name.startsWith("java/")
        || name.startsWith("scala/")
        || name.startsWith("org/apache/spark/")) {
      loader = InternalRow.class.getClassLoader();
    } else {
      return null;
    }
    try {
      Class<?> type = Class.forName(name.replace('/', '.'), /* initialize= */ false, loader);
      return Modifier.isPublic(type.getModifiers()) ? type : null;
    } catch (ClassNotFoundException e) {
      return null;
    }
  }
}
