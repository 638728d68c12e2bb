package dev.glassbox.internal.runtime.values;

import dev.glassbox.internal.runtime.GiveUp;
import dev.glassbox.internal.runtime.Helper;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.broadcast.TorrentBroadcast;
import org.jspecify.annotations.Nullable;

/** Reads a broadcast where the kernel runs. */
public final class Broadcasts {
  private Broadcasts() {}

  /** A failure is left to the original, which may find the broadcast at a second try. */
  @Helper(value = Helper.Kind.AMBIENT, mayThrow = true)
  public static @Nullable Object value(Broadcast<?> broadcast) {
    if (broadcast.getClass() != TorrentBroadcast.class) {
      throw GiveUp.onRow();
    }
    try {
      return broadcast.value();
    } catch (Exception e) {
      throw GiveUp.onRow();
    }
  }
}
