package dev.glassbox.internal.jvm.models.values;

import dev.glassbox.internal.jvm.model.Eval;
import dev.glassbox.internal.jvm.model.Model;
import dev.glassbox.internal.jvm.model.ModelsOf;
import dev.glassbox.internal.runtime.values.Broadcasts;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** A broadcast is read by the task, once, and never while planning. */
@ModelsOf("org.apache.spark.broadcast.Broadcast")
final class BroadcastModels {
  private BroadcastModels() {}

  @Model
  static @Nullable Object value(Broadcast<?> broadcast) {
    return Eval.asTagged(Broadcasts.value(broadcast), broadcast);
  }
}
