package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** An element of a captured collection. A string is converted once, when it is first read. */
@Helper
public final class Cell {
  private final @Nullable Object value;
  private @Nullable Text text;

  Cell(@Nullable Object value) {
    this.value = value;
  }

  /** The element if it is a string, and otherwise null. */
  public @Nullable Text text() {
    if (text == null && value instanceof String string) {
      text = Text.of(string);
    }
    return text;
  }

  public @Nullable Object value() {
    return value;
  }
}
