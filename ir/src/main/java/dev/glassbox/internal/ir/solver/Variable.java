package dev.glassbox.internal.ir.solver;

/**
 * One fact about a row, as a long. Variables are taken to be independent, which can only add rows.
 *
 * @param rank orders the variables in a diagram: those of a column are together, nullness first
 * @param facet {@code NULL} or a text match, for 1 if it holds and else 0; or {@code NOT_NULL} for
 *     the value itself, which is a number's key or a text's number
 */
record Variable(long rank, Column column, Values facet) {}
