/**
 * Reads from a plan how Spark converts values for a function. Each conversion is matched as a
 * whole, and anything unfamiliar is unknown.
 */
package dev.glassbox.internal.spark.binding;
