package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.StandIn;

/** A {@code ParsePosition} of 0 that is used once, and never asked where parsing stopped. */
final class StartPosition implements StandIn {
  private boolean used;

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("java.text.ParsePosition", className);
  }

  static void use(Object position) {
    if (!(position instanceof StartPosition start) || start.used) {
      throw Eval.unsupported("parses from a position that may not be the start");
    }
    start.used = true;
  }
}
