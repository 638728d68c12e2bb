package dev.glassbox.internal.runtime.text;

import dev.glassbox.internal.runtime.text.RegexNode.Greed;
import dev.glassbox.internal.runtime.text.RegexParser.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Turns a parsed pattern into steps, from the last to the first. */
final class RegexCompiler {
  private static final int MAX_STEPS = 1000;

  /** Text on which the JDK, which recurses for each turn of a group, has stack to spare. */
  private static final int SAFE_SIZE = 128;

  private final List<RegexStep> steps = new ArrayList<>();

  /** An automaton has no spans: each is a loop of single chars. */
  private final boolean isForAutomaton;

  private boolean repeatsGroup;

  private RegexCompiler(boolean isForAutomaton) {
    this.isForAutomaton = isForAutomaton;
  }

  /** An automaton for a pattern that has a machine, or null if it is beyond one. */
  static @Nullable RegexAutomaton automaton(Pattern pattern) {
    try {
      RegexCompiler compiler = new RegexCompiler(true);
      RegexStep first =
          compiler.link(new RegexParser(pattern).parse(), compiler.step(RegexStep.ACCEPT));
      return new RegexAutomaton(first, compiler.repeatsGroup ? SAFE_SIZE : Integer.MAX_VALUE);
    } catch (Refusal beyondIt) {
      return null;
    }
  }

  /** A machine for the pattern, or null if the JDK must match it. */
  static @Nullable RegexMachine compile(Pattern pattern, int groupCount) {
    try {
      RegexParser parser = new RegexParser(pattern);
      RegexCompiler compiler = new RegexCompiler(false);
      RegexStep first = compiler.link(parser.parse(), compiler.step(RegexStep.ACCEPT));
      compiler.optimise();
      return new RegexMachine(first, groupCount, parser.capturesAreExact());
    } catch (Refusal | PatternSyntaxException beyondUs) {
      return null;
    }
  }

  private void optimise() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (RegexStep step : steps) {
        changed |= step.learnOpeners();
      }
    }
    steps.forEach(RegexStep::dropUselessRetreat);
  }

  private RegexStep link(RegexNode node, RegexStep next) throws Refusal {
    if (node instanceof RegexNode.Sequence sequence) {
      RegexStep first = next;
      for (int i = sequence.items().size() - 1; i >= 0; i--) {
        first = link(sequence.items().get(i), first);
      }
      return first;
    }
    if (node instanceof RegexNode.Choice choice) {
      return fork(link(choice.first(), next), link(choice.second(), next));
    }
    if (node instanceof RegexNode.Capture capture) {
      int slot = 2 * capture.group();
      return mark(slot, link(capture.body(), mark(slot + 1, next)));
    }
    if (node instanceof RegexNode.Repeat repeat) {
      RegexParser.require(!isForAutomaton || repeat.greed() != Greed.POSSESSIVE);
      repeatsGroup |= repeat.most() > 1 && !(repeat.body() instanceof RegexNode.One);
      return !isForAutomaton && repeat.body() instanceof RegexNode.One one
          ? span(one.set(), repeat, next)
          : loop(repeat, next);
    }
    RegexStep step = single(node);
    RegexParser.require(
        !isForAutomaton
            || step.kind == RegexStep.CHAR
            || (step.kind == RegexStep.ANCHOR && !step.anchor.isAboutWords()));
    step.next = next;
    return step;
  }

  private RegexStep single(RegexNode node) throws Refusal {
    RegexStep step = step(RegexStep.CHAR);
    if (node instanceof RegexNode.One one) {
      step.set = one.set();
    } else if (node instanceof RegexNode.At at) {
      step.kind = RegexStep.ANCHOR;
      step.anchor = at.anchor();
    } else if (node instanceof RegexNode.Behind behind) {
      step.kind = RegexStep.BEHIND;
      step.set = behind.set();
      step.wanted = behind.wanted();
    } else if (node instanceof RegexNode.Ahead ahead) {
      step.kind = RegexStep.AHEAD;
      step.other = link(ahead.body(), step(RegexStep.RETURN));
      step.wanted = ahead.wanted();
    }
    return step;
  }

  private RegexStep span(CharSet set, RegexNode.Repeat repeat, RegexStep next) throws Refusal {
    boolean isFixed = repeat.greed() == Greed.POSSESSIVE || repeat.least() == repeat.most();
    RegexStep step =
        step(
            isFixed
                ? RegexStep.SPAN
                : repeat.greed() == Greed.LAZY ? RegexStep.LAZY : RegexStep.GREEDY);
    step.set = set;
    step.least = repeat.least();
    step.most = repeat.most();
    step.next = next;
    return step;
  }

  /** Copies the body for each counted turn, so that matching needs no counters. */
  private RegexStep loop(RegexNode.Repeat repeat, RegexStep exit) throws Refusal {
    boolean lazy = repeat.greed() == Greed.LAZY;
    RegexStep first = exit;
    if (repeat.most() == RegexNode.UNBOUNDED) {
      first = fork(exit, exit);
      RegexStep body = link(repeat.body(), first);
      first.other = lazy ? exit : body;
      first.next = lazy ? body : exit;
    } else {
      for (int turn = repeat.least(); turn < repeat.most(); turn++) {
        RegexStep body = link(repeat.body(), first);
        first = lazy ? fork(exit, body) : fork(body, exit);
      }
    }
    for (int turn = 0; turn < repeat.least(); turn++) {
      first = link(repeat.body(), first);
    }
    return first;
  }

  private RegexStep fork(RegexStep preferred, RegexStep fallback) throws Refusal {
    RegexStep step = step(RegexStep.FORK);
    step.other = preferred;
    step.next = fallback;
    return step;
  }

  private RegexStep mark(int slot, RegexStep next) throws Refusal {
    RegexStep step = step(RegexStep.MARK);
    step.slot = slot;
    step.next = next;
    return step;
  }

  private RegexStep step(int kind) throws Refusal {
    RegexParser.require(steps.size() < MAX_STEPS);
    RegexStep step = new RegexStep(kind);
    steps.add(step);
    return step;
  }
}
