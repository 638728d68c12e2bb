package dev.glassbox.internal.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a public method or constructor that kernels call, and says what the optimiser may assume.
 * On a class, it stands for each public member that has none of its own. A result is never null
 * unless it is marked {@code @Nullable}.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Helper {
  Kind value() default Kind.PURE;

  /**
   * Whether it can throw, or {@link GiveUp}. An {@code Exception} reaches the user's handlers, so
   * it must be the one that the original throws.
   */
  boolean mayThrow() default false;

  /** What a helper depends on besides its arguments. */
  enum Kind {
    /**
     * Nothing, and its result never changes. Calls are shared, hoisted to once per task, and run
     * while planning if the arguments are literals.
     */
    PURE,
    /**
     * Like {@link #PURE}, but never run while planning: it reads the executor's time zone or
     * locale, or it makes scratch state for one task. Scratch state must not show in any result.
     */
    AMBIENT,
    /** It reads an object that can change, or returns a fresh one that the caller may change. */
    READS,
    /** It changes an object that the kernel made. */
    WRITES
  }
}
