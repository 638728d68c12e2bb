package dev.glassbox.internal.spark.exec;

/**
 * Stops trying a kernel while most rows replay, since each of them pays for both the kernel and the
 * original. It looks again after longer and longer pauses, because odd rows often come in runs.
 */
public final class ReplayGate {
  static final int SAMPLE = 32;
  static final long FIRST_PAUSE = 8192;

  /** It pauses if a sample of replays took fewer tries than this. */
  private int fewestTries = 2 * SAMPLE;

  private long tried;
  private long triedEarlier;
  private int replayed;
  private long pause;

  /** The rows of all pauses so far, with those still to come. A refusal then costs one store. */
  private long paused;

  private long nextPause = FIRST_PAUSE;

  /** Pauses only while nearly every row replays. */
  static ReplayGate patient() {
    ReplayGate gate = new ReplayGate();
    gate.fewestTries = SAMPLE + SAMPLE / 8;
    return gate;
  }

  static ReplayGate closed() {
    ReplayGate gate = new ReplayGate();
    gate.pauseFor(Long.MAX_VALUE);
    return gate;
  }

  /** Whether to try the kernel on the next row. */
  public boolean admit() {
    return pause > 0 ? refuse() : let();
  }

  /** {@link #admit} as Java, so that the JIT profiles its branch for each call by itself. */
  static String admitCode(String gate) {
    return "(%1$s.pause() > 0 ? %1$s.refuse() : %1$s.let())".formatted(gate);
  }

  public long pause() {
    return pause;
  }

  public boolean refuse() {
    pause--;
    return false;
  }

  public boolean let() {
    tried++;
    return true;
  }

  /** Notes that the kernel gave up on the row that was last admitted. */
  void replayed() {
    if (++replayed < SAMPLE) {
      return;
    }
    boolean mostReplay = tried < fewestTries;
    pauseFor(mostReplay ? nextPause : 0);
    nextPause = mostReplay ? 2 * nextPause : FIRST_PAUSE;
    triedEarlier += tried;
    tried = 0;
    replayed = 0;
  }

  private void pauseFor(long rows) {
    paused += rows - pause;
    pause = rows;
  }

  long admitted() {
    return triedEarlier + tried;
  }

  long refused() {
    return paused - pause;
  }
}
