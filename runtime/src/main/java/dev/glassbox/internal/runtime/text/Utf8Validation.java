package dev.glassbox.internal.runtime.text;

import static dev.glassbox.internal.runtime.text.Utf8.HIGH_BITS;
import static dev.glassbox.internal.runtime.text.Utf8.LOW_BITS;

/** Checks UTF-8 eight bytes at a time. A mask has the high bit of each byte that it is true of. */
final class Utf8Validation {
  private Utf8Validation() {}

  /** The number of UTF-16 units, or {@link Utf8#INVALID} if a decoder would replace any byte. */
  static int units(byte[] bytes, int from, int to) {
    int units = to - from;
    long errors = 0;
    // What the leads of one word ask of the first bytes of the next.
    long owed = 0;
    long owedHigh = 0;
    long owedLow = 0;
    for (int at = from; at < to; at += 8) {
      long word = Utf8.wordWithin(bytes, at, to);
      long leads = word & word << 1 & HIGH_BITS;
      long longLeads = leads & word << 2;
      long pairLeads = longLeads & word << 3;
      long continuations = word & HIGH_BITS & ~leads;
      // After E0 comes A0 or more, or the form is too long; after ED less, or it is a surrogate.
      long wantHigh = longLeads & ~pairLeads & lacks(word, 0x0f);
      long wantLow = longLeads & ~pairLeads & lacks(word ^ 0x0d * LOW_BITS, 0x0f);
      errors |= continuations ^ (owed | leads << 8 | longLeads << 16 | pairLeads << 24);
      errors |= leads & ~longLeads & lacks(word, 0x1e);
      errors |= (owedHigh | wantHigh << 8) & ~(word << 2);
      errors |= (owedLow | wantLow << 8) & word << 2;
      owed = leads >>> 56 | longLeads >>> 48 | pairLeads >>> 40;
      owedHigh = wantHigh >>> 56;
      owedLow = wantLow >>> 56;
      units += Long.bitCount(pairLeads) - Long.bitCount(continuations);
      if (pairLeads != 0 && !arePlanesValid(bytes, at, to, pairLeads)) {
        return Utf8.INVALID;
      }
    }
    return (errors | owed) == 0 ? units : Utf8.INVALID;
  }

  /** High bits are set where a byte has none of these bits. The other bits mean nothing. */
  private static long lacks(long word, int bits) {
    return ~((word & bits * LOW_BITS) + ~HIGH_BITS);
  }

  private static boolean arePlanesValid(byte[] bytes, int wordAt, int to, long pairLeads) {
    for (long left = pairLeads; left != 0; left &= left - 1) {
      int at = wordAt + (Long.numberOfTrailingZeros(left) >>> 3);
      int plane = at + 1 == to ? 0 : (bytes[at] & 0x0f) << 2 | (bytes[at + 1] & 0x30) >> 4;
      if (plane < 1 || plane > 16) {
        return false;
      }
    }
    return true;
  }
}
