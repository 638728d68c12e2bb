package dev.glassbox.internal.jvm.model;

/**
 * An object that takes the place of a library's object, in a form that suits a kernel.
 *
 * <p>A library call on it goes to its own public method of that name, inherited or not, matched as
 * for a {@link Model}. A {@code @Model(name = ...)} on the method gives it other names. If there is
 * none, a model of the class that the caller named is tried, and then a listed call on {@link
 * #real}. That includes {@code equals}, {@code hashCode} and {@code toString}.
 *
 * <p>Scala's {@code Ops$.name$extension(x, args)} is read as {@code new Ops(x).name(args)} if that
 * constructor has a model, so one stand-in serves Scala 2.12 and 2.13.
 */
public interface StandIn {
  /** Decides {@code instanceof} and casts, as a rule through {@link Eval#isSubclass}. */
  boolean isInstanceOf(String className);

  /** Builds the library's own object, for a listed call. Changes to it are lost. */
  default Object real() {
    throw Eval.unsupported("needs the library's own object");
  }
}
