package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.ir.Block;
import dev.glassbox.internal.jvm.value.Facts;
import dev.glassbox.internal.jvm.value.Heap;

/**
 * A point on one path through the function.
 *
 * @param block where its code goes on; it has no terminator yet
 * @param likelihood a guess at the share of rows that get here
 */
record State(Block block, Heap heap, Facts facts, double likelihood) {
  State with(Heap other) {
    return new State(block, other, facts, likelihood);
  }

  /** Goes on in a new block, for this share of the rows. */
  State next(Facts known, double share) {
    return new State(new Block(), heap, known, likelihood * share);
  }
}
