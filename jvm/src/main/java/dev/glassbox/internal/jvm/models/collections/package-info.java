/**
 * The collections of Scala and Java, and Spark's {@code Row}.
 *
 * <p>Three small abstractions carry every algorithm, for both languages:
 *
 * <ul>
 *   <li>A {@link Source} has elements by position: one of Spark's arrays in place, a range, a
 *       buffer, a captured list.
 *   <li>A {@link Flow} pushes elements through stages, and becomes one loop.
 *   <li>A {@link Lookup} has the contents of a set or a map, and knows the library's order.
 * </ul>
 *
 * <p>The stand-ins, named {@code Scala...} and {@code Java...}, give these the libraries' method
 * names and their choice of strict or lazy. A {@link Kind} says which Scala class a result has.
 *
 * <p>Where the versions of a library differ in a way that is not modelled, the row is replayed. An
 * exception is known only by a class that it has on every version.
 */
package dev.glassbox.internal.jvm.models.collections;
