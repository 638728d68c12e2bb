package dev.glassbox.internal.jvm.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method as the meaning of a library's method, constructor or static field.
 *
 * <p>It matches by name and exact parameter types, but see {@link Any}; the result type is ignored.
 * An instance method's receiver comes first. A method of a Scala {@code object} is written like a
 * static one, with no receiver, and its owner is named with the {@code $}.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Model {
  Kind value() default Kind.INSTANCE;

  /** The library's names for it, if not the model's own: {@code "$plus$plus"}. */
  String[] name() default {};

  /** The classes that have it, by {@code Class.getName()}, if not those of {@link ModelsOf}. */
  String[] owner() default {};

  /** What kind of member is modelled. */
  enum Kind {
    INSTANCE,
    STATIC,
    /** Returns what {@code new} gives, which may be a stand-in. Its name is ignored. */
    CONSTRUCTOR,
    /** Takes nothing, and returns the value of a static field. */
    FIELD,
    /**
     * Takes a real receiver of the owner's class, and returns a stand-in for it, which gets the
     * call. It is tried if the method has no other model. Its name is ignored.
     */
    ADAPTER
  }
}
