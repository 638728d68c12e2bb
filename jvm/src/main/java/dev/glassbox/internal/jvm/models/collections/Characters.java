package dev.glassbox.internal.jvm.models.collections;

/** The methods of a Scala sequence on the characters of a string, whose parts are strings. */
public abstract class Characters extends ScalaSeq {
  @Override
  public abstract Source source();

  @Override
  Kind kind() {
    return new StringKind();
  }
}
