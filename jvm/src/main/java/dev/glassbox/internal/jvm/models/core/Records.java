package dev.glassbox.internal.jvm.models.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the JDK generates for a record's {@code equals} and {@code hashCode}, field by field. */
public final class Records {
  private Records() {}

  static int mix(int hash, @Nullable Object field) {
    return hash * 31 + Objects.hashCode(field);
  }

  static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    return a == null ? b == null : a.equals(b);
  }
}
