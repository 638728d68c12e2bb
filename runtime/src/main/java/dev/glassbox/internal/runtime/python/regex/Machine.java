package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Watch;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.Utf8;
import java.util.Arrays;

/** Runs a program on one text by backtracking, with its choices on the heap. */
class Machine {
  static final int FAILED = -1;

  private static final int MAX_CELLS = 1 << 22;
  private static final int WATCH_MASK = 0xfff;
  private static final int[] NONE = {};

  final Program program;
  final Text text;
  final byte[] bytes;
  final int begin;
  final int end;

  /** Starts with the bounds of each group, as positions in the array, or -1. */
  final int[] slots;

  /** A match may end only here or later. */
  int leastEnd;

  private final boolean isAscii;

  /** Four cells for each: a step, a position, a detail, and the size that the trail had. */
  private int[] choices = NONE;

  private int top;

  /** Pairs of a slot and what it held before. */
  private int[] trail = NONE;

  private int trailSize;
  private int turns;

  Machine(Program program, Text text, int end) {
    this.program = program;
    this.text = text;
    this.end = end;
    bytes = text.utf8Array();
    begin = text.utf8Offset();
    isAscii = text.isAscii();
    slots = new int[program.slotCount];
  }

  /** Whether a match starts at a position. If so, the slots describe it. */
  final boolean matchAt(int start) {
    for (int slot = 2; slot <= program.lastIndexSlot; slot++) {
      slots[slot] = -1;
    }
    trailSize = 0;
    Watch.turn(++turns, WATCH_MASK);
    int after = run(program.first, start);
    slots[0] = start;
    slots[1] = after;
    return after >= 0;
  }

  /** The end of the first way to match, which leaves no choice behind; or a failure. */
  private int run(Step first, int start) {
    byte[] bytes = this.bytes;
    int end = this.end;
    int base = top;
    int at = start;
    Step step = first;
    while (true) {
      Step next = step.next;
      switch (step.kind) {
        case Step.LITERAL ->
            at = Bytes.startsWith(bytes, at, end, step.literal) ? at + step.literal.length : FAILED;
        case Step.ONE -> at = one(step.set, at);
        case Step.RUN -> at = longest(step, at);
        case Step.GREEDY_RUN -> at = greedy(step, at);
        case Step.LAZY_RUN -> at = extend(step, exactly(step.set, at, step.least), step.least);
        case Step.BRANCH -> {
          Step[] viable = step.viable[byteAt(at)];
          if (viable.length == 0) {
            at = FAILED;
          } else {
            next = option(step, viable, at, 0);
          }
        }
        case Step.OPEN -> set(step.slot, at);
        case Step.CLOSE -> {
          set(step.slot, at);
          set(program.lastIndexSlot, step.slot >> 1);
        }
        case Step.ANCHOR -> at = step.anchor.holds(bytes, begin, at, end, step.set) ? at : FAILED;
        case Step.GREEDY_LOOP, Step.LAZY_LOOP -> next = loop(step, at);
        case Step.IF_GROUP -> next = slots[step.slot + 1] >= 0 ? step.body : next;
        case Step.ACCEPT, Step.RETURN -> {
          if (at >= leastEnd || step.kind == Step.RETURN) {
            top = base;
            return at;
          }
          at = FAILED;
        }
        default -> at = rare(step, at);
      }
      while (at < 0) {
        if (top == base) {
          return FAILED;
        }
        step = undo();
        at = choices[top + 1];
        int detail = choices[top + 2];
        next = step.next;
        switch (step.kind) {
          case Step.GREEDY_RUN -> at = retreat(step, Utf8.previous(bytes, at), detail);
          case Step.LAZY_RUN -> at = extend(step, one(step.set, at), detail + 1);
          case Step.BRANCH -> next = option(step, step.viable[byteAt(at)], at, detail);
          case Step.LAZY_LOOP -> next = freeTurn(step, at);
          default -> {}
        }
      }
      step = next;
    }
  }

  private int rare(Step step, int at) {
    switch (step.kind) {
      case Step.ENTER_LOOP -> {
        set(step.slot, 0);
        set(step.slot + 1, -1);
        return at;
      }
      case Step.LOOK -> {
        int from = at;
        for (int left = step.least; left > 0 && from >= 0; left--) {
          from = from > begin ? Utf8.previous(bytes, from) : FAILED;
        }
        return (from >= 0 && run(step.body, from) >= 0) == step.wanted ? at : FAILED;
      }
      case Step.ATOMIC -> {
        return run(step.body, at);
      }
      default -> {
        return reference(step, at);
      }
    }
  }

  private int byteAt(int at) {
    return at < end ? bytes[at] & 0xff : Step.AT_END;
  }

