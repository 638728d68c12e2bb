package dev.glassbox.internal.harness;

import java.util.function.Consumer;

/** One departure from the usual check. {@link Choices} makes them. */
public final class Choice {
  final Consumer<Plan> change;

  Choice(Consumer<Plan> change) {
    this.change = change;
  }
}
