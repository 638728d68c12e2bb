/**
 * Derives plain filters on columns from conditions that call functions.
 *
 * <p>Every answer is {@link dev.glassbox.internal.ir.solver.Inclusive}: it may hold too many rows
 * and never too few, so "all rows" is always a right answer. Nothing here negates a set of rows.
 * Negation goes to the leaves, as the complement of a set of values, which is exact.
 */
package dev.glassbox.internal.ir.solver;
