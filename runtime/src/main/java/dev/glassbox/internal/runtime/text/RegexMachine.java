package dev.glassbox.internal.runtime.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Matches a compiled pattern on UTF-8 by backtracking, in the JDK's order. It takes only text in
 * which each code point is one char. One task uses it.
 */
final class RegexMachine {
  static final int FAILED = -1;

  /** The JDK must answer. It remembers failures where we do not, and it may overflow its stack. */
  static final int UNDECIDED = -2;

  /** Few enough turns of a loop that the JDK, which recurses on each, has stack to spare. */
  private static final int MAX_FORKS_ON_PATH = 100;

  private static final int MAX_FORKS = 2000;

  final boolean capturesAreExact;

  /** The start and end of each group in the last match, as positions in the array, or -1. */
  final int[] slots;

  private final RegexStep first;
  private final boolean isAnchored;

  /** Text that every match starts with, and the step after it. */
  private final Text prefix;

  private final RegexStep afterPrefix;

  /** Pairs of a slot and what it held before. */
  private int[] undo = new int[32];

  private int undoSize;
  private int forksLeft;
  private boolean mustReachEnd;

  RegexMachine(RegexStep first, int groupCount, boolean capturesAreExact) {
    this.first = first;
    this.capturesAreExact = capturesAreExact;
    slots = new int[2 * groupCount + 2];
    isAnchored = first.kind == RegexStep.ANCHOR && first.anchor == Anchor.START;
    TextBuilder literal = new TextBuilder();
    RegexStep step = first;
    for (; step.kind == RegexStep.CHAR && step.set.onlyChar() >= 0; step = step.next) {
      literal.append((char) step.set.onlyChar());
    }
    prefix = literal.toText();
    afterPrefix = step;
  }

  static boolean takes(Text text) {
    return text.isAscii()
        || (!text.isLossy() && !Utf8.hasPairs(text.bytes, text.offset, text.end()));
  }

  /** The set, if the whole pattern is one char of it or a run of them; else null. */
  @Nullable CharSet onlySet() {
    boolean isRun =
        first.kind == RegexStep.SPAN && first.least == 1 && first.most == RegexNode.UNBOUNDED;
    return (isRun || first.kind == RegexStep.CHAR)
            && first.next.kind == RegexStep.ACCEPT
            && slots.length == 2
        ? first.set
        : null;
  }

  /** The end of a match that starts where the text does, or a negative status. */
  int matchFromStart(Text text, boolean whole) {
    mustReachEnd = whole;
    return attempt(text, text.offset, 0);
  }

  /** The end of the first match at or after a position, or a negative status. */
  int find(Text text, int from) {
    mustReachEnd = false;
    if (isAnchored) {
      return from == text.offset ? attempt(text, from, 0) : FAILED;
    }
    if (!prefix.isEmpty()) {
      return findAtPrefix(text, from);
    }
    byte[] bytes = text.bytes;
    boolean[] opens = first.opens;
    int end = text.end();
    for (int at = from; ; at++) {
      while (at < end && !(opens[bytes[at] & 0xff] && !Utf8.isContinuation(bytes[at]))) {
        at++;
      }
      int result = attempt(text, at, 0);
      if (result != FAILED || at == end) {
        return result;
      }
      if (first.kind == RegexStep.SPAN && first.most == RegexNode.UNBOUNDED) {
        // A later start inside the same run would end it at the same place, and fail there again.
        at = Math.max(at, first.set.span(bytes, at, end) - 1);
      }
    }
  }

  private int findAtPrefix(Text text, int from) {
    for (int at = from; (at = Utf8.find(text.bytes, at, text.end(), prefix)) >= 0; at++) {
      int result = attempt(text, at, prefix.size);
      if (result != FAILED) {
        return result;
      }
    }
    return FAILED;
  }

  /** The bytes that are known to match are none, or those of the prefix. */
  private int attempt(Text text, int start, int known) {
    for (int slot = 2; slot < slots.length; slot++) {
      slots[slot] = -1;
    }
    undoSize = 0;
    forksLeft = MAX_FORKS;
    int end = run(known == 0 ? first : afterPrefix, text, start + known, 0);
    slots[0] = start;
    slots[1] = end;
    return end;
  }

