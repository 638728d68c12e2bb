package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.GiveUp;

/** The limit on the bytes of one text. */
final class Sizes {
  static final int MAX = Integer.MAX_VALUE - 8;

  private Sizes() {}

  /** Leaves it to the original to say what happens to text that no array can hold. */
  static int checked(long size) {
    if (size > MAX) {
      throw GiveUp.onRow();
    }
    return (int) size;
  }
}
