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

  /** Finds the groups of a whole match when they are first read. Null if the bounds have them. */
  private @Nullable CompiledRegex finder;

  private Found complete = this;

  Found(Text text, int[] bounds, boolean inBytes) {
    this.text = text;
    this.bounds = bounds;
    this.inBytes = inBytes;
  }

  static Found ofWhole(Text text, CompiledRegex finder) {
    Found found = new Found(text, new int[] {text.offset, text.end()}, true);
    found.finder = finder;
    return found;
  }

  public Text source() {
    return text;
  }

  public @Nullable Text group(int group) {
    Found found = having(group);
    int start = found.bounds[2 * group];
    return start < 0 ? null : found.between(start, found.bounds[2 * group + 1]);
  }

  public Text matched() {
    return between(bounds[0], bounds[1]);
  }

  public int start(int group) {
    return having(group).index(2 * group);
  }

  public int end(int group) {
    return having(group).index(2 * group + 1);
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

  private Found having(int group) {
    if (group > 0 && finder != null) {
      complete = finder.withGroups(text);
      finder = null;
    }
    return complete;
  }

  private int index(int slot) {
    int bound = bounds[slot];
    return inBytes && bound >= 0 ? text.indexAt(bound) : bound;
  }
}
