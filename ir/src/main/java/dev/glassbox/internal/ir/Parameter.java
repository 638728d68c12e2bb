package dev.glassbox.internal.ir;

/** A variable of a block, set by each jump to that block. */
public final class Parameter implements Value {
  private final Type type;

  public Parameter(Type type) {
    this.type = type;
  }

  @Override
  public Type type() {
    return type;
  }
}
