package dev.glassbox.internal.runtime.text;

/** One step of a compiled pattern, linked to those that follow it. */
final class RegexStep {
  // These are ints because a switch on an enum costs two more loads in the hottest loop.

  /** One char of the set. */
  static final int CHAR = 0;

  /** Many chars of the set, of which none is ever given back. */
  static final int SPAN = 1;

  /** As many chars of the set as let the rest match. */
  static final int GREEDY = 2;

  /** As few chars of the set as let the rest match. */
  static final int LAZY = 3;

  /** The other step, or failing that the next. */
  static final int FORK = 4;

  /** Notes the position in a slot. */
  static final int MARK = 5;

  static final int ANCHOR = 6;
  static final int AHEAD = 7;
  static final int BEHIND = 8;

  /** The end of the pattern. */
  static final int ACCEPT = 9;

  /** The end of a look ahead. */
  static final int RETURN = 10;

  private static final CharSet NOTHING = new CharSet("[a&&b]", 0);

  int kind;
  RegexStep next = this;
  RegexStep other = this;
  CharSet set = NOTHING;
  Anchor anchor = Anchor.START;
  int least;
  int most;
  int slot;
  boolean wanted;

  /** By unsigned byte, whether a match can go on from this step before that byte. */
  final boolean[] opens = new boolean[256];

  RegexStep(int kind) {
    this.kind = kind;
  }

  /** Adds what the steps that follow are known to open with, and says whether that was news. */
  boolean learnOpeners() {
    boolean changed = false;
    for (int value = 0; value < opens.length; value++) {
      if (!opens[value] && opensWith(value)) {
        opens[value] = true;
        changed = true;
      }
    }
    return changed;
  }

  private boolean opensWith(int value) {
    return switch (kind) {
      case CHAR -> setOpensWith(value);
      case SPAN, GREEDY, LAZY -> setOpensWith(value) || (least == 0 && next.opens[value]);
      case FORK -> other.opens[value] || next.opens[value];
      case ANCHOR -> next.opens[value] && anchorOpensWith(value);
      case MARK, AHEAD, BEHIND -> next.opens[value];
      default -> true;
    };
  }

  private boolean anchorOpensWith(int value) {
    return anchor != Anchor.END
        && (anchor != Anchor.LAST_LINE_END || value == '\n' || value == '\r' || value >= 0x80);
  }

  private boolean setOpensWith(int value) {
    return set.ascii[value] || (value >= 0xc0 && set.beyondAscii);
  }

  /** Stops a greedy step from giving back chars that the rest could not start with. */
  void dropUselessRetreat() {
    if (kind != GREEDY) {
      return;
    }
    for (int value = 0; value < opens.length; value++) {
      if (setOpensWith(value) && next.opens[value] && !leadsToAccept()) {
        return;
      }
    }
    kind = SPAN;
  }

  /** If the longest span does not end a match, then no shorter one does. */
  private boolean leadsToAccept() {
    RegexStep step = next;
    while (step.kind == MARK) {
      step = step.next;
    }
    return step.kind == ACCEPT;
  }
}
