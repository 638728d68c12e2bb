package dev.glassbox.internal.jvm.models.text;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.Joins;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;

/**
 * The builder that every concatenation goes through. While it is known how many parts it has, it
 * only notes them, and joins them in one pure call that can be folded, shared and hoisted. In a
 * loop, after a branch, or to be edited, it moves them into a real builder.
 */
final class Concatenation extends Builder {
  private static final int MAX_PARTS = 6;

  /** A plain concatenation never touches it, and then it is not allocated. */
  private final TextBuilder builder = new TextBuilder();

  private final boolean wasMadeInLoop = Eval.isInLoop();

  /** One once the builder is used. Only an int can be asked whether it is constant. */
  private int moved;

  private int parts;
  private Text first = Eval.text("");
  private Text second = first;
  private Text third = first;
  private Text fourth = first;
  private Text fifth = first;
  private Text sixth = first;

  Concatenation(boolean isBuffer) {
    super(isBuffer);
  }

  @Override
  public Text text() {
    return isNoting() ? joinedParts() : super.text();
  }

  @Override
  public Builder reverse() {
    return isNoting() ? restartWith(Edits.reverse(text())) : super.reverse();
  }

  @Override
  boolean isNoting() {
    return Eval.isConstant(parts)
        && Eval.isConstant(moved)
        && moved == 0
        && wasMadeInLoop == Eval.isInLoop();
  }

  @Override
  Builder add(Text part) {
    if (isAbsent(part)) {
      return this;
    }
    if (!isNoting()) {
      builder().append(part);
      return this;
    }
    if (parts == MAX_PARTS) {
      restartWith(joinedParts());
    }
    switch (parts++) {
      case 0 -> first = part;
      case 1 -> second = part;
      case 2 -> third = part;
      case 3 -> fourth = part;
      case 4 -> fifth = part;
      default -> sixth = part;
    }
    return this;
  }

  private Builder restartWith(Text text) {
    first = text;
    second = Eval.text("");
    third = second;
    fourth = second;
    fifth = second;
    sixth = second;
    parts = 1;
    return this;
  }

  /** Parts that have not been given are empty, so this also works if their number is unknown. */
  private Text joinedParts() {
    if (isAbsent(fourth) && isAbsent(fifth) && isAbsent(sixth)) {
      if (!isAbsent(third)) {
        return Joins.three(first, second, third);
      }
      return isAbsent(second) ? first : Joins.two(first, second);
    }
    return Joins.six(first, second, third, fourth, fifth, sixth);
  }

  private static boolean isAbsent(Text part) {
    return Eval.isConstant(part) && part.isEmpty();
  }

  @Override
  TextBuilder builder() {
    if (parts != 0) {
      builder.append(joinedParts());
    }
    restartWith(Eval.text(""));
    parts = 0;
    moved = 1;
    return builder;
  }
}
