package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import dev.glassbox.internal.runtime.Helper.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A pattern with the scratch state to match it, for one task. Our own machine answers where it can,
 * and the JDK's matcher elsewhere. If that overflows the stack, the row is replayed.
 */
@Helper(mayThrow = true)
public final class CompiledRegex {
  /** A pattern that comes from a column may never be seen again, and then a machine is a waste. */
  private static final int USES_BEFORE_MACHINE = 16;

  private final Pattern pattern;
  private final Matcher matcher;
  private final Map<String, Integer> groupsByName = new HashMap<>();
  private int usesLeft = USES_BEFORE_MACHINE;
  private @Nullable RegexMachine machine;
  private @Nullable RegexAutomaton automaton;
  private boolean mayHaveAutomaton = true;

  /** Whether anyone has read the groups of a whole match. Until then they are not looked for. */
  private boolean areGroupsRead;

  CompiledRegex(Pattern pattern) {
    this.pattern = pattern;
    matcher = pattern.matcher("");
  }

  @Helper
  public Pattern pattern() {
    return pattern;
  }

  @Helper
  @SuppressWarnings("ReferenceEquality") // Patterns have no other equality.
  public boolean isOf(Pattern other) {
    return pattern == other;
  }

  @Helper
  public int groupCount() {
    return matcher.groupCount();
  }

  /** The number of the group with this name, or -1 if it is not known to have one. */
  @Helper
  public int groupNamed(Text name) {
    return groupsByName.computeIfAbsent(name.toString(), key -> GroupNames.numberOf(pattern, key));
  }

  public boolean matches(Text text) {
    RegexMachine own = machineFor(text, false);
    int end = own == null ? RegexMachine.UNDECIDED : byAutomaton(text);
    if (own != null && end == RegexMachine.UNDECIDED) {
      end = own.matchFromStart(text, true);
    }
    return end == RegexMachine.UNDECIDED ? byLibrary(text, Goal.WHOLE, 0) != null : end >= 0;
  }

  /** A match of the whole text, or of some start of it. */
  public @Nullable Found matchFromStart(Text text, boolean whole) {
    RegexMachine own = machineFor(text, true);
    if (own != null && whole && !areGroupsRead) {
      int end = byAutomaton(text);
      if (end != RegexMachine.UNDECIDED) {
        return end < 0 ? null : Found.ofWhole(text, this);
      }
    }
    int end = own == null ? RegexMachine.UNDECIDED : own.matchFromStart(text, whole);
    return own == null || end == RegexMachine.UNDECIDED
        ? byLibrary(text, whole ? Goal.WHOLE : Goal.PREFIX, 0)
        : found(own, text, end);
  }

  /** The first match at or after an index from 0 to the length. */
  public @Nullable Found find(Text text, int from) {
    RegexMachine own = machineFor(text, true);
    int position = own == null ? Utf8.INVALID : text.positionOf(from);
    return own == null || position < 0
        ? byLibrary(text, Goal.ANYWHERE, from)
        : find(own, text, position);
  }

  /** The match that follows another. */
  public @Nullable Found findAfter(Found last) {
    Text text = last.text;
    int end = last.bounds[1];
    boolean wasEmpty = last.bounds[0] == end;
    if (wasEmpty && end == (last.inBytes ? text.end() : text.length())) {
      return null;
    }
    if (last.inBytes && machine != null) {
      return find(machine, text, wasEmpty ? end + Utf8.width(text.bytes[end]) : end);
    }
    if (wasEmpty && pattern.pattern().contains("\\G")) {
      // It means the end of the last match, which a search from one char later has forgotten.
      throw GiveUp.onRow();
    }
    return byLibrary(text, Goal.ANYWHERE, wasEmpty ? end + 1 : end);
  }

  /** The search of a matcher whose {@code matches} has just failed, from wherever that left it. */
  public @Nullable Found findAfterMismatch(Text text) {
    return byLibrary(text, Goal.AFTER_MISMATCH, 0);
  }

  public Found[] findAll(Text text) {
    List<Found> all = new ArrayList<>();
    for (Found found = find(text, 0); found != null; found = findAfter(found)) {
      all.add(found);
    }
    return all.toArray(new Found[0]);
  }

  @Helper(value = Kind.READS, mayThrow = true)
  public Text[] split(Text text, int limit) {
    RegexMachine own = machineFor(text, false);
    Text[] pieces = own == null ? null : RegexLoops.split(own, text, limit);
    try {
      return pieces != null ? pieces : Splitting.ofStrings(pattern.split(text.toString(), limit));
    } catch (StackOverflowError tooDeep) {
      throw GiveUp.onRow();
    }
  }

  /** Replaces the first match or all of them. A bad replacement fails only if there is a match. */
  public Text replace(Text text, Replacement replacement, boolean all) {
    RegexMachine own = replacement.isValid ? machineFor(text, replacement.usesGroups()) : null;
    Text result = own == null ? null : RegexLoops.replace(own, text, replacement, all);
    if (result != null) {
      return result;
    }
    try {
      String source = replacement.source.toString();
      matcher.reset(text.toString());
      return Text.of(all ? matcher.replaceAll(source) : matcher.replaceFirst(source));
    } catch (StackOverflowError tooDeep) {
      throw GiveUp.onRow();
    }
  }

  /** The whole match of text that is known to have one, with its groups. */
  Found withGroups(Text text) {
    areGroupsRead = true;
    return Objects.requireNonNull(matchFromStart(text, true));
  }

  private int byAutomaton(Text text) {
    if (mayHaveAutomaton && automaton == null) {
      automaton = RegexCompiler.automaton(pattern);
      mayHaveAutomaton = automaton != null;
    }
    return automaton == null ? RegexMachine.UNDECIDED : automaton.match(text);
  }

  private @Nullable Found find(RegexMachine own, Text text, int position) {
    int end = own.find(text, position);
    return end == RegexMachine.UNDECIDED
        ? byLibrary(text, Goal.ANYWHERE, text.indexAt(position))
        : found(own, text, end);
  }

  private static @Nullable Found found(RegexMachine own, Text text, int end) {
    return end < 0 ? null : new Found(text, own.slots.clone(), true);
  }

  private enum Goal {
    WHOLE,
    PREFIX,
    ANYWHERE,
    AFTER_MISMATCH
  }

  private @Nullable Found byLibrary(Text text, Goal goal, int from) {
    matcher.reset(text.toString());
    try {
      boolean isFound =
          switch (goal) {
            case WHOLE -> matcher.matches();
            case PREFIX -> matcher.lookingAt();
            case ANYWHERE -> matcher.find(from);
            case AFTER_MISMATCH -> !matcher.matches() && matcher.find();
          };
      if (!isFound) {
        return null;
      }
    } catch (StackOverflowError tooDeep) {
      throw GiveUp.onRow();
    }
    int[] bounds = new int[2 * groupCount() + 2];
    for (int group = 0; group <= groupCount(); group++) {
      bounds[2 * group] = matcher.start(group);
      bounds[2 * group + 1] = matcher.end(group);
    }
    return new Found(text, bounds, false);
  }

  private @Nullable RegexMachine machineFor(Text text, boolean needsGroups) {
    if (usesLeft > 0 && --usesLeft == 0) {
      machine = RegexCompiler.compile(pattern, groupCount());
    }
    return machine != null && (machine.capturesAreExact || !needsGroups) && RegexMachine.takes(text)
        ? machine
        : null;
  }
}
