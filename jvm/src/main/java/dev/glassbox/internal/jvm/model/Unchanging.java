package dev.glassbox.internal.jvm.model;

/** Marks a model's class whose objects never change, whatever arrays they hold inside. */
public interface Unchanging {}
