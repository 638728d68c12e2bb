package dev.glassbox.internal.jvm.models.text;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.models.collections.Boundary;
import dev.glassbox.internal.jvm.models.collections.ScalaIterator;
import dev.glassbox.internal.runtime.text.Found;
import dev.glassbox.internal.runtime.text.Text;
import org.jspecify.annotations.Nullable;

/** A {@code Regex.MatchIterator}, which also tells of the match that it is at. */
final class ScalaMatchIterator extends ScalaIterator {
  private final ScalaRegex regex;
  private final Found[] all;

  /** Whether it has moved on from the match that it last gave. */
  private boolean hasLookedAhead = true;

  ScalaMatchIterator(ScalaRegex regex, Found[] all) {
    super(new Matches(all, Found::matched));
    this.regex = regex;
    this.all = all;
  }

  @Override
  public boolean isInstanceOf(String className) {
    return Eval.isSubclass("scala.util.matching.Regex$MatchIterator", className);
  }

  @Override
  public boolean hasNext() {
    hasLookedAhead = true;
    return super.hasNext();
  }

  @Override
  public Object next() {
    Object matched = super.next();
    hasLookedAhead = false;
    return matched;
  }

  public Object matchData() {
    int left = source().size();
    return Boundary.sequence(
        ScalaRegex.ITERATOR, new Matches(all, regex::match).slice(all.length - left, left));
  }

  public @Nullable Text group(int group) {
    return current().group(group);
  }

  public int start() {
    return current().start();
  }

  private ScalaMatch current() {
    if (!super.hasNext() && hasLookedAhead) {
      throw Eval.failure(IllegalStateException.class);
    }
    return regex.match(all[hasLookedAhead ? position() : position() - 1]);
  }
}
