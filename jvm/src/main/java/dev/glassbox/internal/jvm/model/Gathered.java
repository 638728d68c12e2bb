package dev.glassbox.internal.jvm.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets the only parameter of a static model, an {@code Object[]}, also match any number of {@code
 * Object} parameters, which it gets as a dissolved array. Libraries spell such overloads out for
 * speed.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Gathered {}
