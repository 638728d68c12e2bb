package dev.glassbox.internal.jvm.eval;

import dev.glassbox.internal.jvm.value.Layout;
import dev.glassbox.internal.jvm.value.Val;

/** The layout of a value that is not worked out because, as far as is known, nothing uses it. */
public interface Pending extends Layout {
  /** Notes that it is used after all, and gives something with which this pass can go on. */
  Val demand(Evaluator evaluator);
}
