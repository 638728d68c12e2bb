package dev.glassbox.internal.runtime.text;

import java.util.Arrays;

/** Gathers the pieces of split text. */
final class Pieces {
  private Text[] pieces = new Text[8];
  private int count;

  int count() {
    return count;
  }

  void add(Text piece) {
    if (count == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * count);
    }
    pieces[count++] = piece;
  }

  /** Whether {@code split} with this limit goes on after the pieces so far. */
  boolean wantsMore(int limit) {
    return limit <= 0 || count < limit - 1;
  }

  /** With a limit of zero, {@code split} drops the empty pieces at the end. */
  Text[] toArray(int limit) {
    while (limit == 0 && count > 0 && pieces[count - 1].isEmpty()) {
      count--;
    }
    Text[] result = new Text[count];
    System.arraycopy(pieces, 0, result, 0, count);
    return result;
  }
}
