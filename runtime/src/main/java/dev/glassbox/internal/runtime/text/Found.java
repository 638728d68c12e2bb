package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.Helper;
import org.jspecify.annotations.Nullable;

/** One match of a regular expression. Group numbers must be in range. */
@Helper
public final class Found {
  final Text text;

  /** The start and end of each group, or -1. */
  final int[] bounds;

  /** Whether the bounds are positions in the text's array, rather than indexes of chars. */
  final boolean inBytes;

  Found(Text text, int[] bounds, boolean inBytes) {
    this.text = text;
    this.bounds = bounds;
    this.inBytes = inBytes;
  }

  public Text source() {
    return text;
  }

  public @Nullable Text group(int group) {
    int start = bounds[2 * group];
    return start < 0 ? null : between(start, bounds[2 * group + 1]);
  }

  public Text matched() {
    return between(bounds[0], bounds[1]);
  }

  public int start(int group) {
    return index(bounds[2 * group]);
  }

  public int end(int group) {
    return index(bounds[2 * group + 1]);
  }

  /** The text between an earlier match, or the start, and this one. */
  public Text gapAfter(@Nullable Found earlier) {
    return earlier != null && earlier.inBytes && inBytes
        ? text.slice(earlier.bounds[1], bounds[0])
        : Slices.substring(text, earlier == null ? 0 : earlier.end(0), start(0));
  }

  public Text rest() {
    return between(bounds[1], inBytes ? text.end() : text.length());
  }

  private Text between(int start, int end) {
    return inBytes ? text.slice(start, end) : Slices.substring(text, start, end);
  }

  private int index(int bound) {
    return inBytes && bound >= 0 ? text.indexAt(bound) : bound;
  }
}
