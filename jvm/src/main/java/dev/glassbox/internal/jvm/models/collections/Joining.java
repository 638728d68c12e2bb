package dev.glassbox.internal.jvm.models.collections;

/** Elements as text. */
final class Joining {
  private Joining() {}

  static String join(Flow elements, String start, String separator, String end) {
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
