package dev.glassbox.internal.jvm.models.text;


import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.runtime.text.Edits;
import dev.glassbox.internal.runtime.text.Joins;
import dev.glassbox.internal.runtime.text.Text;
import dev.glassbox.internal.runtime.text.TextBuilder;
import org.jspecify.annotations.Nullable;

/**
 * The builder that every concatenation goes through. While it is known how many parts it has, it
 * only notes them, and joins them in one pure call that can be folded, shared and hoisted. In a
 * loop, after a branch, or to be edited, it moves them into a real builder.
 */
final class Concatenation extends Builder {
  private static final int MAX_PARTS = 6;
  private static final int MOVED = -1;

  private int parts;
  private Text first = Eval.text("");
  private Text second = first;
  private Text third = first;
  private Text fourth = first;
  private Text fifth = first;
  private Text sixth = first;
  private @Nullable TextBuilder moved;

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
    return Eval.isConstant(parts) && parts != MOVED;
  }

  @Override
  Builder add(Text part) {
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
    if (parts != MOVED) {
      TextBuilder fresh = new TextBuilder();
      Text joined = joinedParts();
      if (!isAbsent(joined)) {
        fresh.append(joined);
      }
      moved = fresh;
    }
    parts = MOVED;
    return Eval.as(moved);
  }
}
