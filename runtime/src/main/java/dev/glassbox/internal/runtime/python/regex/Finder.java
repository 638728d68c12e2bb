package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Finds the matches in one text, from left to right. */
final class Finder extends Machine {
  private int from;

  Finder(Program program, Text text) {
    super(program, text, text.end());
    from = begin;
  }

  Finder(Program program, Text text, long pos, long endpos) {
    super(program, text, Bytes.positionOf(text, endpos));
    from = Bytes.positionOf(text, pos);
    GiveUp.unless(from <= end);
  }

  /** Whether a match starts where the search would. */
  boolean matchHere(boolean whole) {
    leastEnd = whole ? end : 0;
    return matchAt(from);
  }

  /** Moves to the next match. After an empty one, that may start at the same place but not end. */
  boolean find() {
    CharClass only = program.onlyClass;
    if (only != null) {
      return findClass(only);
    } else if (!search()) {
      return false;
    }
    from = slots[1];
    leastEnd = slots[0] == from ? from + 1 : 0;
    return true;
  }

  private boolean findClass(CharClass only) {
    int start = only.seek(bytes, from, end);
    if (start == end) {
      return false;
    }
    int after = start + Utf8.width(bytes[start]);
    from = program.first.kind == Step.ONE ? after : only.span(bytes, after, end);
    slots[0] = start;
    slots[1] = from;
    return true;
  }

  private boolean search() {
    if (program.isAnchored) {
      return from == begin && matchAt(from);
    } else if (program.required >= 0 && Utf8.find(bytes, from, end, (byte) program.required) < 0) {
      return false;
    }
    CharClass leadingRun = program.leadingRun;
    for (int at = candidate(from); at < end; ) {
      if (matchAt(at)) {
        return true;
      }
      at =
          candidate(
              leadingRun == null ? at + 1 : Math.max(at + 1, leadingRun.span(bytes, at, end)));
    }
    return program.mayOpen[Step.AT_END] && matchAt(end);
  }

  /** The first position at which a match may start, or the end. */
  private int candidate(int start) {
    if (program.onlyOpener >= 0) {
      int found = Utf8.find(bytes, start, end, (byte) program.onlyOpener);
      return found < 0 ? end : found;
    }
    boolean[] mayOpen = program.mayOpen;
    int at = start;
    while (at < end && !mayOpen[bytes[at] & 0xff]) {
      at++;
    }
    return at;
  }

  /** What a group of the current match captured, if it took part. */
  @Nullable Text group(int number) {
    int to = slots[2 * number + 1];
    return to < 0 ? null : text.slice(slots[2 * number], to);
  }

  Text groupOrEmpty(int number) {
    Text captured = group(number);
    return captured == null ? Text.EMPTY : captured;
  }
}
