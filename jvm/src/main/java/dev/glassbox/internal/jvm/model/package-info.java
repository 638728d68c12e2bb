/**
 * How to say what a library method means.
 *
 * <p>A model is plain Java that is never run. The evaluator reads its bytecode and inlines it in
 * place of the library's method, so its objects, boxes, lambdas and {@code instanceof} tests cost
 * nothing: only arithmetic, branches, loops, arrays and calls to the runtime's {@code @Helper}
 * methods reach the kernel. A model may call the user's closures, other models, and any library
 * method that a user's function could.
 *
 * <p>For each call the evaluator tries, in this order: a method of a {@link StandIn} receiver; a
 * {@link Model}; a method listed in {@link PureCalls}; the method's own bytecode. For a receiver,
 * it looks from the best known class upwards, and stops at code that it can inline.
 *
 * <p>What to know when writing one:
 *
 * <ul>
 *   <li>{@code String} and the runtime's {@code Text} are one type to the evaluator. Either name
 *       matches the other in a signature, and {@link Eval#text} and {@link Eval#string} are free.
 *       The same holds for their arrays. A call converts only if its target takes a real String.
 *   <li>The evaluator checks no types. A model may return a stand-in where the library returns its
 *       own class, and the receiver of a modelled instance method is already known not to be null.
 *   <li>{@code new Object[n]} stores its elements unboxed and flattened, whatever they are: tuples,
 *       options, case classes, stand-ins. If an object changes after it is stored there, or after
 *       the turn of a loop that made it, its fields are kept in real memory, which is slower.
 *   <li>An array of a small constant length that is only written at constant positions does not
 *       exist at run time, and each element keeps all that is known of it. Loops are never
 *       unrolled, but recursion on constants is.
 *   <li>An object whose fields are all final has no identity, and merges field by field at a join.
 *       Objects of different classes merge into a choice, on which each call is split. What a loop
 *       carries must not nest deeper on each turn.
 *   <li>{@code throw new SomeException()} builds nothing. It goes straight to the user's handler,
 *       or replays the row if there is none. Use {@link Eval#failure} unless class and message are
 *       certain on every version of the library.
 *   <li>A real object is one that exists in the kernel: a result of a helper or of a listed call, a
 *       capture, or a static. A call whose operands are all the same for the whole task is hoisted.
 *       So {@code Helper.compile(pattern).run(text)} compiles once per task.
 *   <li>A capture or a static can be an instance of any subclass, with any behaviour. Check its
 *       class in a helper, and give up if it is not the library's.
 * </ul>
 */
package dev.glassbox.internal.jvm.model;
