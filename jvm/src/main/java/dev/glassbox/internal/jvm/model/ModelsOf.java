package dev.glassbox.internal.jvm.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the library classes, by {@code Class.getName()}, whose members a class models. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ModelsOf {
  String[] value();
}