  private int one(CharClass set, int at) {
    return at < end && set.acceptsAt(bytes, at) ? at + Utf8.width(bytes[at]) : FAILED;
  }

  private int exactly(CharClass set, int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at >= 0; left--) {
      at = one(set, at);
    }
    return at;
  }

  private int longest(Step step, int from) {
    if (isAscii || (step.least <= 1 && step.most == Term.UNBOUNDED)) {
      int at = step.set.span(bytes, from, step.most < end - from ? from + step.most : end);
      return at - from >= step.least ? at : FAILED;
    }
    int at = from;
    int count = 0;
    for (; count < step.most && at < end && step.set.acceptsAt(bytes, at); count++) {
      at += Utf8.width(bytes[at]);
    }
    return count >= step.least ? at : FAILED;
  }

  private int greedy(Step step, int from) {
    int at = longest(step, from);
    if (at < 0 || (isAscii && step.keepsAscii)) {
      return at;
    }
    return retreat(step, at, isAscii ? from + step.least : exactly(step.set, from, step.least));
  }

  /** Gives characters back until what follows may succeed. No continuation byte lets it. */
  private int retreat(Step step, int from, int shortest) {
    int at = from;
    while (!step.mayFollow[byteAt(at)]) {
      if (--at < shortest) {
        return FAILED;
      }
    }
    if (at > shortest) {
      remember(step, at, shortest);
    }
    return at;
  }

  /** Takes more characters until what follows may succeed. */
  private int extend(Step step, int from, int taken) {
    int at = from;
    for (int count = taken; at >= 0; count++) {
      if (step.mayFollow[byteAt(at)]) {
        if (count < step.most) {
          remember(step, at, count);
        }
        return at;
      }
      at = count < step.most ? one(step.set, at) : FAILED;
    }
    return FAILED;
  }

  private Step option(Step branch, Step[] viable, int at, int first) {
    int index = first;
    while (index + 1 < viable.length
        && viable[index].kind == Step.LITERAL
        && !Bytes.startsWith(bytes, at, end, viable[index].literal)) {
      index++;
    }
    if (index + 1 < viable.length) {
      remember(branch, at, index + 1);
    }
    return viable[index];
  }

  /** Beyond its least count, a loop turns again only if its last such turn took something. */
  private Step loop(Step loop, int at) {
    int count = slots[loop.slot];
    Watch.turn(++turns, WATCH_MASK);
    if (count < loop.least) {
      set(loop.slot, count + 1);
      return loop.body;
    } else if (count >= loop.most || at == slots[loop.slot + 1]) {
      return loop.next;
    }
    remember(loop, at, 0);
    return loop.kind == Step.LAZY_LOOP ? loop.next : freeTurn(loop, at);
  }

  private Step freeTurn(Step loop, int at) {
    set(loop.slot, slots[loop.slot] + 1);
    set(loop.slot + 1, at);
    return loop.body;
  }

  private int reference(Step step, int start) {
    int to = slots[step.slot + 1];
    if (to < 0) {
      return FAILED;
    }
    boolean asciiOnly = (program.flags & Flags.ASCII) != 0;
    int at = start;
    for (int from = slots[step.slot]; from < to; from += Utf8.width(bytes[from])) {
      if (at == end) {
        return FAILED;
      }
      int wanted = Utf8.codePoint(bytes, from);
      int found = Utf8.codePoint(bytes, at);
      if (wanted != found
          && (step.kind == Step.REFERENCE
              || CaseFolding.lower(wanted, asciiOnly) != CaseFolding.lower(found, asciiOnly))) {
        return FAILED;
      }
      at += Utf8.width(bytes[at]);
    }
    return at;
  }

  private void set(int slot, int value) {
    if (top > 0) {
      if (trailSize == trail.length) {
        trail = grown(trail);
      }
      trail[trailSize++] = slot;
      trail[trailSize++] = slots[slot];
    }
    slots[slot] = value;
  }

  private void remember(Step step, int at, int detail) {
    if (top == choices.length) {
      choices = grown(choices);
    }
    choices[top] = step.id;
    choices[top + 1] = at;
    choices[top + 2] = detail;
    choices[top + 3] = trailSize;
    top += 4;
  }

  /** Takes the last choice off, puts the slots back as they were then, and gives its step. */
  private Step undo() {
    Watch.turn(++turns, WATCH_MASK);
    top -= 4;
    for (int kept = choices[top + 3]; trailSize > kept; trailSize -= 2) {
      slots[trail[trailSize - 2]] = trail[trailSize - 1];
    }
    return program.steps[choices[top]];
  }

  private static int[] grown(int[] cells) {
    GiveUp.unless(cells.length < MAX_CELLS);
    return cells.length == 0 ? new int[16] : Arrays.copyOf(cells, 4 * cells.length);
  }
}
