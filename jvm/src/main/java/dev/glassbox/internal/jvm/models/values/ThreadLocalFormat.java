package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import java.time.format.DateTimeFormatter;

/**
 * The date format that a {@code ThreadLocal} holds. To take it for anything else is unsupported.
 */
final class ThreadLocalFormat extends SharedDateFormat {
  ThreadLocalFormat(Object held) {
    super(held);
  }

  @Override
  public boolean isInstanceOf(String className) {
    if (Eval.isSubclass("java.time.format.DateTimeFormatter", className)) {
      return Eval.isInstance(original, className);
    } else if (super.isInstanceOf(className)) {
      // This gives up on any class but SimpleDateFormat.
      shared();
      return true;
    }
    throw Eval.unsupported("reads a ThreadLocal that holds no date format");
  }

  @Override
  public Object real() {
    if (original instanceof DateTimeFormatter formatter) {
      return formatter;
    }
    throw Eval.rare("calls a method of SimpleDateFormat that is not translated");
  }
}
