package dev.glassbox.internal.ir.testing;

import dev.glassbox.internal.ir.Effect;
import dev.glassbox.internal.ir.Routine;
import org.jspecify.annotations.Nullable;

/** Routines for test graphs to call, one of each effect. */
public final class Probes {
  public static final Routine HALVE = routine("halve", "(I)I", Effect.NONE, true);
  public static final Routine NAME = routine("name", "(I)Ljava/lang/String;", Effect.NONE, false);
  public static final Routine MEASURE =
      routine("measure", "(Ljava/lang/Object;)I", Effect.NONE, false);

  private Probes() {}

  /** Throws on one number in four. */
  public static int halve(int number) {
    if ((number & 3) == 3) {
      throw new IllegalArgumentException();
    }
    return number / 2;
  }

  public static @Nullable String name(int number) {
    return number % 3 == 0 ? null : Integer.toString(number);
  }

  public static int measure(@Nullable Object value) {
    return value instanceof String string ? string.hashCode() : value == null ? -1 : 0;
  }

  private static Routine routine(String name, String descriptor, Effect effect, boolean mayThrow) {
    String owner = Probes.class.getName().replace('.', '/');
    return new Routine(Routine.Kind.STATIC, owner, name, descriptor, effect, mayThrow);
  }
}
