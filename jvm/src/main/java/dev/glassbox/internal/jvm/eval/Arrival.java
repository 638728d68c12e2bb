package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.value.Val;
import java.util.List;

/** A path that waits at a join, with the values that it brings. */
record Arrival(State state, List<Val> values) {}
