package dev.glassbox.internal.runtime.collections;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import java.util.Arrays;

/**
 * A sort that asks the kernel for each comparison, so that the user's comparator is inlined once.
 *
 * <p>People write comparators that are no order at all, such as {@code >=}, or {@code <} with NaN,
 * and the result then depends on the algorithm. Below 32 elements this asks just what {@code
 * Arrays.sort} would: it finds the first run, and inserts the rest by bisection. For more, it goes
 * on to check each answer on which the library's result depends, and gives up if one differs.
 */
@Helper(Helper.Kind.READS)
public final class Sorter {
  private static final int MERGED_FROM = 32;
  private static final int LIMIT = 1 << 14;
  private static final int ALL_PAIRS_LIMIT = 64;

  private enum Phase {
    RUN,
    INSERT,
    RANK,
    CHECK,
    DONE
  }

  private final int[] order;
  private final boolean isAlgorithmKnown;
  private Phase phase;
  private int next = 1;
  private boolean isDescending;
  private int low;
  private int high;
  private int left = 1;
  private int right;
  private int[] ranks = {};
  private int[] questions = {};
  private int questionCount;

  /**
   * @param isAlgorithmKnown whether the library would use {@code Arrays.sort}
   * @param mayRepeat whether the comparator may be asked more than the library would ask it
   */
  @Helper(value = Helper.Kind.READS, mayThrow = true)
  public Sorter(int size, boolean isAlgorithmKnown, boolean mayRepeat) {
    this.order = KeySorts.identity(size);
    this.isAlgorithmKnown = isAlgorithmKnown;
    this.phase = size < 2 ? Phase.DONE : Phase.RUN;
    if (size > (isAlgorithmKnown ? LIMIT : ALL_PAIRS_LIMIT) || (needsCheck() && !mayRepeat)) {
      throw GiveUp.onRow();
    }
  }

  public boolean hasQuestion() {
    return phase != Phase.DONE;
  }

  /** The position of the comparator's first argument. */
  public int left() {
    return left;
  }

  public int right() {
    return right;
  }

  @Helper(value = Helper.Kind.WRITES, mayThrow = true)
  public void answer(int comparison) {
    switch (phase) {
      case RUN -> extendRun(comparison < 0);
      case INSERT -> narrow(comparison < 0);
      case RANK -> rank(comparison == 0);
      default -> check(comparison);
    }
  }

  /** The positions in sorted order, once there is no question left. */
  public int[] order() {
    return order;
  }

  private boolean needsCheck() {
    return order.length >= (isAlgorithmKnown ? MERGED_FROM : 2);
  }

  private void extendRun(boolean isLess) {
    if (next == 1) {
      isDescending = isLess;
    }
    if (isLess == isDescending && ++next < order.length) {
      ask(next, next - 1);
      return;
    }
    for (int i = 0; isDescending && i < next; i++) {
      order[i] = next - 1 - i;
    }
    insertNext();
  }

  private void insertNext() {
    if (next < order.length) {
      phase = Phase.INSERT;
      low = 0;
      high = next;
      ask(next, order[high >>> 1]);
    } else if (needsCheck()) {
      phase = Phase.RANK;
      ranks = new int[order.length];
      next = 1;
      ask(order[1], order[0]);
    } else {
      phase = Phase.DONE;
    }
  }

  private void narrow(boolean isLess) {
    int middle = (low + high) >>> 1;
    if (isLess) {
      high = middle;
    } else {
      low = middle + 1;
    }
    if (low < high) {
      right = order[(low + high) >>> 1];
    } else {
      System.arraycopy(order, low, order, low + 1, next - low);
      order[low] = next++;
      insertNext();
    }
  }

  private void rank(boolean isTied) {
    if (isTied && left < right) {
      throw GiveUp.onRow();
    }
    ranks[left] = ranks[right] + (isTied ? 0 : 1);
    if (++next < order.length) {
      ask(order[next], order[next - 1]);
      return;
    }
    listQuestions();
    phase = Phase.CHECK;
    next = 0;
    ask(questions[0], questions[1]);
  }

  private void listQuestions() {
    Integer[] positions = new Integer[order.length];
    Arrays.setAll(positions, position -> position);
    if (isAlgorithmKnown) {
      Arrays.sort(positions, this::note);
      return;
    }
    for (int a = 0; a < order.length; a++) {
      for (int b = 0; b < order.length; b++) {
        if (a != b) {
          note(a, b);
        }
      }
    }
  }

  private int note(int a, int b) {
    if (questionCount == questions.length) {
      questions = Arrays.copyOf(questions, 2 * questionCount + 8 * order.length);
    }
    questions[questionCount++] = a;
    questions[questionCount++] = b;
    return Integer.compare(ranks[a], ranks[b]);
  }

  private void check(int comparison) {
    if (Integer.signum(comparison) != Integer.compare(ranks[left], ranks[right])) {
      throw GiveUp.onRow();
    }
    next += 2;
    if (next < questionCount) {
      ask(questions[next], questions[next + 1]);
    } else {
      phase = Phase.DONE;
    }
  }

  private void ask(int first, int second) {
    left = first;
    right = second;
  }
}
