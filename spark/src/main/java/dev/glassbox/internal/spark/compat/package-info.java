/**
 * Everything that differs between the versions of Spark and Scala that one jar runs on.
 *
 * <p>A {@code Seq} in a signature is {@code collection.Seq} in Scala 2.12 and {@code immutable.Seq}
 * in 2.13, so a direct call of such a member links on only one of them. Outside this package, call
 * only members whose descriptors are the same everywhere.
 */
package dev.glassbox.internal.spark.compat;