  /** Goes forward in a loop, and recurses only where there is a choice to come back to. */
  private int run(RegexStep from, Text text, int start, int forksBefore) {
    byte[] bytes = text.bytes;
    int end = text.end();
    int at = start;
    int forks = forksBefore;
    for (RegexStep step = from; ; step = step.next) {
      switch (step.kind) {
        case RegexStep.CHAR -> at = at < end ? step.set.step(bytes, at) : FAILED;
        case RegexStep.SPAN -> at = longest(step, bytes, at, end);
        case RegexStep.GREEDY -> {
          return retreat(step, text, at, forks);
        }
        case RegexStep.LAZY -> {
          return advance(step, text, at, forks);
        }
        case RegexStep.FORK -> {
          if (--forksLeft < 0 || ++forks > MAX_FORKS_ON_PATH) {
            return UNDECIDED;
          }
          if (mayOpen(step.other, bytes, at, end)) {
            int result = branch(step.other, text, at, forks);
            if (result != FAILED) {
              return result;
            }
          }
        }
        case RegexStep.MARK -> mark(step.slot, at);
        case RegexStep.ANCHOR ->
            at =
                !step.anchor.isDecidable(text, at)
                    ? UNDECIDED
                    : step.anchor.holds(text, at) ? at : FAILED;
        case RegexStep.AHEAD -> {
          int result = run(step.other, text, at, forks + 1);
          at = result == UNDECIDED ? UNDECIDED : (result >= 0) == step.wanted ? at : FAILED;
        }
        case RegexStep.BEHIND -> {
          boolean found = at > text.offset && step.set.step(bytes, Utf8.previous(bytes, at)) >= 0;
          at = found == step.wanted ? at : FAILED;
        }
        case RegexStep.ACCEPT -> {
          return mustReachEnd && at != end ? FAILED : at;
        }
        default -> {
          return at;
        }
      }
      if (at < 0) {
        return at;
      }
    }
  }

  private int retreat(RegexStep step, Text text, int start, int forks) {
    byte[] bytes = text.bytes;
    int end = text.end();
    int shortest = step.set.span(bytes, start, end, step.least, step.least);
    if (shortest < 0) {
      return FAILED;
    }
    for (int at = longest(step, bytes, start, end); ; at = Utf8.previous(bytes, at)) {
      int result = mayOpen(step.next, bytes, at, end) ? branch(step.next, text, at, forks) : FAILED;
      if (result != FAILED || at == shortest) {
        return result;
      }
    }
  }

  private int advance(RegexStep step, Text text, int start, int forks) {
    byte[] bytes = text.bytes;
    int end = text.end();
    int at = step.set.span(bytes, start, end, step.least, step.least);
    for (int count = step.least; at >= 0; count++) {
      int result = mayOpen(step.next, bytes, at, end) ? branch(step.next, text, at, forks) : FAILED;
      if (result != FAILED || at == end || count == step.most) {
        return result;
      }
      at = step.set.step(bytes, at);
    }
    return FAILED;
  }

  /** Tries one choice, and forgets what it captured if it fails. */
  private int branch(RegexStep step, Text text, int at, int forks) {
    int kept = undoSize;
    int result = run(step, text, at, forks);
    while (result == FAILED && undoSize > kept) {
      undoSize -= 2;
      slots[undo[undoSize]] = undo[undoSize + 1];
    }
    return result;
  }

  private void mark(int slot, int at) {
    if (undoSize == undo.length) {
      undo = Arrays.copyOf(undo, 2 * undoSize);
    }
    undo[undoSize++] = slot;
    undo[undoSize++] = slots[slot];
    slots[slot] = at;
  }

  private static int longest(RegexStep step, byte[] bytes, int at, int end) {
    if (step.most != RegexNode.UNBOUNDED) {
      return step.set.span(bytes, at, end, step.least, step.most);
    }
    if (step.least <= 1) {
      int after = step.set.span(bytes, at, end);
      return after - at >= step.least ? after : FAILED;
    }
    int shortest = step.set.span(bytes, at, end, step.least, step.least);
    return shortest < 0 ? FAILED : step.set.span(bytes, shortest, end);
  }

  private static boolean mayOpen(RegexStep step, byte[] bytes, int at, int end) {
    return at == end || step.opens[bytes[at] & 0xff];
  }
}
