package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.python.Dialect;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled pattern, and what is known of where its matches start. Threads may share it. */
final class Program {
  final Step[] steps;
  final Step first;
  final int groupCount;
  final Map<String, Integer> names;
  final int flags;

  /** After the bounds of the groups comes the number of the last to close, then loops' slots. */
  final int lastIndexSlot;

  final int slotCount;
  final boolean isAnchored;

  /** By unsigned byte: whether a match may start with it. */
  final boolean[] mayOpen;

  /** The one byte that a match may start with, or -1. */
  final int onlyOpener;

  /** An ASCII character that is in every match, or -1. */
  final int required;

  /** The class of an unbounded run at the start: if it fails, so would a later start within it. */
  final @Nullable CharClass leadingRun;

  /** The class, if the whole pattern is one character of it or a greedy run of one or more. */
  final @Nullable CharClass onlyClass;

  Program(String pattern, int givenFlags, Dialect dialect) {
    PatternParser parser = new PatternParser(pattern, givenFlags, dialect);
    Term whole = parser.parse();
    GiveUp.unless(!Quirks.affect(whole, dialect));
    groupCount = parser.groupCount;
    names = parser.names;
    flags = parser.flags;
    lastIndexSlot = 2 * groupCount + 2;
    Compiler compiler = new Compiler(lastIndexSlot + 1, flags);
    first = compiler.compile(whole);
    slotCount = compiler.slotCount;
    steps = compiler.steps.toArray(new Step[0]);
    Openings openings = new Openings();
    for (Step step : steps) {
      openings.prepare(step);
    }
    mayOpen = openings.tableOf(first);
    onlyOpener = onlyByte(mayOpen);
    required = onlyOpener < 0 ? requiredCharacter(whole) : -1;
    Step lead = Openings.skipMarks(first);
    isAnchored = lead.kind == Step.ANCHOR && lead.anchor == Anchor.START;
    boolean isRun = lead.kind >= Step.RUN && lead.kind <= Step.LAZY_RUN;
    boolean isEndless = isRun && lead.most == Term.UNBOUNDED;
    leadingRun = isEndless && !whole.readsGroups() ? lead.set : null;
    boolean isPlain =
        lead.kind == Step.ONE || (isEndless && lead.kind == Step.RUN && lead.least == 1);
    onlyClass = isPlain && groupCount == 0 && lead.next.kind == Step.ACCEPT ? lead.set : null;
  }

  private static int onlyByte(boolean[] table) {
    int only = -1;
    for (int value = 0; value < table.length; value++) {
      if (table[value] && (only >= 0 || value == Step.AT_END)) {
        return -1;
      }
      only = table[value] ? value : only;
    }
    return only;
  }

  private static int requiredCharacter(Term term) {
    if (term instanceof Term.Literal literal) {
      return literal.codePoint() < 0x80 ? literal.codePoint() : -1;
    } else if (term instanceof Term.Sequence || term instanceof Term.Group) {
      for (Term part : term.parts()) {
        int required = requiredCharacter(part);
        if (required >= 0) {
          return required;
        }
      }
    }
    return -1;
  }
}
