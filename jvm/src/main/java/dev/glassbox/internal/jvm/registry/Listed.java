package dev.glassbox.internal.jvm.registry;

import dev.glassbox.internal.ir.Effect;

/** What {@link PureCalls} says of a member. */
public record Listed(Kind kind, boolean neverNull) {
  /** The ways to list a member. */
  public enum Kind {
    TOTAL(Effect.NONE),
    TOTAL_BUT_FOR_LAST_BIT(Effect.AMBIENT),
    PURE(Effect.NONE),
    AMBIENT(Effect.AMBIENT),
    READS(Effect.READS),
    CREATES(Effect.READS),
    MUTATES(Effect.WRITES);

    private final Effect effect;

    Kind(Effect effect) {
      this.effect = effect;
    }

    public boolean mayThrow() {
      return this != TOTAL && this != TOTAL_BUT_FOR_LAST_BIT;
    }

    public Effect effect() {
      return effect;
    }
  }
}
