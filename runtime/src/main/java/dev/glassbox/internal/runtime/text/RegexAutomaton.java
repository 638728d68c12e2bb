package dev.glassbox.internal.runtime.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether ASCII text matches a pattern as a whole, with one look-up for each byte. Its
 * states are made when they are first reached. One task uses it.
 */
final class RegexAutomaton {
  private static final int WIDTH = 128;
  private static final int MAX_STATES = 256;

  // A state is known by where its row starts in the table.
  private static final char UNKNOWN = 0;
  private static final char DEAD = WIDTH;
  private static final char START = 2 * WIDTH;

  /** The steps that a match may have come to, before any fork or anchor is followed. */
  private record State(Set<RegexStep> steps, boolean isStart) {}

  private final int maxSize;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Character> rows = new HashMap<>();
  private final boolean[] accepts = new boolean[MAX_STATES];
  private char[] table = new char[0];

  /** The steps are only chars, forks, marks and anchors at the ends. */
  RegexAutomaton(RegexStep first, int maxSize) {
    this.maxSize = maxSize;
    rowOf(new State(Set.of(), true));
    rowOf(new State(Set.of(), false));
    rowOf(new State(Set.of(first), true));
  }

  /** Gives the end of the text if it matches, or a negative status of {@link RegexMachine}. */
  int match(Text text) {
    byte[] bytes = text.bytes;
    int end = text.end();
    // Without a line terminator at its end, text has only one place for a dollar sign.
    if (!text.isAscii() || text.size > maxSize || (text.size > 0 && bytes[end - 1] <= '\r')) {
      return RegexMachine.UNDECIDED;
    }
    int row = START;
    for (int at = text.offset; at < end; at++) {
      int next = table[row + bytes[at]];
      if (next <= DEAD) {
        next = next == UNKNOWN ? learn(row, bytes[at]) : next;
        if (next <= DEAD) {
          return next == DEAD ? RegexMachine.FAILED : RegexMachine.UNDECIDED;
        }
      }
      row = next;
    }
    return accepts[row / WIDTH] ? end : RegexMachine.FAILED;
  }

  private char learn(int row, byte value) {
    if (states.size() == MAX_STATES) {
      return UNKNOWN;
    }
    Set<RegexStep> following = new HashSet<>();
    for (RegexStep step : reachable(states.get(row / WIDTH), false)) {
      if (step.kind == RegexStep.CHAR && step.set.ascii[value]) {
        following.add(step.next);
      }
    }
    char next = rowOf(new State(following, false));
    table[row + value] = next;
    return next;
  }

  private char rowOf(State state) {
    Character known = rows.get(state);
    if (known != null) {
      return known;
    }
    char row = (char) (states.size() * WIDTH);
    accepts[states.size()] =
        reachable(state, true).stream().anyMatch(step -> step.kind == RegexStep.ACCEPT);
    states.add(state);
    rows.put(state, row);
    if (row == table.length) {
      table = Arrays.copyOf(table, Math.max(WIDTH, 2 * row));
    }
    return row;
  }

  private static Set<RegexStep> reachable(State state, boolean isEnd) {
    Set<RegexStep> seen = new HashSet<>();
    List<RegexStep> pending = new ArrayList<>(state.steps());
    while (!pending.isEmpty()) {
      RegexStep step = pending.remove(pending.size() - 1);
      boolean isBlocked =
          step.kind == RegexStep.CHAR
              || (step.kind == RegexStep.ANCHOR
                  && !(step.anchor == Anchor.START ? state.isStart() : isEnd));
      if (seen.add(step) && !isBlocked) {
        pending.add(step.next);
        pending.add(step.other);
      }
    }
    return seen;
  }
}
