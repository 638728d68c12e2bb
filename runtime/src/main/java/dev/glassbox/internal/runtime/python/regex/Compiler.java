package dev.glassbox.internal.runtime.python.regex;

import dev.glassbox.internal.runtime.GiveUp;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns terms into steps, from the last to the first. */
final class Compiler {
  private static final int MAX_STEPS = 1 << 16;

  final List<Step> steps = new ArrayList<>();
  int slotCount;

  private final CharClass word;

  Compiler(int slotCount, int flags) {
    this.slotCount = slotCount;
    word = Characters.category(Category.WORD, true, flags).set();
  }

  Step compile(Term whole) {
    return compile(whole, end(Step.ACCEPT));
  }

  private Step end(int kind) {
    GiveUp.unless(steps.size() < MAX_STEPS);
    Step step = new Step(steps.size(), kind);
    steps.add(step);
    return step;
  }

  private Step step(int kind, Step next) {
    Step step = end(kind);
    step.next = next;
    return step;
  }

  private Step onSlot(int kind, int slot, Step next) {
    Step step = step(kind, next);
    step.slot = slot;
    return step;
  }

  private Step compile(Term term, Step next) {
    if (term instanceof Term.Literal) {
      return sequence(List.of(term), next);
    } else if (term instanceof Term.Sequence sequence) {
      return sequence(sequence.terms(), next);
    } else if (term instanceof Term.OneOf one) {
      Step step = step(Step.ONE, next);
      step.set = one.set();
      return step;
    } else if (term instanceof Term.At at) {
      Step step = step(Step.ANCHOR, next);
      step.anchor = at.anchor();
      step.set = word;
      return step;
    } else if (term instanceof Term.Choice choice) {
      Step step = end(Step.BRANCH);
      step.options = new Step[choice.options().size()];
      Arrays.setAll(step.options, i -> compile(choice.options().get(i), next));
      return step;
    } else if (term instanceof Term.Group group) {
      int slot = 2 * group.number();
      return onSlot(Step.OPEN, slot, compile(group.body(), onSlot(Step.CLOSE, slot + 1, next)));
    } else if (term instanceof Term.Repeat repeat) {
      return Quirks.isOneCharacter(repeat.body()) ? run(repeat, next) : repeat(repeat, next);
    } else if (term instanceof Term.Look look) {
      Step step = enclosing(Step.LOOK, look.body(), next);
      step.least = look.isBehind() ? look.body().width(false) : 0;
      step.wanted = look.wanted();
      return step;
    } else if (term instanceof Term.Atomic atomic) {
      return enclosing(Step.ATOMIC, atomic.body(), next);
    } else if (term instanceof Term.Reference reference) {
      int kind = reference.ignoresCase() ? Step.CASELESS_REFERENCE : Step.REFERENCE;
      return onSlot(kind, 2 * reference.number(), next);
    }
    Term.Conditional conditional = (Term.Conditional) term;
    Step step = onSlot(Step.IF_GROUP, 2 * conditional.number(), compile(conditional.ifNot(), next));
    step.body = compile(conditional.ifSet(), next);
    return step;
  }

  private Step enclosing(int kind, Term body, Step next) {
    Step step = step(kind, next);
    step.body = compile(body, end(Step.RETURN));
    return step;
  }

  private Step sequence(List<Term> terms, Step next) {
    Step first = next;
    for (int last = terms.size() - 1; last >= 0; ) {
      StringBuilder reversed = new StringBuilder();
      for (; last >= 0 && terms.get(last) instanceof Term.Literal literal; last--) {
        reversed.appendCodePoint(literal.codePoint());
      }
      if (reversed.isEmpty()) {
        first = compile(terms.get(last--), first);
      } else {
        first = step(Step.LITERAL, first);
        first.literal = reversed.reverse().toString().getBytes(StandardCharsets.UTF_8);
      }
    }
    return first;
  }

  private Step run(Term.Repeat repeat, Step next) {
    int kind = repeat.greed() == Term.Greed.LAZY ? Step.LAZY_RUN : Step.GREEDY_RUN;
    boolean keeps = repeat.greed() == Term.Greed.POSSESSIVE || repeat.least() == repeat.most();
    Step step = step(keeps ? Step.RUN : kind, next);
    step.set =
        repeat.body() instanceof Term.Literal literal
            ? Characters.only(literal.codePoint(), 0).set()
            : ((Term.OneOf) repeat.body()).set();
    step.least = repeat.least();
    step.most = repeat.most();
    return step;
  }

  private Step repeat(Term.Repeat repeat, Step next) {
    Term body = repeat.body();
    if (repeat.greed() == Term.Greed.POSSESSIVE) {
      // Python goes back into no earlier turn, even to reach the least count.
      Term turns =
          new Term.Repeat(new Term.Atomic(body), repeat.least(), repeat.most(), Term.Greed.GREEDY);
      return enclosing(Step.ATOMIC, turns, next);
    }
    boolean isLazy = repeat.greed() == Term.Greed.LAZY;
    boolean isOptional = repeat.least() == 0 && repeat.most() == 1;
    if (isOptional
        || (repeat.least() <= 1 && repeat.most() == Term.UNBOUNDED && body.width(false) > 0)) {
      Step branch = end(Step.BRANCH);
      Step turn = compile(body, isOptional ? next : branch);
      branch.options = isLazy ? new Step[] {next, turn} : new Step[] {turn, next};
      return repeat.least() == 0 ? branch : turn;
    }
    Step loop = onSlot(isLazy ? Step.LAZY_LOOP : Step.GREEDY_LOOP, slotCount, next);
    slotCount += 2;
    loop.least = repeat.least();
    loop.most = repeat.most();
    loop.body = compile(body, loop);
    return onSlot(Step.ENTER_LOOP, loop.slot, loop);
  }
}
