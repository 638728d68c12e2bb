package dev.glassbox.internal.spark.exec;

/**
 * Stops trying a kernel while most rows replay, since each of them pays for both the kernel and the
 * original. It looks again after longer and longer pauses, because odd rows often come in runs.
 */
public final class ReplayGate {
  static final int SAMPLE = 32;
  static final long FIRST_PAUSE = 8192;

  private long tried;
  private int replayed;
  private long pause;
  private long nextPause = FIRST_PAUSE;

  static ReplayGate closed() {
    ReplayGate gate = new ReplayGate();
    gate.pause = Long.MAX_VALUE;
    return gate;
  }

  /** Whether to try the kernel on the next row. */
  public boolean admit() {
    if (pause > 0) {
      pause--;
      return false;
    }
    tried++;
    return true;
  }

  /** Notes that the kernel gave up on the row that was last admitted. */
  public void replayed() {
    if (++replayed < SAMPLE) {
      return;
    }
    boolean mostReplay = tried < 2 * SAMPLE;
    pause = mostReplay ? nextPause : 0;
    nextPause = mostReplay ? 2 * nextPause : FIRST_PAUSE;
    tried = 0;
    replayed = 0;
  }
}
