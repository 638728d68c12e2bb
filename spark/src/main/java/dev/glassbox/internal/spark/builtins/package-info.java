/**
 * Writes small graphs in Spark's own expressions.
 *
 * <p>No expression made here can fail, whatever its operands are, so Spark may lift it out of its
 * guard. None depends on the session's settings.
 */
package dev.glassbox.internal.spark.builtins;
