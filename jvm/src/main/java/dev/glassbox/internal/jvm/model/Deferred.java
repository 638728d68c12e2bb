package dev.glassbox.internal.jvm.model;

/**
 * A stand-in for work that is not done yet, so that the next model can fuse it with its own.
 *
 * <p>In a user's method it lives on the operand stack only, and only while nothing happens but
 * loads, casts and calls into the libraries. The evaluator forces it before anything else: a store,
 * a copy, a branch, a return, a call to the user's code, or a call that it has no method for. So it
 * is used at most once. A model must ask {@link Eval#mayDefer} before it returns one, and must
 * itself force one that it gets as an {@link Unforced} argument or from another model. If anything
 * that it holds changes while it waits or runs, the next pass defers nothing.
 */
public interface Deferred extends StandIn {
  /** Does the work, and gives the ordinary value. */
  Object force();
}
