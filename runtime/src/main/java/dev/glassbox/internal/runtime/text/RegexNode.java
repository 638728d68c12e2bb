package dev.glassbox.internal.runtime.text;

import java.util.List;

/** A parsed regular expression. */
sealed interface RegexNode {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** Whether it can match no chars. */
  default boolean mayBeEmpty() {
    return true;
  }

  /** How a repetition chooses. */
  enum Greed {
    GREEDY,
    LAZY,
    POSSESSIVE
  }

  /** One char of a set. */
  record One(CharSet set) implements RegexNode {
    @Override
    public boolean mayBeEmpty() {
      return false;
    }
  }

  /** A test of the position. */
  record At(Anchor anchor) implements RegexNode {}

  record Sequence(List<RegexNode> items) implements RegexNode {
    @Override
    public boolean mayBeEmpty() {
      return items.stream().allMatch(RegexNode::mayBeEmpty);
    }
  }

  record Choice(RegexNode first, RegexNode second) implements RegexNode {
    @Override
    public boolean mayBeEmpty() {
      return first.mayBeEmpty() || second.mayBeEmpty();
    }
  }

  record Capture(int group, RegexNode body) implements RegexNode {
    @Override
    public boolean mayBeEmpty() {
      return body.mayBeEmpty();
    }
  }

  record Repeat(RegexNode body, int least, int most, Greed greed) implements RegexNode {
    @Override
    public boolean mayBeEmpty() {
      return least == 0 || body.mayBeEmpty();
    }
  }

  record Ahead(RegexNode body, boolean wanted) implements RegexNode {}

  /** A look at the one char before the position. */
  record Behind(CharSet set, boolean wanted) implements RegexNode {}
}
