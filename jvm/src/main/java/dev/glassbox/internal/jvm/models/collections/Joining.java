package dev.glassbox.internal.jvm.models.collections;

import dev.glassbox.internal.jvm.model.Eval;

/** Elements as text. */
final class Joining {
  private Joining() {}

  static String join(Flow elements, String start, String separator, String end) {
    if (start == null || separator == null || end == null) {
      throw Eval.rare("joins elements with null");
    }
    StringBuilder text = new StringBuilder().append(start);
    Variable<Boolean> isFirst = new Variable<>(true);
    elements.forEach(
        element -> {
          if (!isFirst.value) {
            text.append(separator);
          }
          isFirst.value = false;
          text.append(element);
        });
    return text.append(end).toString();
  }
}
