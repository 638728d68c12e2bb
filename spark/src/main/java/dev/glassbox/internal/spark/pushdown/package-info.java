/**
 * Adds, above each scan, the plain filter that the calls above it imply. Every call stays where it
 * is, so the exact test is still made. No row is taken from code that would have failed on it, or
 * that may have effects.
 */
package dev.glassbox.internal.spark.pushdown;
